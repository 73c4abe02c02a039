package io.github.lucenemapper.mapping;

import io.github.lucenemapper.annotation.SearchIgnore;
import io.github.lucenemapper.annotation.SearchScore;
import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * Finds the properties of a class: its fields, a superclass's first, then by name the getters that have a setter or an
 * annotation but no field. Values are read from fields and written to them, so that what a getter or a setter does on
 * the side cannot change what is read back; only JPA's property access and its enhanced classes go through methods.
 */
final class Members {

    private static final String DELEGATE = "$delegate";

    private final GenericType owner;
    private final MappingRules rules;
    private final List<Method> methods;
    private final boolean propertyAccess;
    private final Map<String, Member> found = new LinkedHashMap<>();
    private final Set<Method> used = new HashSet<>();

    private Members(GenericType owner, MappingRules rules) {
        this.rules = rules;
        this.owner = owner;
        methods = methodsOf(owner.raw());
        Object access = PersistenceAnnotations.value(
                PersistenceAnnotations.inherited(owner.raw(), PersistenceAnnotations.ACCESS));
        propertyAccess = access != null
                ? access.toString().equals("PROPERTY")
                : PersistenceAnnotations.isEntity(owner.raw())
                        && methods.stream()
                                .anyMatch(method -> PersistenceAnnotations.JPA_IDS.stream()
                                        .anyMatch(id -> PersistenceAnnotations.find(method, id) != null));
    }

    static List<Member> of(GenericType owner, MappingRules rules) {
        Members members = new Members(owner, rules);
        members.addFields(owner.raw());
        members.addGetters();
        return List.copyOf(members.found.values());
    }

    /** The methods of a class and of its supertypes outside the JDK, overriding ones first. */
    static List<Method> methodsOf(Class<?> type) {
        Set<Class<?>> types = new LinkedHashSet<>();
        for (Class<?> level = type; level != null; level = level.getSuperclass()) {
            types.add(level);
        }
        List.copyOf(types).forEach(level -> addInterfaces(level, types));
        return types.stream()
                .filter(level -> !isPlatform(level))
                .flatMap(level ->
                        Arrays.stream(level.getDeclaredMethods()).sorted(Comparator.comparing(Method::toString)))
                .filter(method -> !method.isSynthetic())
                .toList();
    }

    private static void addInterfaces(Class<?> type, Set<Class<?>> types) {
        for (Class<?> implemented : type.getInterfaces()) {
            types.add(implemented);
            addInterfaces(implemented, types);
        }
    }

    static boolean isPlatform(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == null || loader.equals(ClassLoader.getPlatformClassLoader());
    }

    /** {@code title} for {@code getTitle()}, {@code isTitle()} and {@code title()}. */
    static String propertyName(String getter) {
        for (String prefix : List.of("get", "is")) {
            if (getter.startsWith(prefix)
                    && getter.length() > prefix.length()
                    && !Character.isLowerCase(getter.charAt(prefix.length()))) {
                return StringUtils.uncapitalizeAsProperty(getter.substring(prefix.length()));
            }
        }
        return getter;
    }

    private String nameOf(Method method) {
        String declared = KotlinClasses.sourceName(method);
        return declared.equals(method.getName()) || rules.mends(label(propertyName(declared)))
                ? declared
                : method.getName();
    }

    private void addFields(@Nullable Class<?> level) {
        if (level == null) {
            return;
        }
        addFields(level.getSuperclass());
        for (Field field : level.getDeclaredFields()) {
            int modifiers = field.getModifiers();
            if (field.isSynthetic() || field.getName().startsWith("$")) {
                continue;
            }
            if (Modifier.isStatic(modifiers)
                    || (Modifier.isTransient(modifiers) && !field.isAnnotationPresent(SearchScore.class))) {
                if (Arrays.stream(field.getAnnotations()).anyMatch(Member::optsIn)) {
                    throw new MappingFault(
                                    "static and transient fields are never mapped. Remove the modifier or the annotation.")
                            .at(label(field.getName()));
                }
            } else if (isPlatform(level)) {
                throw new MappingFault("it inherits the state of " + level.getName()
                        + ", which the JDK keeps private. Map a class of your own, or declare a PropertyCodec for it.");
            } else if (!isStatelessDelegate(field)) {
                addField(field);
            }
        }
    }

    /** Kotlin's {@code by lazy} works its value out again, and a delegated {@code var} is mapped through its accessors. */
    private boolean isStatelessDelegate(Field field) {
        if (!field.getName().endsWith(DELEGATE)) {
            return false;
        }
        String name = field.getName().substring(0, field.getName().length() - DELEGATE.length());
        boolean stateless = field.getType().getName().equals("kotlin.Lazy")
                || getters(name).stream()
                        .anyMatch(getter -> !Modifier.isPrivate(getter.getModifiers())
                                && setter(name, getter.getReturnType()) != null);
        if (!stateless || !rules.mends(label(name))) {
            return false;
        }
        if (Arrays.stream(field.getAnnotations()).anyMatch(Member::optsIn)) {
            throw new MappingFault("its annotation is on the delegate. Write @get: in place of @delegate:.")
                    .at(label(name));
        }
        return true;
    }

    private void addField(Field field) {
        String name = field.getName();
        List<Method> getters = getters(name);
        String bare = name.replaceFirst("^(m_|_|(m|is)(?=\\p{Lu}))|_$", "");
        if (!bare.isEmpty()
                && !bare.equals(name)
                && getters.isEmpty()
                && !declaresField(StringUtils.uncapitalize(bare))) {
            // A bean that keeps the property 'title' in the field mTitle or _title.
            getters = getters(StringUtils.uncapitalize(bare));
            name = getters.isEmpty() ? name : StringUtils.uncapitalize(bare);
        }
        Method setter = setter(name, field.getType());
        AccessibleObject reader = field;
        AccessibleObject writer = field;
        GenericType type = owner.resolve(field.getGenericType());
        if (propertyAccess && !getters.isEmpty()) {
            reader = getters.get(0);
            type = owner.resolve(getters.get(0).getGenericReturnType());
            setter = setter(name, getters.get(0).getReturnType());
            writer = setter != null || getters.get(0).getReturnType() != field.getType() ? setter : field;
        } else {
            // An entity that Hibernate has enhanced loads a lazy field when this method is called.
            for (Method method : methods) {
                if (method.getName().equals("$$_hibernate_read_" + field.getName())) {
                    reader = method;
                }
            }
        }
        List<Annotation> annotations = new ArrayList<>(annotations(getters, setter));
        annotations.addAll(List.of(field.getAnnotations()));
        Member member = new Member(name, label(name), type, reader, writer, annotations);
        Member hidden = found.put(name, member);
        if (hidden != null && !hidden.has(SearchIgnore.class)) {
            if (!member.has(SearchIgnore.class) && !PersistenceAnnotations.isEntity(owner.raw())) {
                throw member.fault(
                        "a superclass has a field of the same name. Rename one, or put @SearchIgnore on one.");
            }
            found.put(name, member.has(SearchIgnore.class) ? hidden : member);
        }
    }

    private void addGetters() {
        Map<String, Member> byName = new TreeMap<>();
        for (Method method : methods) {
            String name = propertyName(nameOf(method));
            if (isGetter(method) && !used.contains(method) && !found.containsKey(name) && !name.startsWith("$")) {
                List<Method> getters = getters(name);
                Method setter = setter(name, method.getReturnType());
                Member member = new Member(
                        name,
                        label(name),
                        owner.resolve(method.getGenericReturnType()),
                        method,
                        setter,
                        annotations(getters, setter));
                boolean bean = setter != null && !declaresField(name) && !Modifier.isPrivate(method.getModifiers());
                if (bean
                        || member.optsIn()
                        || member.has(SearchScore.class)
                        || member.hasAny(PersistenceAnnotations.JPA_IDS)) {
                    byName.put(name, member);
                }
            }
        }
        found.putAll(byName);
        for (Method method : methods) {
            if (!used.contains(method) && Arrays.stream(method.getAnnotations()).anyMatch(Member::optsIn)) {
                throw new MappingFault(
                                "it is not a property's getter or setter. Put the annotation on a field, or on a method that takes nothing and returns the value.")
                        .at(label(method.getName() + "()"));
            }
        }
    }

    private boolean declaresField(String name) {
        for (Class<?> level = owner.raw(); level != null; level = level.getSuperclass()) {
            if (Arrays.stream(level.getDeclaredFields())
                    .anyMatch(field -> field.getName().equals(name))) {
                return true;
            }
        }
        return false;
    }

    private List<Method> getters(String name) {
        return methods.stream()
                .filter(method -> isGetter(method)
                        && (nameOf(method).equals(name)
                                || propertyName(nameOf(method)).equals(name)
                                || nameOf(method).equals("get" + StringUtils.capitalize(name))))
                .toList();
    }

    private static boolean isGetter(Method method) {
        return method.getParameterCount() == 0
                && method.getReturnType() != void.class
                && !Modifier.isStatic(method.getModifiers());
    }

    private @Nullable Method setter(String name, Class<?> type) {
        Set<String> names = new HashSet<>(List.of(
                "set" + name, "set" + StringUtils.capitalize(name), "set" + name.replaceFirst("^is(?=\\p{Lu})", "")));
        return methods.stream()
                .filter(method -> names.contains(nameOf(method)) && !Modifier.isStatic(method.getModifiers()))
                .filter(method ->
                        method.getParameterCount() == 1 && method.getParameterTypes()[0].isAssignableFrom(type))
                .findFirst()
                .orElse(null);
    }

    private List<Annotation> annotations(List<Method> getters, @Nullable Method setter) {
        List<Method> accessors =
                Stream.concat(getters.stream(), Stream.ofNullable(setter)).toList();
        used.addAll(accessors);
        return accessors.stream()
                .flatMap(method -> Arrays.stream(method.getAnnotations()))
                .toList();
    }

    private String label(String name) {
        return owner.raw().getSimpleName() + "." + name;
    }
}

package io.github.lucenemapper.mapping;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** The mapped properties of one class, with one composed handle that takes an object apart and one that makes it. */
final class ClassShape {

    private static final MethodType STEP = MethodType.methodType(void.class, Object[].class, Object.class);

    private final Class<?> type;
    private final MappingScope scope;
    private final List<Member> members;
    private final List<Property> properties;
    private final String[] names;
    private final List<Property> ids;
    private final @Nullable Member score;
    private final @Nullable MethodHandle scoreSetter;
    private final boolean entity;
    private final boolean whole;
    private final MethodHandle writer;
    private final SingletonSupplier<ObjectCreator> objectCreator = SingletonSupplier.of(this::chooseCreator);
    private final SingletonSupplier<MethodHandle> reader;
    private final SingletonSupplier<MethodHandle> creator;

    ClassShape(
            Class<?> type,
            MappingScope scope,
            List<Member> members,
            List<Property> properties,
            List<Member> ids,
            @Nullable Member score) {
        this.type = type;
        this.scope = scope;
        this.members = members;
        this.properties = List.copyOf(properties);
        this.ids = properties.stream()
                .filter(property -> ids.contains(property.member()))
                .toList();
        this.score = score;
        names = properties.stream().map(Property::name).toArray(String[]::new);
        entity = PersistenceAnnotations.isEntity(type);
        scoreSetter = entity && score != null && score.writer() != null ? HandleComposer.setter(score.writer()) : null;
        whole = properties.stream()
                        .filter(property ->
                                property.readBack() && property.member().stored())
                        .count()
                == members.stream()
                        .filter(member -> !member.computed() && !member.equals(score))
                        .count();
        List<MethodHandle> steps = new ArrayList<>();
        for (Property property : properties) {
            MethodHandle put =
                    MethodHandles.insertArguments(MethodHandles.arrayElementSetter(Object[].class), 1, steps.size());
            steps.add(MethodHandles.filterArguments(put, 1, property.writer()));
        }
        writer = HandleComposer.sequence(steps, STEP);
        reader = SingletonSupplier.of(this::composeReader);
        creator = SingletonSupplier.of(this::composeCreator);
    }

    private MethodHandle composeReader() {
        Map<String, MethodHandle> sources = new HashMap<>();
        for (int i = 0; i < names.length; i++) {
            Property property = properties.get(i);
            if (property.readBack() && property.member().stored()) {
                sources.put(names[i], MethodHandles.filterReturnValue(HandleComposer.element(i), property.reader()));
            }
        }
        if (score != null) {
            sources.put(score.name(), HandleComposer.element(names.length));
        }
        return objectCreator.obtain().compose(sources);
    }

    private MethodHandle composeCreator() {
        Map<String, MethodHandle> sources = new HashMap<>();
        for (int i = 0; i < names.length; i++) {
            sources.put(names[i], HandleComposer.element(i));
        }
        return objectCreator.obtain().compose(sources);
    }

    private ObjectCreator chooseCreator() {
        return ObjectCreator.of(type, members, member -> {
            Property property = property(member.name());
            return member.equals(score) || (property != null && property.readBack() && member.stored());
        });
    }

    /** Fails now if objects could be saved but never read back. */
    void requireReadable(MappingRules rules) {
        reader.obtain();
        objectCreator
                .obtain()
                .starved()
                .map(name -> type.getSimpleName() + "." + name)
                .filter(rules::refuses)
                .ifPresent(label -> {
                    throw new MappingFault(
                                    "it is not stored, and the constructor takes no null for it, so no object could be read back."
                                            + " Give it a default value (with Lombok, @Builder.Default), let it be null, or store it.")
                            .at(label);
                });
    }

    Class<?> type() {
        return type;
    }

    MappingScope scope() {
        return scope;
    }

    /** Every member, mapped or not. */
    List<Member> members() {
        return members;
    }

    List<Property> properties() {
        return properties;
    }

    @Nullable
    Property property(String name) {
        int position = Arrays.asList(names).indexOf(name);
        return position < 0 ? null : properties.get(position);
    }

    List<Property> ids() {
        return ids;
    }

    @Nullable
    Member score() {
        return score;
    }

    boolean isEntity() {
        return entity;
    }

    /** Whether an object that is read back has all the state of the one that was saved. */
    boolean isWhole() {
        return whole;
    }

    @Nullable
    Object[] write(Object object) {
        @Nullable Object[] values = new Object[names.length];
        try {
            writer.invokeExact(values, object);
        } catch (Throwable e) {
            throw HandleComposer.fault(e);
        }
        return values;
    }

    Object read(@Nullable Object[] values, float hitScore) {
        if (score == null) {
            return HandleComposer.make(reader.obtain(), values);
        }
        @Nullable Object[] scored = Arrays.copyOf(values, names.length + 1);
        scored[names.length] = Float.isNaN(hitScore) ? ObjectCreator.ABSENT : hitScore;
        return HandleComposer.make(reader.obtain(), scored);
    }

    void setScore(Object object, float hitScore) {
        if (scoreSetter != null && !Float.isNaN(hitScore)) {
            try {
                scoreSetter.invokeExact(object, (Object) hitScore);
            } catch (Throwable e) {
                throw HandleComposer.fault(e);
            }
        }
    }

    /** Makes an object of its properties' Java values, of which any may be {@link ObjectCreator#ABSENT}. */
    Object create(@Nullable Object[] memberValues) {
        return HandleComposer.make(creator.obtain(), memberValues);
    }

    Map<String, @Nullable Object> toMap(Object object) {
        return named(write(object));
    }

    Map<String, @Nullable Object> named(@Nullable Object[] values) {
        Map<String, @Nullable Object> map = new LinkedHashMap<>(names.length * 2);
        for (int i = 0; i < names.length; i++) {
            map.put(names[i], values[i]);
        }
        return map;
    }

    Object fromMap(Map<?, ?> map) {
        @Nullable Object[] values = new Object[names.length];
        for (int i = 0; i < names.length; i++) {
            values[i] = map.get(names[i]);
        }
        return read(values, Float.NaN);
    }
}

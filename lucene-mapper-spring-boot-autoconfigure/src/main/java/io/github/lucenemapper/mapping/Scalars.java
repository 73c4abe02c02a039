package io.github.lucenemapper.mapping;

import io.github.lucenemapper.schema.TemporalValues;
import io.github.lucenemapper.schema.ValueType;
import io.github.lucenemapper.support.Quoted;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.data.geo.Point;
import org.springframework.util.ClassUtils;

/** The built-in types of single value. The text that each is stored as is a storage format. */
@SuppressWarnings("JavaUtilDate") // Users' classes hold dates.
final class Scalars {

    private static final Map<Class<?>, ScalarConverter<?, ?>> BY_CLASS = new LinkedHashMap<>();

    static {
        same(ValueType.STRING, String.class);
        same(ValueType.BOOLEAN, Boolean.class);
        same(ValueType.LONG, Long.class);
        same(ValueType.DOUBLE, Double.class);
        same(ValueType.DECIMAL, BigDecimal.class);
        same(ValueType.INSTANT, Instant.class);
        same(ValueType.DATE, LocalDate.class);
        same(ValueType.DATE_TIME, LocalDateTime.class);
        add(ValueType.LONG, Integer.class, Long.class, Integer::longValue, Math::toIntExact);
        add(
                ValueType.LONG,
                Short.class,
                Long.class,
                Short::longValue,
                n -> BigDecimal.valueOf(n).shortValueExact());
        add(
                ValueType.LONG,
                Byte.class,
                Long.class,
                Byte::longValue,
                n -> BigDecimal.valueOf(n).byteValueExact());
        add(ValueType.LONG, Year.class, Long.class, year -> (long) year.getValue(), n -> Year.of(Math.toIntExact(n)));
        add(ValueType.FLOAT, Float.class, Double.class, Float::doubleValue, Double::floatValue);
        add(ValueType.DECIMAL, BigInteger.class, BigDecimal.class, BigDecimal::new, Scalars::whole);
        add(ValueType.BYTES, byte[].class, byte[].class, byte[]::clone, byte[]::clone);
        add(ValueType.BYTES, BitSet.class, byte[].class, BitSet::toByteArray, BitSet::valueOf);
        add(ValueType.INSTANT, Timestamp.class, Instant.class, Timestamp::toInstant, Timestamp::from);
        add(
                ValueType.INSTANT,
                Time.class,
                Instant.class,
                time -> Instant.ofEpochMilli(time.getTime()),
                at -> new Time(at.toEpochMilli()));
        add(ValueType.DATE, java.sql.Date.class, LocalDate.class, java.sql.Date::toLocalDate, java.sql.Date::valueOf);
        add(ValueType.INSTANT, Date.class, Instant.class, Scalars::instant, Scalars::date);
        add(
                ValueType.ZONED,
                Calendar.class,
                String.class,
                calendar -> calendar.toInstant()
                        .atZone(calendar.getTimeZone().toZoneId())
                        .toString(),
                text -> GregorianCalendar.from(ZonedDateTime.parse(text)));
        add(ValueType.STRING, Locale.class, String.class, Scalars::tag, Scalars::locale);
        add(ValueType.POINT, Point.class, Object.class, Scalars::coordinates, Scalars::point);
        text(ValueType.STRING, Character.class, Scalars::character);
        text(ValueType.UUID, UUID.class, UUID::fromString);
        text(ValueType.STRING, URI.class, URI::create);
        text(ValueType.STRING, Path.class, Path::of);
        text(ValueType.STRING, File.class, File::new);
        text(ValueType.STRING, Currency.class, Currency::getInstance);
        text(ValueType.STRING, Charset.class, Charset::forName);
        text(ValueType.STRING, ZoneOffset.class, ZoneOffset::of);
        text(ValueType.STRING, ZoneId.class, ZoneId::of);
        text(ValueType.STRING, Period.class, Period::parse);
        text(ValueType.STRING, MonthDay.class, MonthDay::parse);
        text(ValueType.ZONED, OffsetDateTime.class, OffsetDateTime::parse);
        text(ValueType.ZONED, ZonedDateTime.class, ZonedDateTime::parse);
        text(ValueType.DURATION, Duration.class, Duration::parse);
        text(ValueType.YEAR_MONTH, YearMonth.class, TemporalValues::yearMonth);
        text(ValueType.TIME, LocalTime.class, LocalTime::parse);
        text(ValueType.OFFSET_TIME, OffsetTime.class, OffsetTime::parse);
    }

    private Scalars() {}

    static @Nullable ScalarConverter<?, ?> declaredAs(Class<?> type) {
        ScalarConverter<?, ?> boxed = BY_CLASS.get(ClassUtils.resolvePrimitiveIfNecessary(type));
        if (boxed == null || !type.isPrimitive()) {
            return type.isEnum() ? ofEnum(type) : boxed;
        }
        return boxed.with(Converter.Form.of(boxed.form().type(), type.getName(), type));
    }

    /** The converter for a value whose declared type says nothing. */
    static @Nullable ScalarConverter<?, ?> holding(Object value) {
        return first(converter -> converter.form().valueClass().isInstance(value));
    }

    static @Nullable ScalarConverter<?, ?> named(String format) {
        return first(converter -> converter.form().format().equals(format));
    }

    private static @Nullable ScalarConverter<?, ?> first(Predicate<ScalarConverter<?, ?>> test) {
        return BY_CLASS.values().stream().filter(test).findFirst().orElse(null);
    }

    static <V> ScalarConverter<?, ?> of(PropertyCodec<V> codec) {
        return ScalarConverter.of(ValueType.STRING, codec.type(), String.class, codec::encode, codec::decode);
    }

    static ScalarConverter<?, ?> vector(int dimensions) {
        return ScalarConverter.of(
                ValueType.VECTOR,
                float[].class,
                float[].class,
                vector -> checked(vector.clone(), dimensions),
                float[]::clone);
    }

    private static ScalarConverter<?, ?> ofEnum(Class<?> type) {
        Map<String, Object> constants = new LinkedHashMap<>();
        for (Object constant : type.getEnumConstants()) {
            constants.put(((Enum<?>) constant).name(), constant);
        }
        return new ScalarConverter<>(
                new Converter.Form(ValueType.ENUM, "enum", 0, type, List.copyOf(constants.keySet()), null),
                Object.class,
                String.class,
                value -> ((Enum<?>) value).name(),
                name -> Objects.requireNonNull(constants.get(name), "there is no such constant"));
    }

    private static <V> void same(ValueType type, Class<V> valueClass) {
        add(type, valueClass, valueClass, Function.identity(), Function.identity());
    }

    private static <V> void text(ValueType type, Class<V> valueClass, Function<String, V> parser) {
        add(type, valueClass, String.class, Object::toString, parser);
    }

    private static <V, R> void add(
            ValueType type, Class<V> valueClass, Class<R> rowClass, Function<V, R> writer, Function<R, V> reader) {
        BY_CLASS.put(valueClass, ScalarConverter.of(type, valueClass, rowClass, writer, reader));
    }

    static BigInteger whole(BigDecimal number) {
        if (Math.abs((long) number.scale()) > 10_000) {
            throw new ArithmeticException("its exponent is too large");
        }
        return number.toBigIntegerExact();
    }

    private static Character character(String text) {
        if (text.length() != 1) {
            throw new IllegalArgumentException("it is not one character");
        }
        return text.charAt(0);
    }

    /** JDBC puts its own subclasses into Date fields, and two of them refuse {@code toInstant}. */
    private static Instant instant(Date date) {
        return date instanceof Timestamp ? date.toInstant() : Instant.ofEpochMilli(date.getTime());
    }

    private static Date date(Instant instant) {
        return instant.equals(Instant.ofEpochMilli(instant.toEpochMilli()))
                ? Date.from(instant)
                : Timestamp.from(instant);
    }

    private static String tag(Locale locale) {
        String tag = locale.toLanguageTag();
        if (!Locale.forLanguageTag(tag).equals(locale)) {
            throw new MappingFault(
                    "the locale " + Quoted.of(locale) + " has no language tag. Make it with Locale.forLanguageTag.");
        }
        return tag;
    }

    private static Locale locale(String tag) {
        Locale locale = Locale.forLanguageTag(tag.replace('_', '-'));
        if (!locale.toLanguageTag().equalsIgnoreCase(tag.replace('_', '-'))) {
            throw new IllegalArgumentException("it is not a language tag");
        }
        return locale;
    }

    static boolean isOnGlobe(Point point) {
        return Math.abs(point.getX()) <= 180 && Math.abs(point.getY()) <= 90;
    }

    private static Object coordinates(Point point) {
        if (!isOnGlobe(point)) {
            throw new MappingFault(
                    "the point (" + point.getX() + ", " + point.getY()
                            + ") is not on the globe. Its x is the longitude, from -180 to 180, and its y the latitude, from -90 to 90.");
        }
        return List.of(point.getX(), point.getY());
    }

    private static Point point(Object coordinates) {
        List<?> pair = (List<?>) coordinates;
        return new Point((Double) pair.get(0), (Double) pair.get(1));
    }

    private static float[] checked(float[] vector, int dimensions) {
        if (vector.length != dimensions) {
            throw new MappingFault(
                    "the vector has " + vector.length + " dimensions, but @Embedding declares " + dimensions + ".");
        }
        float squares = 0;
        for (float component : vector) {
            squares += component * component;
        }
        if (!(squares >= Float.MIN_NORMAL && squares <= Float.MAX_VALUE)) {
            throw new MappingFault(
                    "the vector's length is zero, infinite or NaN, so it has no cosine. Use null for no vector.");
        }
        return vector;
    }
}

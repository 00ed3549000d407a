package io.crispyforms.binding;

import io.crispyforms.binding.EveryType.Size;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Currency;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.beans.BeanUtils;
import org.springframework.core.CollectionFactory;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Fills a form class with values from a seed, leaning towards those that are easily lost. */
final class RandomForms {

    private static final List<String> PIECES = List.of(
            "a", "İı", "ß", "a,b", "<b>", "&amp;", "\"", "'", "x y", "x\ny", "x\ty", "😀", "مرحبا", "${1}", "{0}",
            "%41", "+", "|", "\\");

    private final Random random;

    private RandomForms(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    static <T> T of(Class<T> type, long seed) {
        return type.cast(new RandomForms(seed).object(type));
    }

    /** Each value by its path, so that a failure names the field. Unlike a recursive comparison, it does not round. */
    static Map<String, Object> flatten(Object form) {
        Map<String, Object> values = new LinkedHashMap<>();
        flatten("", form, values);
        return values;
    }

    private static void flatten(String path, Object value, Map<String, Object> values) {
        if (value != null && isForm(value.getClass())) {
            fields(value.getClass())
                    .forEach(field ->
                            flatten(path + "." + field.getName(), ReflectionUtils.getField(field, value), values));
        } else {
            values.put(path, value instanceof Object[] array ? List.of(array) : value);
        }
    }

    private static boolean isForm(Class<?> type) {
        return type.getEnclosingClass() == EveryType.class && !type.isEnum();
    }

    private static List<Field> fields(Class<?> type) {
        List<Field> fields = Stream.of(type.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .toList();
        fields.forEach(ReflectionUtils::makeAccessible);
        return fields;
    }

    private Object object(Class<?> type) {
        List<Field> fields = fields(type);
        Object[] values = fields.stream().map(this::valueOrNull).toArray();
        if (type.isRecord()) {
            return BeanUtils.instantiateClass(type.getDeclaredConstructors()[0], values);
        }
        Object bean = BeanUtils.instantiateClass(type);
        for (int i = 0; i < values.length; i++) {
            ReflectionUtils.setField(fields.get(i), bean, values[i]);
        }
        return bean;
    }

    private Object valueOrNull(Field field) {
        Class<?> type = field.getType();
        if (type.isArray() || Collection.class.isAssignableFrom(type)) {
            return several(type, ResolvableType.forField(field).getGeneric(0).toClass());
        } else if (!type.isPrimitive() && random.nextInt(4) == 0) {
            return null;
        }
        return switch (field.getName()) {
            case "color" -> pick("#ff8800", "#ABCDEF", "#000000", "red");
            case "slider" -> random.nextInt(-50, 200);
            default -> value(ClassUtils.resolvePrimitiveIfNecessary(type));
        };
    }

    private Object several(Class<?> type, Class<?> element) {
        if (!type.isArray() && element != Size.class) {
            return new ArrayList<>(Stream.generate(() -> value(element))
                    .limit(random.nextInt(3))
                    .toList());
        }
        List<Size> sizes = new ArrayList<>(List.of(Size.values()));
        Collections.shuffle(sizes, random);
        sizes.subList(0, random.nextInt(5)).clear();
        if (type.isArray()) {
            return sizes.toArray(Size[]::new);
        }
        Collection<Size> collection = CollectionFactory.createCollection(type, Size.class, 4);
        collection.addAll(sizes);
        return collection;
    }

    private Object value(Class<?> type) {
        return switch (type.getName().replaceFirst("^java\\.(lang|math|time|util|net)\\.|.*\\$", "")) {
            case "String" ->
                Stream.generate(() -> PIECES.get(random.nextInt(PIECES.size())))
                        .limit(random.nextInt(1, 4))
                        .collect(Collectors.joining());
            case "Character" -> pick('a', 'İ', '<', ',', '"');
            case "Boolean" -> random.nextBoolean();
            case "Byte" -> (byte) random.nextInt();
            case "Short" -> (short) random.nextInt();
            case "Integer" -> pick(0, 1000, Integer.MIN_VALUE, random.nextInt());
            case "Long" -> pick((1L << 53) + 1, Long.MAX_VALUE, Long.MIN_VALUE, random.nextLong());
            case "BigInteger" -> pick(new BigInteger(100, random), BigInteger.TEN.pow(400));
            case "Float" -> pick(0.1f, -0.0f, Float.MAX_VALUE, Float.MIN_VALUE, random.nextFloat());
            case "Double" ->
                pick(1234.5678, 1e21, 1e-9, -0.0, Double.MAX_VALUE, Double.MIN_VALUE, random.nextGaussian());
            case "BigDecimal" ->
                BigDecimal.valueOf(pick(0L, 150L, 12_345_678L, random.nextLong()), random.nextInt(-3, 12));
            case "Size" -> pick(Size.values());
            case "UUID" -> new UUID(random.nextLong(), random.nextLong());
            case "URI" -> URI.create(pick("https://example.com/a%20b?c=d,e&f#g", "mailto:a@example.com", "../up"));
            case "Duration" -> Duration.ofNanos(random.nextLong());
            case "Period" -> Period.of(random.nextInt(9), random.nextInt(12), random.nextInt(-5, 40));
            case "ZoneId" -> zone();
            case "Currency" -> Currency.getInstance(pick("EUR", "INR", "TRY"));
            case "Locale" -> pick(Locale.ITALY, Locale.CANADA_FRENCH, Locale.JAPANESE);
            default -> isForm(type) ? object(type) : temporal(type);
        };
    }

    private Object temporal(Class<?> type) {
        // The first two are the same local time in Berlin, where the clocks go back in between.
        Instant instant = pick(
                Instant.parse("2025-10-26T00:30:00Z"),
                Instant.parse("2025-10-26T01:30:00Z"),
                Instant.parse("1985-03-04T00:00:00Z"),
                Instant.parse("0033-04-03T15:00:00Z"),
                Instant.ofEpochSecond(random.nextLong(-4_000_000_000L, 9_000_000_000L)),
                Instant.ofEpochSecond(random.nextInt(), pick(500_000_000, 120_000_000, random.nextInt(1_000_000_000))));
        ZonedDateTime at = instant.atZone(zone());
        return switch (type.getName().replaceFirst("^java\\.(time|util)\\.", "")) {
            case "Year" -> Year.from(at);
            case "YearMonth" -> YearMonth.from(at);
            case "MonthDay" -> MonthDay.from(at);
            case "LocalDate" -> at.toLocalDate();
            case "LocalTime" -> at.toLocalTime();
            case "LocalDateTime" -> at.toLocalDateTime();
            case "OffsetTime" -> OffsetTime.from(at);
            case "OffsetDateTime" -> at.toOffsetDateTime();
            case "ZonedDateTime" -> at;
            case "Instant" -> instant;
            case "Date" -> Date.from(instant);
            case "java.sql.Date" -> java.sql.Date.valueOf(at.toLocalDate());
            case "java.sql.Timestamp" -> java.sql.Timestamp.from(instant);
            default -> throw new IllegalArgumentException("No values for " + type);
        };
    }

    private ZoneId zone() {
        return ZoneId.of(pick("UTC", "Europe/Berlin", "America/St_Johns", "Asia/Kathmandu", "+14:00"));
    }

    @SafeVarargs
    private <T> T pick(T... values) {
        return values[random.nextInt(values.length)];
    }
}

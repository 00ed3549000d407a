package io.crispyforms.bean;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAccessor;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import kotlin.reflect.KFunction;
import kotlin.reflect.KParameter;
import kotlin.reflect.jvm.KCallablesJvm;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.objenesis.SpringObjenesis;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;

/**
 * Calls the primary constructor of a Kotlin class.
 *
 * <p>Kotlin tells a default only to a constructor that is running. So the defaults are read from an instance that is made
 * with samples for the other parameters. A default that changes with the samples follows what the visitor will enter, and
 * is not shown.
 */
final class KotlinCreator implements Creator {

    private static final List<String> TEXTS =
            List.of("", "a", "sample12", "a@example.com", "12345678", "https://example.com");

    private final KFunction<?> constructor;
    private final List<Property> properties;
    private final Supplier<Samples> samples = SingletonSupplier.of(this::findSamples)::obtain;

    /**
     * How to learn the defaults.
     *
     * @param round which samples the constructor accepts; -1 if none
     * @param independent the properties whose initial values do not follow the samples
     */
    private record Samples(int round, List<Property> independent) {}

    KotlinCreator(KFunction<?> constructor, Collection<Property> properties) {
        KCallablesJvm.setAccessible(constructor, true);
        this.constructor = constructor;
        this.properties = List.copyOf(properties);
    }

    @Override
    public int parameterCount() {
        return constructor.getParameters().size();
    }

    @Override
    public Object create(@Nullable Object[] arguments) throws InvocationTargetException {
        Map<KParameter, @Nullable Object> given = new HashMap<>();
        for (KParameter parameter : constructor.getParameters()) {
            if (arguments[parameter.getIndex()] != Omitted.ARGUMENT) {
                given.put(parameter, arguments[parameter.getIndex()]);
            }
        }
        try {
            return Objects.requireNonNull(constructor.callBy(given));
        } catch (Exception e) { // Kotlin throws the checked one without declaring it.
            throw e instanceof InvocationTargetException thrown
                    ? thrown
                    : new InvocationTargetException(new IllegalStateException(e));
        }
    }

    @Override
    public @Nullable PropertyValues initialValues() {
        Samples known = samples.get();
        Object instance = known.independent().isEmpty() ? null : sample(known.round());
        if (instance == null) {
            return null;
        }
        Map<String, @Nullable Object> values = new HashMap<>();
        known.independent().forEach(property -> values.put(property.name(), property.read(instance)));
        return () -> values;
    }

    private Samples findSamples() {
        List<Property> initialized = properties.stream()
                .filter(property -> property.hasDefault() || (property.parameter() < 0 && property.field() != null))
                .toList();
        List<Integer> rounds = initialized.isEmpty()
                ? List.of()
                : IntStream.range(0, TEXTS.size())
                        .filter(round -> sample(round) != null)
                        .boxed()
                        .toList();
        if (rounds.isEmpty()) {
            return new Samples(-1, List.of());
        }
        Object first = sample(rounds.get(0));
        Object again = sample(rounds.get(0));
        List<@Nullable Object> others =
                rounds.stream().<@Nullable Object>map(this::sample).toList();
        // One that differs even for the same samples is generated, like an id, and can be shown.
        return new Samples(
                rounds.get(0),
                initialized.stream()
                        .filter(property -> !Objects.deepEquals(property.read(first), property.read(again))
                                || others.stream()
                                        .allMatch(other ->
                                                Objects.deepEquals(property.read(first), property.read(other))))
                        .toList());
    }

    private @Nullable Object sample(int round) {
        @Nullable Object[] arguments = new Object[parameterCount()];
        try {
            for (Property property : properties) {
                if (property.parameter() >= 0) {
                    arguments[property.parameter()] = property.hasDefault()
                            ? Omitted.ARGUMENT
                            : property.asArgument(
                                    round == 0 && !property.isNonNull() ? null : sampleOf(property, round));
                }
            }
            return create(arguments);
        } catch (InvocationTargetException | RuntimeException refused) {
            return null;
        }
    }

    private static @Nullable Object sampleOf(Property property, int round) {
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(property.type());
        if (type == String.class) {
            return TEXTS.get(round);
        } else if (type == Boolean.class) {
            return round % 2 == 1;
        } else if (Number.class.isAssignableFrom(type)) {
            return DefaultConversionService.getSharedInstance().convert(round * round * round, type);
        } else if (type.isEnum()) {
            return type.getEnumConstants()[round % type.getEnumConstants().length];
        } else if (type.isArray()) {
            return Array.newInstance(type.getComponentType(), 0);
        }
        Method from = ClassUtils.getStaticMethod(type, "from", TemporalAccessor.class);
        if (from != null) {
            return ReflectionUtils.invokeMethod(
                    from, null, LocalDate.of(2000 + round, 1, 1).atStartOfDay(ZoneOffset.UTC));
        } else if (property.empty() != null || !property.isNonNull()) {
            return property.empty();
        }
        return type.isInterface()
                ? Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, given) -> null)
                : new SpringObjenesis().newInstance(type, false);
    }
}

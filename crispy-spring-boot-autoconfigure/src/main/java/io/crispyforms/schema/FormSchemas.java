package io.crispyforms.schema;

import io.crispyforms.bean.Collaborators;
import io.crispyforms.bean.Proxies;
import io.crispyforms.codec.Conversions;
import io.crispyforms.form.CrispyForm;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;
import org.springframework.beans.factory.config.ConfigurableBeanFactory;
import org.springframework.beans.factory.config.EmbeddedValueResolver;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.convert.ConversionService;

/** The schema of each form class, worked out once. It lives and dies with its application context. */
public final class FormSchemas {

    /** Each request asks this of every handler parameter and model attribute. */
    private static final ClassValue<Boolean> ANNOTATED = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return Proxies.userClass(type).isAnnotationPresent(CrispyForm.class);
        }
    };

    private final Map<Class<?>, FormSchema> schemas = new ConcurrentHashMap<>();
    private final Conversions conversions;
    private final ConstraintReader constraintReader;
    private final Collaborators providers;

    public FormSchemas(
            ConversionService conversionService,
            Supplier<jakarta.validation.@Nullable Validator> validator,
            AutowireCapableBeanFactory beans) {
        this.conversions = new Conversions(
                conversionService,
                beans instanceof ConfigurableBeanFactory configurable
                        ? new EmbeddedValueResolver(configurable)
                        : text -> text);
        this.constraintReader = new ConstraintReader(validator);
        this.providers = new Collaborators(beans);
    }

    /** Whether a class asks to be bound as a form. */
    public static boolean isAnnotated(Class<?> type) {
        return ANNOTATED.get(type);
    }

    /** The annotation of a class, then those of its interfaces, which Java does not pass on. */
    public static List<CrispyForm> annotations(Class<?> type) {
        List<CrispyForm> all = new ArrayList<>();
        Stream.concat(
                        Stream.of(type),
                        MergedAnnotations.from(type, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY).stream(
                                        CrispyForm.class)
                                .map(found -> (Class<?>) found.getSource())
                                .filter(source -> source != null && source.isInterface()))
                .distinct()
                .map(source -> source.getAnnotation(CrispyForm.class))
                .filter(Objects::nonNull)
                .forEach(all::add);
        return all;
    }

    public FormSchema of(Class<?> type) {
        FormSchema known = schemas.get(type);
        if (known != null) {
            return known;
        }
        Class<?> own = Proxies.userClass(type);
        FormSchema schema = schemas.computeIfAbsent(own, this::inspect);
        schemas.put(type, schema);
        return schema;
    }

    public jakarta.validation.@Nullable Validator validator() {
        return constraintReader.validator();
    }

    public Collaborators collaborators() {
        return providers;
    }

    public Conversions conversions() {
        return conversions;
    }

    private FormSchema inspect(Class<?> type) {
        ObjectSchema root = new ObjectInspector(type, conversions, providers).inspectForm();
        SchemaWarnings.log(root);
        List<CrispyForm> annotations = annotations(type);
        return new FormSchema(root, annotations.isEmpty() ? null : annotations.get(0), constraintReader);
    }
}

package io.crispyforms.schema;

import io.crispyforms.bean.BeanShape;
import io.crispyforms.choice.ChoiceProviders;
import io.crispyforms.codec.Conversions;
import io.crispyforms.form.CrispyForm;
import jakarta.validation.Validator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;
import org.springframework.beans.factory.config.ConfigurableBeanFactory;
import org.springframework.beans.factory.config.EmbeddedValueResolver;
import org.springframework.core.convert.ConversionService;

/** The schema of each form class, worked out once. It lives and dies with its application context. */
public final class FormSchemas {

    private final Map<Class<?>, FormSchema> schemas = new ConcurrentHashMap<>();
    private final Conversions conversions;
    private final ConstraintReader constraintReader;
    private final ChoiceProviders providers;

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
        this.providers = new ChoiceProviders(beans);
    }

    /** Whether a class asks to be bound as a form. */
    public static boolean isAnnotated(Class<?> type) {
        return BeanShape.userClass(type).isAnnotationPresent(CrispyForm.class);
    }

    public FormSchema of(Class<?> type) {
        FormSchema known = schemas.get(type);
        if (known != null) {
            return known;
        }
        Class<?> own = BeanShape.userClass(type);
        FormSchema schema = schemas.computeIfAbsent(own, this::inspect);
        schemas.put(type, schema);
        return schema;
    }

    public jakarta.validation.@Nullable Validator validator() {
        return constraintReader.validator();
    }

    public Conversions conversions() {
        return conversions;
    }

    private FormSchema inspect(Class<?> type) {
        ObjectSchema root = new ObjectInspector(type, conversions, providers).inspectForm();
        return new FormSchema(root, type.getAnnotation(CrispyForm.class), constraintReader);
    }
}

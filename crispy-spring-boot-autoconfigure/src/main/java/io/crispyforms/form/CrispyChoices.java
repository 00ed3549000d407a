package io.crispyforms.form;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Offers choices without a provider class: literal values, a collection from the model, or the rows of the field's JPA entity.
 *
 * <pre>
 * &#64;CrispyChoices(values = {"S", "M"}) String size,
 * &#64;CrispyChoices(model = "types", label = "name") PetType type,
 * &#64;CrispyChoices(label = "name", search = {"name", "email"}) Customer customer
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.ANNOTATION_TYPE})
public @interface CrispyChoices {
    /** The values, as text. The message {@code <property>.<value>} gives one a label. */
    String[] values() default {};

    /** The model attribute that holds a collection, or a map from values to labels. It must come from an {@code @ModelAttribute} method. */
    String model() default "";

    /** The property of each object that is its label. By default its {@code toString}. */
    String label() default "";

    /** The entity's text properties in which the visitor searches. With none, every row is offered. */
    String[] search() default {};
}

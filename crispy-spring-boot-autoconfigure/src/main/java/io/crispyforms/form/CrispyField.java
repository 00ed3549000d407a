package io.crispyforms.form;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Adjusts one field of a form. It goes on a record component, field, getter, setter or constructor parameter.
 *
 * <pre>
 * &#64;CrispyField(widget = Widget.TEXTAREA, help = "{profile.bio.help}") String bio
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.ANNOTATION_TYPE})
public @interface CrispyField {

    /**
     * A literal, or a {@code {message.key}}. By default the message {@code <model>.<path>}, then the message {@code
     * <property>}, then the property's name in words.
     */
    String label() default "";

    /** Text under the control: a literal, or a {@code {message.key}}. */
    String help() default "";

    /** A literal, or a {@code {message.key}}. */
    String placeholder() default "";

    /** The control. By default it follows from the type. */
    Widget widget() default Widget.AUTO;

    /** The control's {@code autocomplete} attribute, such as {@code "off"}. By default it follows from the type and the name. */
    String autocomplete() default "";

    /** Offers the values to choose from. The application's bean of this type is used, or else one is created. */
    Class<? extends ChoiceProvider> choices() default ChoiceProvider.class;

    /**
     * Marks the field as required, and refuses a post that leaves it empty, with the error code {@code required}. It is for
     * classes that are validated without Bean Validation, and holds with or without {@code @Valid}.
     */
    boolean required() default false;

    /**
     * Shows the field only while another is ticked or filled in ({@code "gift"}), has one of some values
     * ({@code "contact=PHONE|FAX"}), or has none of them ({@code "contact!=EMAIL"}). Otherwise it is neither bound nor
     * validated, and keeps its loaded value. The other field is looked up beside this one, and then in each enclosing object.
     */
    String showWhen() default "";

    /** Whether a select starts with an option that stands for null. Without one, a browser chooses the first. */
    boolean blankOption() default true;

    /** Shows the value but never binds it. */
    boolean readOnly() default false;

    /**
     * Identifies a formset row. Posted rows are matched to preloaded ones by this field, which is hidden unless a
     * widget is named, and a request never changes it on a preloaded object.
     */
    boolean key() default false;
}

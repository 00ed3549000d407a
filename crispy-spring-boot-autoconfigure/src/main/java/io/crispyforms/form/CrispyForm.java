package io.crispyforms.form;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a record or bean a form: it is checked at start-up, and bound from requests field by field, so that what is
 * rendered comes back unchanged and nothing else can be set.
 *
 * <pre>
 * &#64;CrispyForm(rows = {"firstName, lastName", "email"})
 * public record Signup(&#64;NotBlank String firstName, &#64;NotBlank String lastName, &#64;Email String email) {}
 * </pre>
 *
 * <p>A class without this annotation renders too, but keeps Spring's own binding. Where an annotated class is nested
 * in another form, its {@link #fields}, {@link #exclude} and {@link #rows} apply there as well.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface CrispyForm {

    /**
     * The properties that are fields, in order. By default all, in declaration order. A path such as {@code
     * address.city} picks fields of a nested object or of a list's rows.
     */
    String[] fields() default {};

    /** Properties that are neither rendered nor bound. Paths such as {@code lines.order} work here too. */
    String[] exclude() default {};

    /** The first lines of the form; a comma puts fields side by side. Fields not named follow, one to a line. */
    String[] rows() default {};

    /**
     * The validation groups whose constraints become HTML attributes. Name the groups that the controller validates:
     * this does not change what {@code @Valid} does.
     */
    Class<?>[] groups() default {};

    /** Where the form posts: a path within the application, or a URL. By default the current URL. */
    String action() default "";

    /** The submit button's text: a literal, or a {@code {message.key}}. */
    String submit() default "";

    /** Put before every parameter name ({@code billing.city}), to keep two objects in one request apart. */
    String prefix() default "";

    /**
     * Whether blank text binds as null. With false it binds as {@code ""}, as in Spring. Choose false for a class whose
     * validators rely on that: {@code @Pattern} refuses {@code ""} but accepts null. It holds for nested objects and rows too.
     */
    boolean blankAsNull() default true;

    /** What hides, locks or requires fields for one request. */
    Class<? extends FormRules> rules() default FormRules.class;

    /**
     * Has {@code crispy.js} ask the server when the visitor leaves or changes a field. Errors, dependent choices and rules
     * then follow without a submit. The handler's body does not run for such a request.
     */
    boolean live() default false;

    /**
     * Splits the form into pages. The answers of the others travel in each page. The {@code BindingResult} has an error until
     * the last page is sent and the whole form is valid.
     */
    Step[] steps() default {};

    /** Adds a page after the {@link #steps}, on which the visitor checks all answers. */
    boolean review() default false;
}

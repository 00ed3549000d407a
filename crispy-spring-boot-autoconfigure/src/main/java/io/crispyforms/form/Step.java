package io.crispyforms.form;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * One page of a form in steps. See {@link CrispyForm#steps}.
 *
 * <pre>
 * &#64;Step(title = "Company", fields = "vat", showWhen = "kind=BUSINESS")
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({})
public @interface Step {

    /** A literal, or a {@code {message.key}}. */
    String title();

    /** Its fields. A path such as {@code address.city} takes one field of a nested object. The layout decides their order. */
    String[] fields();

    /** A condition on a field of an earlier step, written as {@link CrispyField#showWhen}. While it is false, the step is skipped. */
    String showWhen() default "";
}

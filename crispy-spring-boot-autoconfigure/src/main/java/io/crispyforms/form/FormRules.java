package io.crispyforms.form;

/**
 * Hides, locks or requires fields for one request. The page follows the rules, and the binder enforces them. Name the class
 * in {@link CrispyForm#rules}. The application's bean of that type is used, or else one is created.
 *
 * <pre>{@code
 * public void apply(RuleContext form) {
 *     if (!form.request().isUserInRole("FINANCE")) form.hide("margin");
 * }
 * }</pre>
 *
 * <p>It may be called more than once in a request, so it should change nothing.
 */
@FunctionalInterface
public interface FormRules {
    /** Says what holds for this request. */
    void apply(RuleContext form);
}

package io.crispyforms.layout;

/**
 * Lets a form class bring its own helper. A helper given to the tag is laid over it.
 *
 * <pre>{@code
 * public FormHelper helper(FormHelper defaults) {
 *     return defaults.horizontal().select("notes").wrap(fieldset("More"));
 * }
 * }</pre>
 */
@FunctionalInterface
public interface FormHelperProvider {

    /**
     * The helper for this render. If the class's constructor refused the posted values, this is called on an instance
     * whose properties are all null.
     *
     * @param defaults the project's defaults, the settings of {@code @CrispyForm}, and the derived layout
     */
    FormHelper helper(FormHelper defaults);
}

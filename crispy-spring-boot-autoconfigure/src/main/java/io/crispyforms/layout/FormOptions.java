package io.crispyforms.layout;

import io.crispyforms.CrispyException;
import io.crispyforms.form.Widget;
import io.crispyforms.html.Attributes;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * The options of a {@link FormHelper} that are not about its layout. Each call returns a changed copy, and whatever is
 * not set comes from {@code @CrispyForm} and the {@code crispy.helper.*} properties.
 *
 * <pre>{@code
 * FormHelper.create().method("get").inline().submitLabel("Search")
 * }</pre>
 *
 * @param <S> {@link FormHelper}
 */
public abstract sealed class FormOptions<S extends FormOptions<S>> extends Styled<S> permits FormHelper {

    private static final List<String> METHODS = List.of("GET", "POST", "PUT", "PATCH", "DELETE");

    /** A framework's scripts may read an id as a CSS selector. */
    private static final Pattern ID_PREFIX = Pattern.compile("[\\p{L}_][\\p{L}\\d_-]*");

    FormOptions(Settings settings, Function<Settings, S> copier) {
        super(settings, copier);
    }

    /** Sets the HTTP method. PUT, PATCH and DELETE need {@code spring.mvc.hiddenmethod.filter.enabled=true}. */
    public S method(String method) {
        String name = method.toUpperCase(Locale.ROOT);
        if (!METHODS.contains(name)) {
            throw CrispyException.unknown("A form cannot use the method", method, "Methods", METHODS);
        }
        return with(Setting.METHOD, name);
    }

    /** Posts to a path within the application, or a URL, in place of the current one. */
    public S action(String path) {
        return with(Setting.ACTION, new FormAction(path, null));
    }

    /** Posts to the handler with this mapping name: {@code actionMapping("OC#update", order.getId())}. */
    public S actionMapping(String name, Object... uriVariables) {
        return with(Setting.ACTION, new FormAction(name, List.of(uriVariables)));
    }

    /**
     * Has a GET form send these parameters of the current URL again: {@code keepParameters("sort", "size")}. A name that a
     * control of the form has is left to that control.
     */
    public S keepParameters(String... names) {
        return with(Setting.KEPT_PARAMETERS, List.of(names));
    }

    /** Puts labels beside their controls. */
    public S horizontal() {
        return with(Setting.STYLE, FormStyle.HORIZONTAL);
    }

    /** Puts labels beside their controls, with grid classes of your own: {@code horizontal("col-lg-2", "col-lg-8")}. */
    public S horizontal(String labelClass, String fieldClass) {
        return horizontal().with(Setting.LABEL_CLASS, labelClass).with(Setting.FIELD_CLASS, fieldClass);
    }

    /** Puts the controls on one line, with their labels as placeholders. Errors still show. */
    public S inline() {
        return copy(settings().styled(FormStyle.INLINE));
    }

    /** Puts labels above their controls, where the project's default is another style. */
    public S stacked() {
        return copy(settings().styled(FormStyle.STACKED));
    }

    /** Switches off the browser's own validation. */
    public S novalidate(boolean novalidate) {
        return flag("novalidate", novalidate);
    }

    /** Has {@code crispy.js} submit the form and swap in the answer, with no reload and no change to the controller. */
    public S async() {
        return async(true);
    }

    /** Submits with or without a reload, whatever {@code crispy.helper.async} says. */
    public S async(boolean async) {
        return with(Setting.ASYNC, async);
    }

    /** Has the browser ask before the visitor leaves the page with changes that were not sent. It needs {@code crispy.js}. */
    public S warnUnsaved(boolean warn) {
        return with(Setting.WARN_UNSAVED, warn);
    }

    /** Sets the validation groups whose constraints become HTML attributes. */
    public S groups(Class<?>... groups) {
        return with(Setting.GROUPS, List.of(groups));
    }

    /**
     * Shows constraints, as it does by default. False leaves out required marks and the attributes of constraints, so that
     * one class can also serve a search form.
     */
    public S constraints(boolean show) {
        return with(Setting.CONSTRAINTS, show);
    }

    /** Changes the classes or attributes of every control of one kind. */
    public S widgetAttributes(Widget widget, Attributes changes) {
        return copy(settings().changingWidgets(Map.of(widget, changes)));
    }

    /** Gives override templates a value of your own, as {@code ${custom['name']}}. */
    public S custom(String name, Object value) {
        return copy(settings().putting(Setting.CUSTOM, Map.of(name, value)));
    }

    /** Starts ids with this in place of the model's name, so that one object can be rendered twice on a page. */
    public S idPrefix(String prefix) {
        if (!ID_PREFIX.matcher(prefix).matches()) {
            throw new CrispyException(
                    "'" + prefix + "' cannot start an id. Begin with a letter, and use letters, digits, '-' and '_'.");
        }
        return with(Setting.ID_PREFIX, prefix);
    }

    /** Writes the {@code form} element, or only what goes in it, with no default submit button. */
    public S formTag(boolean write) {
        return with(Setting.FORM_TAG, write);
    }

    /** Leaves out the CSRF token and the other hidden fields of Spring's {@code RequestDataValueProcessor}. */
    public S disableCsrf(boolean disable) {
        return with(Setting.DISABLE_CSRF, disable);
    }

    /** Adds a submit button when the layout has none. On by default. */
    public S defaultSubmit(boolean add) {
        return with(Setting.DEFAULT_SUBMIT, add);
    }

    /** Sets the text of the default submit button. */
    public S submitLabel(CharSequence text) {
        return with(Setting.SUBMIT_LABEL, text);
    }

    /** Sets the heading of the error summary. */
    public S formErrorTitle(CharSequence text) {
        return with(Setting.FORM_ERROR_TITLE, text);
    }

    /** Sets the heading above the errors of a formset as a whole. */
    public S formsetErrorTitle(CharSequence text) {
        return with(Setting.FORMSET_ERROR_TITLE, text);
    }

    /** Shows errors or leaves them all out. */
    public S showErrors(boolean show) {
        return with(Setting.SHOW_ERRORS, show);
    }

    /** Shows labels, or leaves them to screen readers alone. */
    public S showLabels(boolean show) {
        return with(Setting.SHOW_LABELS, show);
    }

    /** Shows help texts or leaves them out. */
    public S showHelp(boolean show) {
        return with(Setting.SHOW_HELP, show);
    }

    /** Shows a count of characters under each text that has a greatest length. It needs {@code crispy.js}. */
    public S characterCount(boolean show) {
        return with(Setting.CHARACTER_COUNT, show);
    }

    /** Gives each password a button that shows it. It needs {@code crispy.js}. */
    public S revealPassword(boolean offer) {
        return with(Setting.REVEAL_PASSWORD, offer);
    }

    /** Gives each control without a placeholder its label as one. */
    public S placeholdersFromLabels(boolean use) {
        return with(Setting.LABEL_PLACEHOLDERS, use);
    }

    /** Renders the fields that the layout does not name, before its buttons. */
    public S renderUnmentionedFields(boolean render) {
        return with(Setting.RENDER_UNMENTIONED, render);
    }

    /** Renders hidden fields even if the layout does not name them. */
    public S renderHiddenFields(boolean render) {
        return with(Setting.RENDER_HIDDEN, render);
    }

    /** Renders required fields even if the layout does not name them. */
    public S renderRequiredFields(boolean render) {
        return with(Setting.RENDER_REQUIRED, render);
    }

    /** Writes help as a {@code span} that runs on, in place of a block. */
    public S helpTextInline(boolean inline) {
        return with(Setting.HELP_INLINE, inline);
    }

    /** Writes a field's errors as {@code span}s that run on, in place of blocks. */
    public S errorTextInline(boolean inline) {
        return with(Setting.ERRORS_INLINE, inline);
    }

    /** Writes the {@code required} attribute, or only {@code aria-required}. On by default. */
    public S html5Required(boolean write) {
        return with(Setting.HTML5_REQUIRED, write);
    }

    /** Sets the size of all controls and buttons. */
    public S size(ControlSize size) {
        return with(Setting.SIZE, size);
    }

    /** Adds classes to every label. In a horizontal form they are its grid classes. */
    public S labelClass(String classes) {
        return with(Setting.LABEL_CLASS, classes);
    }

    /** Puts every control in an element with these classes. In a horizontal form they are its grid classes. */
    public S fieldClass(String classes) {
        return with(Setting.FIELD_CLASS, classes);
    }

    /** Adds classes to the element around every field. */
    public S wrapperClass(String classes) {
        return with(Setting.WRAPPER_CLASS, classes);
    }

    /** Adds classes to the element around each required field. */
    public S requiredClass(String classes) {
        return with(Setting.REQUIRED_CLASS, classes);
    }

    /** Adds classes to the element around each invalid field. */
    public S errorClass(String classes) {
        return with(Setting.ERROR_CLASS, classes);
    }

    /** Marks each field that was filled in and passed, after a submit, and adds these classes to the element around it. */
    public S successClass(String classes) {
        return with(Setting.SUCCESS_CLASS, classes);
    }

    /** Chooses the pack, such as {@code bootstrap5}. */
    public S templatePack(String name) {
        return with(Setting.PACK, name);
    }

    /** Renders every field with a Thymeleaf template, which gets the variables of the {@code field} part. */
    public S fieldTemplate(String name) {
        return with(Setting.FIELD_TEMPLATE, name);
    }
}

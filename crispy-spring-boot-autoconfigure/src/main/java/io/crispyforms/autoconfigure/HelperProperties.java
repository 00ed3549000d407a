package io.crispyforms.autoconfigure;

import io.crispyforms.Internal;
import io.crispyforms.layout.ControlSize;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.FormStyle;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Text;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The {@code crispy.helper.*} properties: the defaults of every helper.
 *
 * @param style Where labels stand.
 * @param size Size of controls and buttons.
 * @param labelClass Classes for every label; in a horizontal form, its grid classes.
 * @param fieldClass Classes for the element around every control; in a horizontal form, its grid classes.
 * @param wrapperClass Classes for the element around every field.
 * @param requiredClass Classes for the element around a required field.
 * @param errorClass Classes for the element around an invalid field.
 * @param successClass Classes for the element around a field that passed. Setting them switches success marks on.
 * @param showLabels Whether labels are visible, and not only read by screen readers.
 * @param showHelp Whether to show help texts.
 * @param showErrors Whether to show errors.
 * @param characterCount Whether each text with a greatest length shows a count of its characters.
 * @param revealPassword Whether each password has a button that shows it.
 * @param placeholdersFromLabels Whether a control without a placeholder gets its label as one.
 * @param helpTextInline Whether help runs on, in place of being a block.
 * @param errorTextInline Whether a field's errors run on, in place of being blocks.
 * @param html5Required Whether to write the required attribute.
 * @param renderUnmentionedFields Whether to render fields that a layout does not name.
 * @param renderHiddenFields Whether to render hidden fields that a layout does not name.
 * @param renderRequiredFields Whether to render required fields that a layout does not name.
 * @param defaultSubmit Whether to add a submit button to a layout that has none.
 * @param disableCsrf Whether to leave out the CSRF token.
 * @param async Whether crispy.js submits forms without a reload.
 * @param warnUnsaved Whether the browser asks before a page with unsent changes is left.
 * @param novalidate Whether to switch off the browser's own validation.
 * @param method HTTP method of every form.
 * @param formTag Whether to write the form element, and not only what goes in it.
 * @param attributes Attributes for every form element, by name.
 * @param formClass Classes for every form element.
 * @param formTemplate Thymeleaf template for every form element.
 * @param fieldTemplate Thymeleaf template for every field.
 * @param formErrorTitle Heading of the error summary: a literal, or a {message.key}.
 * @param formsetErrorTitle Heading above a formset's own errors: a literal, or a {message.key}.
 * @param custom Values that override templates read as custom['name'].
 */
@Internal
public record HelperProperties(
        @DefaultValue("stacked") FormStyle style,
        @DefaultValue("medium") ControlSize size,
        @DefaultValue("") String labelClass,
        @DefaultValue("") String fieldClass,
        @DefaultValue("") String wrapperClass,
        @DefaultValue("") String requiredClass,
        @DefaultValue("") String errorClass,
        @DefaultValue("") String successClass,
        @DefaultValue("true") boolean showLabels,
        @DefaultValue("true") boolean showHelp,
        @DefaultValue("true") boolean showErrors,
        @DefaultValue("false") boolean characterCount,
        @DefaultValue("false") boolean revealPassword,
        @DefaultValue("false") boolean placeholdersFromLabels,
        @DefaultValue("false") boolean helpTextInline,
        @DefaultValue("false") boolean errorTextInline,
        @DefaultValue("true") boolean html5Required,
        @DefaultValue("false") boolean renderUnmentionedFields,
        @DefaultValue("false") boolean renderHiddenFields,
        @DefaultValue("false") boolean renderRequiredFields,
        @DefaultValue("true") boolean defaultSubmit,
        @DefaultValue("false") boolean disableCsrf,
        @DefaultValue("false") boolean async,
        @DefaultValue("false") boolean warnUnsaved,
        @DefaultValue("false") boolean novalidate,
        @DefaultValue("post") String method,
        @DefaultValue("true") boolean formTag,
        @DefaultValue Map<String, String> attributes,
        @DefaultValue("") String formClass,
        @Nullable String formTemplate,
        @Nullable String fieldTemplate,
        @Nullable String formErrorTitle,
        @Nullable String formsetErrorTitle,
        @DefaultValue Map<String, String> custom) {

    FormHelper toHelper() {
        FormHelper helper = FormHelper.create()
                .with(Setting.STYLE, style)
                .with(Setting.SIZE, size)
                .with(Setting.LABEL_CLASS, labelClass)
                .with(Setting.FIELD_CLASS, fieldClass)
                .with(Setting.WRAPPER_CLASS, wrapperClass)
                .with(Setting.REQUIRED_CLASS, requiredClass)
                .with(Setting.ERROR_CLASS, errorClass)
                .with(Setting.SUCCESS_CLASS, successClass)
                .with(Setting.SHOW_LABELS, showLabels)
                .with(Setting.SHOW_HELP, showHelp)
                .with(Setting.SHOW_ERRORS, showErrors)
                .with(Setting.LABEL_PLACEHOLDERS, placeholdersFromLabels)
                .with(Setting.HELP_INLINE, helpTextInline)
                .with(Setting.ERRORS_INLINE, errorTextInline)
                .with(Setting.HTML5_REQUIRED, html5Required)
                .with(Setting.RENDER_UNMENTIONED, renderUnmentionedFields)
                .with(Setting.RENDER_HIDDEN, renderHiddenFields)
                .with(Setting.RENDER_REQUIRED, renderRequiredFields)
                .with(Setting.DEFAULT_SUBMIT, defaultSubmit)
                .with(Setting.DISABLE_CSRF, disableCsrf)
                .with(Setting.ASYNC, async)
                .with(Setting.CUSTOM, Map.<String, Object>copyOf(custom))
                .characterCount(characterCount)
                .revealPassword(revealPassword)
                .warnUnsaved(warnUnsaved)
                .novalidate(novalidate)
                .method(method)
                .formTag(formTag)
                .cssClass(formClass);
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            helper = helper.attr(attribute.getKey(), Text.fromAnnotation(attribute.getValue()));
        }
        helper = formTemplate == null ? helper : helper.template(formTemplate);
        helper = fieldTemplate == null ? helper : helper.fieldTemplate(fieldTemplate);
        helper = formErrorTitle == null ? helper : helper.formErrorTitle(Text.fromAnnotation(formErrorTitle));
        return formsetErrorTitle == null ? helper : helper.formsetErrorTitle(Text.fromAnnotation(formsetErrorTitle));
    }
}

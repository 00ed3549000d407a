package io.crispyforms.jte;

import io.crispyforms.render.tag.TagName;
import org.springframework.web.util.HtmlUtils;

/**
 * The tags for a jte template. A form is named by its model attribute, so the template need not declare it.
 *
 * <pre>
 * &#64;import io.crispyforms.jte.Crispy
 * ${Crispy.form("signup").with("helper", helper)}
 * </pre>
 */
public final class Crispy {

    private Crispy() {}

    /** The whole form. A body is placed before the buttons. */
    public static Tag form(String model) {
        return new Tag(TagName.FORM).with("model", model);
    }

    /** The error summary and the fields, with no form element and no button. */
    public static Tag fields(String model) {
        return new Tag(TagName.FIELDS).with("model", model);
    }

    /** One field. */
    public static Tag field(String model, String name) {
        return new Tag(TagName.FIELD).with("model", model).with("name", name);
    }

    /** One field of the form in whose body this stands. */
    public static Tag field(String name) {
        return new Tag(TagName.FIELD).with("name", name);
    }

    /** One editable list of the form in whose body this stands. */
    public static Tag formset(String name) {
        return new Tag(TagName.FORMSET).with("name", name);
    }

    /** One editable list. */
    public static Tag formset(String model, String name) {
        return new Tag(TagName.FORMSET).with("model", model).with("name", name);
    }

    /** The values, for reading. */
    public static Tag display(String model) {
        return new Tag(TagName.DISPLAY).with("model", model);
    }

    /** The error summary. */
    public static Tag errors(String model) {
        return new Tag(TagName.ERRORS).with("model", model);
    }

    /** The errors of a list as a whole. */
    public static Tag formsetErrors(String model, String name) {
        return new Tag(TagName.FORMSET_ERRORS).with("model", model).with("name", name);
    }

    /** The pack's stylesheets. */
    public static Tag bootstrapCss() {
        return new Tag(TagName.BOOTSTRAP_CSS);
    }

    /** The pack's scripts. */
    public static Tag bootstrapJavascript() {
        return new Tag(TagName.BOOTSTRAP_JAVASCRIPT);
    }

    /** The URL of one of the pack's files. It is text, since it goes into an attribute. */
    public static String assetUrl(String name) {
        return HtmlUtils.htmlUnescape(
                new Tag(TagName.ASSET_URL).with("name", name).render().toString());
    }

    /** The CSRF token, for the page's own scripts. */
    public static Tag csrf() {
        return new Tag(TagName.CSRF);
    }

    /** A label. */
    public static Tag label(CharSequence text) {
        return new Tag(TagName.LABEL).with("text", text);
    }

    /** A button, or a link that looks like one. */
    public static Tag button(CharSequence text) {
        return new Tag(TagName.BUTTON).with("text", text);
    }

    /** A form's buttons. */
    public static Tag buttons() {
        return new Tag(TagName.BUTTONS);
    }

    /** An alert. */
    public static Tag alert(CharSequence text) {
        return new Tag(TagName.ALERT).with("text", text);
    }

    /** The flash messages. */
    public static Tag messages() {
        return new Tag(TagName.MESSAGES);
    }

    /** An icon. */
    public static Tag icon(String name) {
        return new Tag(TagName.ICON).with("name", name);
    }

    /** Links to pages. */
    public static Tag pagination() {
        return new Tag(TagName.PAGINATION);
    }

    /** Navigation tabs or pills. */
    public static Tag nav(Object items) {
        return new Tag(TagName.NAV).with("items", items);
    }

    /** The base page. Its body is the content. */
    public static Tag page(String title) {
        return new Tag(null).with("title", title);
    }
}

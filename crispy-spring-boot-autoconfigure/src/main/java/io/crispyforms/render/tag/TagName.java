package io.crispyforms.render.tag;

import java.util.List;
import java.util.Locale;
import org.springframework.util.StringUtils;

/** The tags and their attributes. Thymeleaf's elements and fragments, and the JSP tags, are all made from this list. */
public enum TagName {
    FORM("model helper action method submit constraints"),
    FIELDS("model helper constraints"),
    FIELD(
            "model helper name label help placeholder show-label show-help size addon-before addon-after wrapper-class label-class field-class required-class error-class success-class constraints character-count reveal-password"),
    FORMSET("model helper name constraints"),
    DISPLAY("model helper edit"),
    ERRORS("model helper"),
    FORMSET_ERRORS("model helper name"),
    BOOTSTRAP_CSS("rtl"),
    BOOTSTRAP_JAVASCRIPT(""),
    ASSET_URL("name var rtl"),
    CSRF(""),
    LABEL("text for"),
    BUTTON("text type name value href variant size icon"),
    BUTTONS("submit reset helper"),
    ALERT("text variant dismissible"),
    MESSAGES("dismissible"),
    ICON("name label"),
    PAGINATION("page current total window size parameter first-index label"),
    NAV("items active pills label");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> options;

    TagName(String names) {
        this.options = List.of(StringUtils.tokenizeToStringArray(names + " pack", " "));
    }

    public String tagName() {
        return name().toLowerCase(Locale.ROOT);
    }

    public List<String> options() {
        return options;
    }
}

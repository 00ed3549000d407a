package io.crispyforms.view.control;

import io.crispyforms.binding.wire.Marker;
import io.crispyforms.form.Widget;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.FieldStyle;
import io.crispyforms.layout.Setting;
import io.crispyforms.schema.FileField;
import io.crispyforms.schema.MultiChoiceField;
import io.crispyforms.schema.ValueField;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.BoundForm;
import io.crispyforms.view.Caption;
import io.crispyforms.view.ControlView;
import io.crispyforms.view.FieldSettings;
import io.crispyforms.view.HiddenInput;
import io.crispyforms.view.OptionView;
import io.crispyforms.view.Reactions;
import io.crispyforms.view.SharedOptions;
import io.crispyforms.view.control.ConstraintAttributes.Limits;
import java.math.BigDecimal;
import java.net.URL;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;
import org.springframework.util.StringUtils;

/** Decides all about one visible control: its kind, its attributes, and the hidden inputs that go with it. */
public final class FieldView {

    /** Controls that can be typed into, and so take {@code placeholder} and {@code readonly}. */
    private static final Set<Widget> TYPED = EnumSet.of(
            Widget.TEXT,
            Widget.TEXTAREA,
            Widget.PASSWORD,
            Widget.EMAIL,
            Widget.URL,
            Widget.TEL,
            Widget.SEARCH,
            Widget.NUMBER);

    private static final Set<Widget> PICKED = EnumSet.of(Widget.DATE, Widget.TIME, Widget.DATETIME, Widget.MONTH);

    private final BoundField field;
    private final FieldSettings options;
    private final String name;
    private final BoundForm form;
    private final ControlContent shown;
    private final Limits limits;
    private final Widget widget;
    private final Attributes custom;
    private final Caption caption;
    private final boolean disabled;
    private final boolean locked;
    private final InputHints hints;
    private final @Nullable String example;
    private final SharedOptions.@Nullable Reference shared;

    public FieldView(BoundField field, FieldSettings options) {
        this(field, options, field.id(), field.name(), null);
    }

    /** @param content null for the field's own */
    FieldView(BoundField field, FieldSettings options, String id, String name, @Nullable ControlContent content) {
        this.field = field;
        this.name = name;
        this.options = options;
        this.form = field.form();
        this.limits = field.schema() instanceof ValueField value && value.hasWireFormat()
                ? ConstraintAttributes.limits(field).within(options.own().find(Setting.BOUNDS))
                : Limits.NONE;
        this.shown =
                content != null ? content : ControlContent.of(field, Objects.requireNonNullElse(limits.min(), "0"));
        this.shared = shown.share(options);
        this.widget = shared != null ? Widget.SELECT : holding(options.widget(field), shown, limits);
        this.custom = options.inherited()
                .get(Setting.WIDGET_ATTRIBUTES)
                .getOrDefault(widget, Attributes.NONE)
                .merge(options.attributes());
        this.disabled = custom.get("disabled") != null;
        this.locked = field.state().readOnly()
                || custom.get("readonly") != null
                || options.inherited().get(Setting.LOCKED);
        this.hints = new InputHints(field, options, widget);
        this.example = locked ? null : hints.example();
        this.caption = withHints(Caption.of(field, Objects.requireNonNullElse(custom.get("id"), id), options));
    }

    private Caption withHints(Caption own) {
        Caption all = example != null && hints.hasRoomForHelp()
                ? own.withMoreHelp(form.message("crispy.example", example))
                : own;
        SafeHtml more = locked ? SafeHtml.EMPTY : shown.help(options);
        all = more.isEmpty() ? all : all.withMoreHelp(more);
        SafeHtml count = locked ? null : hints.characterCount(own.id(), shown.text());
        return count == null ? all : all.withMoreHelp(count);
    }

    /** Null unless the control holds only its chosen options, and shares the others with other rows. */
    public SharedOptions.@Nullable Reference sharedOptions() {
        return locked || disabled ? null : shared;
    }

    /** The inputs that carry a field which is not shown. A password, and a file that is no {@code FormFile}, is never carried. */
    public static List<HiddenInput> hidden(BoundField field) {
        return ControlContent.of(field, "0").asHidden(field);
    }

    /** Gives way to a plainer control where the browser would change or refuse the text that the field holds. */
    static Widget holding(Widget widget, ControlContent shown, Limits limits) {
        String text = shown.text();
        return switch (widget) {
            case RANGE ->
                shown.needsTextControl()
                        ? Widget.TEXT
                        : text.isEmpty() || limits.admit(new BigDecimal(text)) ? widget : Widget.NUMBER;
            case NUMBER, DATE, TIME, DATETIME, MONTH -> shown.needsTextControl() ? Widget.TEXT : widget;
            case TEXT, TEL, SEARCH -> text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0 ? Widget.TEXTAREA : widget;
            case EMAIL ->
                text.chars().anyMatch(c -> c > '~' || c <= ' ' || c == '"' || c == '[') ? Widget.TEXT : widget;
            case URL ->
                text.isEmpty() || (text.indexOf(':') > 0 && text.chars().noneMatch(c -> c <= ' '))
                        ? widget
                        : Widget.TEXT;
            default -> widget;
        };
    }

    public Caption caption() {
        return caption;
    }

    public Widget widget() {
        return widget;
    }

    /** Whether the label stays in sight. In an inline form the placeholder takes its place, where there can be one. */
    public boolean isLabelShown() {
        return caption.labelShown() && !(options.isInline() && TYPED.contains(widget));
    }

    /** Whether a label can float in this control. */
    public boolean isFloating() {
        return options.style() == FieldStyle.FLOATING
                && (TYPED.contains(widget)
                        || PICKED.contains(widget)
                        || (widget == Widget.SELECT && !field.schema().isPlural()));
    }

    public List<HiddenInput> markers() {
        if (disabled || field.state().readOnly()) {
            return List.of();
        } else if (isDisabledInPlaceOfReadonly()) {
            return hidden(field);
        }
        boolean mayPostNothing = widget == Widget.CHECKBOX || field.schema() instanceof MultiChoiceField;
        if (!mayPostNothing || !form.needsPresenceMarker(field.schema())) {
            return shown.markers(field);
        }
        return Stream.concat(
                        Stream.of(new HiddenInput(Marker.PRESENT.of(field.name()), Marker.ON)),
                        shown.markers(field).stream())
                .toList();
    }

    public ControlView control() {
        boolean group = widget == Widget.RADIO || widget == Widget.CHECKBOXES;
        boolean invalid = !caption.errors().isEmpty();
        boolean valid = !invalid
                && form.isSubmitted()
                && !options.get(Setting.SUCCESS_CLASS).isEmpty()
                && !shown.isWithheld()
                && form.input().hasContent(field.path());
        Attributes attributes = attributes();
        List<OptionView> listed = shown.options(this::blankOption);
        return new ControlView(
                caption.id(),
                name,
                widget,
                attributes,
                shown.text(),
                group ? inputs(listed, attributes) : listed,
                caption.label(),
                isLabelShown(),
                caption.required(),
                invalid,
                valid,
                options.get(Setting.SIZE),
                options.isInline()
                        || options.style() == FieldStyle.INLINE_RADIOS
                        || options.style() == FieldStyle.INLINE_CHECKBOXES,
                options.style() == FieldStyle.SWITCH);
    }

    private Attributes attributes() {
        Attributes.Builder out =
                Attributes.builder().set("type", type()).set("id", caption.id()).set("name", name);
        if (widget == Widget.CHECKBOX) {
            out.set("value", "true").flag("checked", shown.text().equals("true"));
        } else if (widget == Widget.TEXTAREA) {
            out.set("rows", "4");
        } else if (!shown.text().isEmpty()) {
            out.set("value", shown.text());
        }
        out.flag("multiple", field.schema().isPlural() && (widget == Widget.SELECT || widget == Widget.FILE));
        out.set("placeholder", TYPED.contains(widget) ? placeholder() : null);
        if (locked) {
            out.flag(isDisabledInPlaceOfReadonly() ? "disabled" : "readonly", true);
        } else if (caption.required() && widget != Widget.CHECKBOXES) {
            boolean wanted = options.get(Setting.HTML5_REQUIRED) && !acceptsBlank();
            // Without the script, the browser would insist on a field that no longer applies, or that is filled in
            // beside it.
            boolean demand = wanted && shared == null && !Reactions.isConditional(field);
            out.flag("required", demand)
                    .flag("data-crispy-required", wanted && !demand)
                    .set("aria-required", demand || widget == Widget.RADIO || !hasAriaRole() ? null : "true");
        }
        constraints(out);
        if (!locked) {
            out.set("autocomplete", hints.autocomplete())
                    .set("inputmode", hints.inputMode())
                    .set("data-crispy-options", shared == null ? null : shared.id());
        }
        String own = custom.get("aria-describedby");
        String describedBy =
                own == null ? caption.describedBy() : (own + " " + Objects.toString(caption.describedBy(), "")).strip();
        out.set("aria-describedby", describedBy)
                .set("aria-invalid", caption.errors().isEmpty() ? null : "true");
        Attributes all = out.build()
                .merge(
                        locked
                                ? Attributes.NONE
                                : field.schema().isSearchable() ? searchAttributes() : shown.attributes(options))
                .merge(custom);
        all = own == null ? all : all.with("aria-describedby", describedBy);
        return locked && !custom.isEmpty()
                ? all.flag("readonly", !isDisabledInPlaceOfReadonly())
                        .flag("disabled", disabled || isDisabledInPlaceOfReadonly())
                : all;
    }

    private Attributes searchAttributes() {
        CharSequence own = options.text(Setting.PLACEHOLDER, form.placeholder(field.schema()));
        return Attributes.builder()
                .set("data-crispy-search", options.inherited().find(Setting.LIVE))
                .set("data-placeholder", own != null ? SafeHtml.words(own) : form.message("crispy.search.placeholder"))
                .set("data-crispy-failure-label", form.message("crispy.search.failed"))
                .set("data-crispy-remove-label", form.message("crispy.formset.remove"))
                .build()
                .merge(options.inherited().get(Setting.SEARCH_ASSETS));
    }

    private void constraints(Attributes.Builder out) {
        // What a blank row starts with need not be valid, and must not stop the submit.
        boolean binding = !(field.isBlank() && !shown.text().isEmpty() && !startsValid());
        if (widget == Widget.RANGE) {
            // A slider moves its value between its ends, which are 0 and 100 unless it is told.
            BigDecimal value = new BigDecimal(shown.text().isEmpty() ? "0" : shown.text());
            out.set(
                    "min",
                    Objects.requireNonNullElse(
                            limits.min(), value.min(BigDecimal.ZERO).toPlainString()));
            out.set(
                    "max",
                    Objects.requireNonNullElse(
                            limits.max(), value.max(BigDecimal.valueOf(100)).toPlainString()));
            out.set("step", limits.step());
        } else if (widget == Widget.NUMBER || PICKED.contains(widget)) {
            boolean seconds = StringUtils.countOccurrencesOf(shown.text(), ":") > 1;
            // With no min, steps count from the text shown. One that is off a step would make every right value wrong.
            boolean offStep = widget == Widget.NUMBER
                    && !shown.text().isEmpty()
                    && (!binding || limits.min() == null)
                    && !limits.isOnStep(new BigDecimal(shown.text()));
            out.set("min", binding ? limits.min() : null)
                    .set("max", binding ? limits.max() : null)
                    .set("step", seconds || offStep ? "any" : limits.step());
        } else if (TYPED.contains(widget) && binding) {
            ConstraintAttributes.text(out, field, widget != Widget.TEXTAREA);
        }
    }

    private boolean startsValid() {
        if (widget != Widget.NUMBER) {
            return field.constraints().pattern() == null && limits.min() == null && limits.max() == null;
        }
        return limits.admit(new BigDecimal(shown.text()));
    }

    /** Whether the server would take this required field blank, so that the browser must too. */
    private boolean acceptsBlank() {
        if (widget == Widget.COLOR || widget == Widget.RANGE || field.mayStayBlank() || shown.awaitsOptions()) {
            return true;
        } else if (shown.isWithheld()) {
            // Blank keeps what a loaded object has.
            return !ObjectUtils.isEmpty(field.value())
                    && (FileField.holdsFormFiles(field.schema())
                            || !form.input().hasContent(field.path()));
        }
        // Without JavaScript, an unfinished row is removed by a tick and a submit.
        return field.owner().inRow()
                && !caption.errors().isEmpty()
                && shown.text().isEmpty();
    }

    /** ARIA gives the other inputs no role that takes {@code aria-required}. */
    private boolean hasAriaRole() {
        return widget != Widget.COLOR && widget != Widget.RANGE && widget != Widget.FILE;
    }

    /** HTML has no read-only select, box, slider or upload. */
    private boolean isDisabledInPlaceOfReadonly() {
        return locked && !TYPED.contains(widget) && !PICKED.contains(widget);
    }

    private @Nullable String placeholder() {
        CharSequence text = options.text(Setting.PLACEHOLDER, form.placeholder(field.schema()));
        String format = hints.hasRoomForHelp() ? null : example;
        // In a multi-field the placeholder stands in for a label that is not shown.
        boolean repeats = options.inherited().get(Setting.SHOW_BOX_LABELS) && caption.labelShown();
        if (text == null
                && (options.isInline() || isFloating() || (options.get(Setting.LABEL_PLACEHOLDERS) && !repeats))) {
            return SafeHtml.words(caption.label()) + (format == null ? "" : " (" + format + ")");
        }
        text = text == null ? format : text;
        return text == null || text.isEmpty() ? null : SafeHtml.words(text);
    }

    private @Nullable String blankOption() {
        // A row or an object that may stay blank would be filled in by the first option.
        boolean unwanted = !Objects.requireNonNullElse(
                        options.own().find(Setting.BLANK_OPTION), field.schema().hasBlankOption())
                && !field.isBlank()
                && shared == null
                && (field.value() != null || !field.mayStayBlank());
        if (unwanted
                || field.schema().isPlural()
                || (widget == Widget.RADIO && (field.schema().type() != Boolean.class || caption.required()))) {
            return null;
        }
        CharSequence own = options.text(Setting.PLACEHOLDER, form.placeholder(field.schema()));
        return own != null && !own.isEmpty()
                ? SafeHtml.words(own)
                : form.message(caption.required() ? "crispy.choose" : "crispy.unset");
    }

    private List<OptionView> inputs(List<OptionView> listed, Attributes shared) {
        List<OptionView> inputs = new ArrayList<>(listed.size());
        for (OptionView option : listed) {
            Attributes own = Attributes.builder()
                    .set("id", inputs.isEmpty() ? caption.id() : caption.id() + "-" + inputs.size())
                    .set("value", option.value())
                    .flag("checked", option.selected())
                    .flag("disabled", option.disabled())
                    .build();
            inputs.add(new OptionView(
                    option.value(),
                    option.label(),
                    option.group(),
                    option.selected(),
                    option.disabled(),
                    shared.merge(own).merge(option.attributes())));
        }
        return inputs;
    }

    private @Nullable String type() {
        return switch (widget) {
            case TEXTAREA, SELECT -> null;
            case DATETIME -> "datetime-local";
            case CHECKBOXES -> "checkbox";
            case TEXT -> "text";
            default -> widget.name().toLowerCase(Locale.ROOT);
        };
    }
}

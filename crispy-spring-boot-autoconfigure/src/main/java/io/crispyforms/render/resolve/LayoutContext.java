package io.crispyforms.render.resolve;

import io.crispyforms.CrispyException;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.Interpolation;
import io.crispyforms.layout.FormStyle;
import io.crispyforms.layout.Layouts;
import io.crispyforms.layout.Purpose;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.layout.Text;
import io.crispyforms.pack.Look;
import io.crispyforms.pack.TemplatePack;
import io.crispyforms.render.tree.FieldFrame;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.BoundForm;
import io.crispyforms.view.Caption;
import io.crispyforms.view.FieldSettings;
import io.crispyforms.view.FormObject;
import io.crispyforms.view.RowView;
import io.crispyforms.view.Texts;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Where in a form a layout object stands.
 *
 * @param object what field names are relative to
 * @param inherited the helper's settings, as changed by the enclosing objects
 * @param row the innermost formset row, if any
 * @param depth how many formsets enclose this place
 * @param ids counts the ids given out in this object or row
 */
public record LayoutContext(
        Style style,
        FormObject object,
        Settings inherited,
        @Nullable RowView row,
        int depth,
        AtomicInteger ids) {

    /**
     * What is the same throughout a form.
     *
     * @param stencils whether plain text fields may be written from stencils
     */
    public record Style(Settings helper, Texts texts, TemplatePack pack, boolean stencils) {}

    /** The top of a form. */
    public static LayoutContext of(BoundForm form, Style style) {
        return new LayoutContext(style, form.root(), style.helper(), null, 0, new AtomicInteger());
    }

    BoundForm form() {
        return object.form();
    }

    /** For the fields of other steps, which travel as hidden inputs. */
    public LayoutContext carrying() {
        return with(Setting.PURPOSE, Purpose.CARRY).with(Setting.HIDDEN, true);
    }

    public <T> LayoutContext with(Setting<T> setting, T value) {
        return new LayoutContext(style, object, inherited.with(setting, value), row, depth, ids);
    }

    public LayoutContext inObject(FormObject inner) {
        return new LayoutContext(style, inner, inherited, row, depth, new AtomicInteger());
    }

    public LayoutContext inRow(FormObject rowObject, RowView view) {
        return new LayoutContext(style, rowObject, inherited, view, depth + 1, new AtomicInteger());
    }

    /** For fields that share a label or a table's headings: plain, with their own labels left to screen readers. */
    LayoutContext compact(boolean showLabels) {
        return with(Setting.STYLE, FormStyle.STACKED)
                .with(Setting.LABEL_CLASS, "")
                .with(Setting.FIELD_CLASS, "")
                .with(Setting.SHOW_LABELS, showLabels);
    }

    /** Passes {@code readonly}, {@code hidden} and {@code constraints} on from an object or list to the fields in it. */
    LayoutContext inside(Settings container) {
        LayoutContext context =
                container.get(Setting.ATTRIBUTES).get("readonly") != null ? with(Setting.LOCKED, true) : this;
        Boolean constraints = container.find(Setting.CONSTRAINTS);
        context = constraints == null ? context : context.with(Setting.CONSTRAINTS, constraints);
        return container.get(Setting.HIDDEN) ? context.with(Setting.HIDDEN, true) : context;
    }

    public BoundField find(String name) {
        BoundField field = object.find(name);
        if (field == null) {
            List<String> names = object.schema().paths().stream()
                    .filter(path -> object.find(path) != null)
                    .toList();
            throw CrispyException.unknown(subject() + " names field", name, "Fields", names);
        }
        return field;
    }

    /** A field with or without its constraints, as the layout asks. */
    BoundField constrained(BoundField field, Settings own) {
        return own.get(Setting.CONSTRAINTS, inherited) ? field : field.unconstrained();
    }

    CrispyException mistake(String what) {
        return new CrispyException(subject() + " " + what);
    }

    private String subject() {
        return "Layout of form '" + form().name() + "' ("
                + form().schema().type().getName() + ")";
    }

    public FieldSettings settings(Settings own) {
        return new FieldSettings(own, inherited, style.texts(), row);
    }

    /** An object's attributes, with messages and placeholders filled in. */
    public Attributes attributes(Settings own) {
        checkCode(own);
        return style.texts().attributes(own, row);
    }

    /** Code may hold a row's position. Outside a row, {@code row.number} would be read from the model, and could be any text. */
    void checkCode(Settings own) {
        Map<String, CharSequence> texts = row == null ? own.find(Setting.TEXT_ATTRIBUTES) : null;
        if (texts != null) {
            texts.forEach((name, text) -> {
                if (text instanceof Text.Template template
                        && !template.paths().isEmpty()
                        && Interpolation.isCode(name)) {
                    throw mistake("has '" + text + "' in '" + name + "', whose value is code, outside a formset's row. "
                            + "Put it in a data- attribute of your own.");
                }
            });
        }
    }

    public CharSequence text(CharSequence text) {
        return style.texts().resolve(text, row);
    }

    /** The caption of a field, under the id that the layout gave it or else its own. */
    public Caption caption(BoundField field, Attributes given, Settings own) {
        return Caption.of(
                constrained(field, own), Objects.requireNonNullElse(given.get("id"), field.id()), settings(own));
    }

    public CharSequence formsetErrorTitle() {
        return text(Objects.requireNonNullElse(
                inherited.find(Setting.FORMSET_ERROR_TITLE), Layouts.message("crispy.formset.errorTitle")));
    }

    FieldFrame frame(Attributes wrapper, Settings own, @Nullable String template) {
        return new FieldFrame(
                wrapper, look(own), inherited.get(Setting.ERRORS_INLINE), inherited.get(Setting.HELP_INLINE), template);
    }

    public Look look(Settings own) {
        return new Look(
                inherited.get(Setting.STYLE),
                own.get(Setting.SIZE, inherited),
                classes(Setting.LABEL_CLASS, own),
                classes(Setting.FIELD_CLASS, own));
    }

    /** A field's own classes replace the helper's, but leave it its place in a horizontal form's grid. */
    private String classes(Setting<String> setting, Settings own) {
        String given = own.find(setting);
        if (given == null) {
            return inherited.get(setting);
        }
        boolean keepsGrid = inherited.get(Setting.STYLE) == FormStyle.HORIZONTAL
                && !style.pack().hasGridClass(given);
        return keepsGrid ? (inherited.get(setting) + " " + given).strip() : given;
    }

    /** The id that the layout gave, or a new one. */
    String idFor(Attributes attributes, String kind) {
        String given = attributes.get("id");
        return given != null ? given : object.id() + "-" + kind + "-" + ids.incrementAndGet();
    }
}

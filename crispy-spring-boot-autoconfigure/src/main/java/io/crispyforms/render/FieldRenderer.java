package io.crispyforms.render;

import io.crispyforms.CrispyException;
import io.crispyforms.binding.Paths;
import io.crispyforms.form.Widget;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Button;
import io.crispyforms.layout.Element;
import io.crispyforms.layout.Formset;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.pack.CustomWidget;
import io.crispyforms.pack.FieldErrorsPart;
import io.crispyforms.pack.FieldPart;
import io.crispyforms.pack.HelpPart;
import io.crispyforms.pack.InputGroupPart;
import io.crispyforms.pack.LabelPart;
import io.crispyforms.pack.Look;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FieldSchema.Kind;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.Caption;
import io.crispyforms.view.ControlView;
import io.crispyforms.view.FieldOptions;
import io.crispyforms.view.FieldView;
import io.crispyforms.view.HiddenInput;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Renders one field: its label, control, messages and hidden inputs as parts, and then the part that holds them. */
record FieldRenderer(FormRender render) {

    Piece render(Element<?> element, Place place) {
        BoundField field = render.find(element.settings().get(Setting.NAME), place);
        if (element instanceof Formset && field.schema().kind() != Kind.LIST) {
            throw new CrispyException(render.subject() + " has formset('" + element.fieldName()
                    + "'), which is not a list of rows. Use field(...).");
        }
        if (isDropped(field)) {
            return Piece.NOTHING;
        } else if (!render.tally.add(field.path())) {
            throw new CrispyException(render.subject() + " names field '" + field.path()
                    + "' twice. Remove one, or use remainingFields() for the rest.");
        }
        return render(field, element.settings(), place);
    }

    boolean isDropped(BoundField field) {
        Set<String> dropped = render.settings.get(Setting.DROPPED);
        return render.tally.isInBody(field.path())
                || (!dropped.isEmpty()
                        && !field.schema().isKey()
                        && Paths.enclosing(field.schema().path()).stream().anyMatch(dropped::contains));
    }

    Piece render(BoundField field, Settings own, Place place) {
        Kind kind = field.schema().kind();
        if (kind == Kind.LIST) {
            return new FormsetRenderer(render, field, own, place).render();
        } else if (kind == Kind.RANGE) {
            return new GroupRenderer(render).range(field, own, place);
        } else if (field.schema().widget() == Widget.HIDDEN || own.get(Setting.HIDDEN, place.inherited())) {
            return new Piece(hidden(field, render.texts.attributes(own, place.row())), false);
        }
        FieldOptions options = render.options(own, place);
        FieldView view = new FieldView(field, options);
        ControlView control = view.control();
        List<HiddenInput> markers = view.markers();
        render.tally.multipart |=
                control.widget() == Widget.FILE && control.attributes().get("disabled") == null;
        render.tally.controls += markers.size()
                + (field.schema().kind() == Kind.MULTIPLE ? control.options().size() : 1);

        SafeHtml written = withAddOns(control(field.schema(), control), control, options, place);
        Look look = place.look(own);
        boolean floating = view.isFloating()
                && own.find(Setting.PREPENDED) == null
                && own.find(Setting.APPENDED) == null
                && own.get(Setting.BUTTONS).isEmpty();
        boolean box = control.widget() == Widget.CHECKBOX;
        Caption caption = view.caption();
        SafeHtml label = box
                ? SafeHtml.EMPTY
                : render.parts.defer(
                        PartType.LABEL,
                        new LabelPart(
                                Attributes.NONE,
                                control.isGroup() ? null : control.id(),
                                caption.label(),
                                caption.required(),
                                view.isLabelShown(),
                                floating,
                                look));
        FieldPart part = new FieldPart(
                control.id(),
                wrapper(caption, control.valid(), own, place),
                look,
                control.widget(),
                control.isGroup(),
                !box && view.isLabelShown(),
                floating,
                caption.required(),
                control.invalid(),
                control.valid(),
                label,
                // Before the control, so that it stays the last child that Bootstrap's selectors expect.
                markers.isEmpty() ? written : SafeHtml.join(List.of(render.parts.hidden(markers), written)),
                errors(caption, null, place),
                help(caption, place));
        return Piece.visible(write(part, own, place));
    }

    SafeHtml write(FieldPart part, Settings own, Place place) {
        String template = own.find(Setting.TEMPLATE);
        return render.parts.write(
                PartType.FIELD,
                part,
                template != null ? template : place.inherited().find(Setting.FIELD_TEMPLATE));
    }

    Attributes wrapper(Caption caption, boolean valid, Settings own, Place place) {
        Settings helper = place.inherited();
        return Attributes.id("div_" + caption.id())
                .addClass(helper.get(Setting.WRAPPER_CLASS))
                .addClass(own.get(Setting.WRAPPER_CLASS))
                .addClass(caption.required() ? own.get(Setting.REQUIRED_CLASS, helper) : "")
                .addClass(
                        !caption.errors().isEmpty()
                                ? own.get(Setting.ERROR_CLASS, helper)
                                : valid ? own.get(Setting.SUCCESS_CLASS, helper) : "");
    }

    SafeHtml errors(Caption caption, @Nullable CharSequence title, Place place) {
        return caption.errors().isEmpty()
                ? SafeHtml.EMPTY
                : render.parts.write(
                        PartType.FIELD_ERRORS,
                        new FieldErrorsPart(
                                caption.errorsId(),
                                title,
                                caption.errors(),
                                title == null && place.inherited().get(Setting.ERRORS_INLINE)));
    }

    SafeHtml help(Caption caption, Place place) {
        return caption.help() == null
                ? SafeHtml.EMPTY
                : render.parts.write(
                        PartType.HELP,
                        new HelpPart(
                                caption.helpId(),
                                caption.help(),
                                place.inherited().get(Setting.HELP_INLINE)));
    }

    private SafeHtml hidden(BoundField field, Attributes attributes) {
        List<HiddenInput> inputs = FieldView.hidden(field);
        render.tally.controls += inputs.size();
        HtmlWriter out = render.parts.writer();
        for (int i = 0; i < inputs.size(); i++) {
            out.open("input", i == 0 ? attributes : Attributes.NONE)
                    .attr("type", "hidden")
                    .attr("id", i == 0 ? field.id() : null);
            out.attr("name", inputs.get(i).name()).attr("value", inputs.get(i).value());
        }
        return out.take();
    }

    private SafeHtml control(FieldSchema schema, ControlView control) {
        for (CustomWidget widget : render.services.widgets()) {
            if (!schema.isWidgetNamed() && widget.type().isAssignableFrom(schema.valueType())) {
                HtmlWriter out = render.parts.writer();
                widget.write(out, control);
                return out.take();
            }
        }
        return render.parts.defer(PartType.CONTROL, control);
    }

    private SafeHtml withAddOns(SafeHtml written, ControlView control, FieldOptions options, Place place) {
        CharSequence before = options.text(Setting.PREPENDED, null);
        CharSequence after = options.text(Setting.APPENDED, null);
        List<Button> buttons = options.own().get(Setting.BUTTONS);
        if (before == null && after == null && buttons.isEmpty()) {
            return written;
        } else if (control.isGroup() || control.widget() == Widget.CHECKBOX) {
            throw new CrispyException(render.subject() + " attaches text or buttons to '" + control.name()
                    + "', which is a checkbox or a group. Use help(...) there.");
        }
        SafeHtml attached = render.walker
                .all(List.copyOf(buttons), place.with(Setting.SIZE, control.size()))
                .html();
        return render.parts.write(
                PartType.INPUT_GROUP, new InputGroupPart(control.size(), before, written, after, attached));
    }
}

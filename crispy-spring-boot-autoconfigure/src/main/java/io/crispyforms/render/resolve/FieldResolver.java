package io.crispyforms.render.resolve;

import io.crispyforms.form.Widget;
import io.crispyforms.html.Attributes;
import io.crispyforms.layout.Button;
import io.crispyforms.layout.Element;
import io.crispyforms.layout.Formset;
import io.crispyforms.layout.Layouts;
import io.crispyforms.layout.Purpose;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.pack.FilesPart;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.render.tree.AbsentNode;
import io.crispyforms.render.tree.FieldFrame;
import io.crispyforms.render.tree.FieldNode;
import io.crispyforms.render.tree.HiddenNode;
import io.crispyforms.render.tree.Node;
import io.crispyforms.render.tree.Sequence;
import io.crispyforms.render.tree.StencilNode;
import io.crispyforms.schema.FileField;
import io.crispyforms.schema.ListField;
import io.crispyforms.schema.MapField;
import io.crispyforms.schema.RangeField;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.BoundForm;
import io.crispyforms.view.Caption;
import io.crispyforms.view.ControlView;
import io.crispyforms.view.FieldSettings;
import io.crispyforms.view.Reactions;
import io.crispyforms.view.SharedOptions;
import io.crispyforms.view.control.FieldView;
import io.crispyforms.view.control.PlainTextControl;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Resolves one field, by its kind. */
record FieldResolver(LayoutResolver layout, PlacedFields placed, FormsetResolver formsets, DerivedLayouts layouts) {

    Node resolve(Element<?> element, LayoutContext context) {
        BoundField field = context.find(element.settings().get(Setting.NAME));
        if (element instanceof Formset && !(field.schema() instanceof ListField)) {
            throw context.mistake(
                    "has formset('" + element.fieldName() + "'), which is not a list of rows. Use field(...).");
        }
        if (isDropped(field, context)) {
            return Sequence.EMPTY;
        } else if (!placed.add(field.path())) {
            throw context.mistake(
                    "names field '" + field.path() + "' twice. Remove one, or use remainingFields() for the rest.");
        }
        return resolve(field, element.settings(), context);
    }

    boolean isDropped(BoundField field, LayoutContext context) {
        return placed.isInBody(field.path()) || isLeftOut(field, context);
    }

    static boolean isLeftOut(BoundField field, LayoutContext context) {
        Set<String> dropped = context.inherited().get(Setting.DROPPED);
        return (!dropped.isEmpty()
                && !field.schema().isAlwaysCarried()
                && new PropertyPath(field.schema().path())
                        .enclosing().stream().map(PropertyPath::text).anyMatch(dropped::contains));
    }

    Node resolve(BoundField declared, Settings own, LayoutContext context) {
        BoundField field = context.constrained(declared, own);
        if (field.state().absent()) {
            Attributes place = Reactions.of(field, context.inherited());
            return place.get(Reactions.FIELD) == null || context.inherited().get(Setting.PURPOSE) == Purpose.CARRY
                    ? Sequence.EMPTY
                    : new AbsentNode(place);
        } else if (field.schema() instanceof ListField list) {
            return formsets.resolve(field, list, own, context);
        } else if (field.schema() instanceof MapField) {
            return new MapResolver(this).resolve(field, own, context);
        } else if (field.schema() instanceof RangeField) {
            return new RangeResolver(this).resolve(field, own, context);
        } else if (field.state().hidden() || own.get(Setting.HIDDEN, context.inherited())) {
            return new HiddenNode(FieldView.hidden(field), carrier(field, own, context), field);
        }
        FieldSettings settings = context.settings(own);
        PlainTextControl plain = context.style().stencils() ? PlainTextControl.of(field, settings) : null;
        if (plain != null) {
            return new StencilNode(
                    field, plain, () -> control(field, plain.withGaps(field, settings), settings, context));
        }
        FieldView view = new FieldView(field, settings);
        FieldNode node = control(field, view, settings, context);
        SharedOptions.Reference shared = view.sharedOptions();
        return shared == null ? node : Sequence.of(node, SharedOptionsResolver.beside(node, shared, context));
    }

    private FieldNode control(BoundField field, FieldView view, FieldSettings settings, LayoutContext context) {
        Settings own = settings.own();
        ControlView control = view.control();
        FieldNode.AddOns addOns = addOns(control, settings, context);
        return new FieldNode(
                field,
                view.caption(),
                frame(wrapper(view.caption(), control.valid(), own, context), own, context),
                control,
                view.markers(),
                files(field, control, context),
                addOns,
                addOns == null && view.isFloating());
    }

    private @Nullable FilesPart files(BoundField field, ControlView control, LayoutContext context) {
        if (!FileField.holdsFormFiles(field.schema())) {
            return null;
        } else if (field.form().schema().annotation() == null) {
            throw context.mistake("has the FormFile '" + field.path()
                    + "', which Spring's own binder cannot bind. Annotate the class with @CrispyForm.");
        }
        return FileList.of(
                field,
                control.attributes().get("disabled") == null ? control.id() : null,
                layout.components().page());
    }

    /** A hidden input has its condition too, since another field's may read it. */
    private static Attributes carrier(BoundField field, Settings own, LayoutContext context) {
        Attributes attributes = Attributes.id(field.id()).merge(context.attributes(own));
        String when = Reactions.of(field, context.inherited()).get(Reactions.WHEN);
        return when == null ? attributes : attributes.with(Reactions.WHEN, when);
    }

    static FieldFrame frame(Attributes wrapper, Settings own, LayoutContext context) {
        String template = own.find(Setting.TEMPLATE);
        return context.frame(
                wrapper, own, template != null ? template : context.inherited().find(Setting.FIELD_TEMPLATE));
    }

    static Attributes wrapper(Caption caption, boolean valid, Settings own, LayoutContext context) {
        Settings helper = context.inherited();
        return Attributes.id("div_" + caption.id())
                .merge(caption.reactions())
                .addClass(helper.get(Setting.WRAPPER_CLASS))
                .addClass(own.get(Setting.WRAPPER_CLASS))
                .addClass(caption.required() ? own.get(Setting.REQUIRED_CLASS, helper) : "")
                .addClass(
                        !caption.errors().isEmpty()
                                ? own.get(Setting.ERROR_CLASS, helper)
                                : valid ? own.get(Setting.SUCCESS_CLASS, helper) : "");
    }

    private static Button revealButton(ControlView password, BoundForm form) {
        return Layouts.strictButton(form.message("crispy.password.show"))
                .attr("data-crispy-reveal", form.message("crispy.password.hide"))
                .attr("aria-controls", password.id())
                .flag("data-crispy-js", true)
                .flag("hidden", true);
    }

    private FieldNode.@Nullable AddOns addOns(ControlView control, FieldSettings settings, LayoutContext context) {
        CharSequence before = settings.text(Setting.PREPENDED, null);
        CharSequence after = settings.text(Setting.APPENDED, null);
        List<Button> buttons = settings.own().get(Setting.BUTTONS);
        if (control.widget() == Widget.PASSWORD
                && settings.get(Setting.REVEAL_PASSWORD)
                && control.attributes().get("readonly") == null) {
            buttons = Stream.concat(Stream.of(revealButton(control, context.form())), buttons.stream())
                    .toList();
        }
        if (before == null && after == null && buttons.isEmpty()) {
            return null;
        } else if (control.isGroup() || control.widget() == Widget.CHECKBOX) {
            throw context.mistake("attaches text or buttons to '" + control.name()
                    + "', which is a checkbox or a group. Use help(...) there.");
        }
        return new FieldNode.AddOns(
                before, after, layout.all(List.copyOf(buttons), context.with(Setting.SIZE, control.size())));
    }
}

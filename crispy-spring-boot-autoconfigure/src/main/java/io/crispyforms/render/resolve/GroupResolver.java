package io.crispyforms.render.resolve;

import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Container;
import io.crispyforms.layout.MultiField;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.pack.BlockPart;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.render.part.PartType;
import io.crispyforms.render.tree.FieldsetNode;
import io.crispyforms.render.tree.HiddenNode;
import io.crispyforms.render.tree.MultiFieldNode;
import io.crispyforms.render.tree.Node;
import io.crispyforms.render.tree.Sequence;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.Caption;
import io.crispyforms.view.FieldSettings;
import io.crispyforms.view.Reactions;
import io.crispyforms.view.control.KeepMarker;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Resolves several fields under one heading: fieldsets, nested objects and multi-fields. */
record GroupResolver(LayoutResolver layout) {

    Node resolve(Container<?> group, LayoutContext context) {
        Settings own = group.settings();
        String name = group.fieldName();
        BoundField object = name == null ? null : context.find(name);
        if (object != null && ObjectSchema.asFieldset(object.schema()) == null) {
            throw context.mistake(
                    "has multiWidgetField('" + name + "'), which is not a nested object. Use field(...).");
        }
        boolean drawn = object != null
                && (!object.state().absent() || object.form().schema().isLive())
                && !layout.fields().isDropped(object, context)
                && !own.get(Setting.HIDDEN, context.inherited());
        Attributes attributes = context.attributes(own).flag("readonly", false);
        Caption caption = object != null && drawn ? context.caption(object, attributes, own) : null;
        Node body = layout.all(group.children(), inside(group, context));
        if (object != null && !isEmpty(body)) {
            body = Sequence.of(HiddenNode.of(KeepMarker.of(object)), body);
        }
        if (LayoutResolver.isClosedUp(group, body)
                && (caption == null || caption.errors().isEmpty())) {
            return body;
        }
        FieldSettings settings = context.settings(own);
        CharSequence legend =
                caption != null ? caption.label() : Objects.requireNonNullElse(settings.text(Setting.LABEL, null), "");
        if (group instanceof MultiField) {
            Caption shown = caption != null
                    ? caption
                    : new Caption(
                            PropertyPath.ROOT,
                            context.idFor(attributes, "group"),
                            legend,
                            settings.get(Setting.SHOW_LABELS),
                            null,
                            List.of(),
                            holdsRequired(body),
                            Closing.of(body, context));
            return multiField(PartType.MULTI_FIELD, shown, attributes, body, own, context);
        }
        return fieldset(caption, legend, attributes, body, own, context);
    }

    /** What a group passes on to the fields in it. */
    static LayoutContext inside(Container<?> group, LayoutContext context) {
        LayoutContext inside = context.inside(group.settings());
        return group instanceof MultiField
                ? inside.compact(false).with(Setting.LABEL_PLACEHOLDERS, true).with(Setting.SHOW_BOX_LABELS, true)
                : inside;
    }

    static Node fieldset(
            @Nullable Caption caption,
            CharSequence legend,
            Attributes given,
            Node body,
            Settings own,
            LayoutContext context) {
        boolean unseen = Boolean.FALSE.equals(own.find(Setting.SHOW_LABELS));
        Attributes attributes = unseen ? given.with("aria-label", SafeHtml.words(legend)) : given;
        attributes = caption == null
                ? attributes
                : target(caption).merge(attributes).merge(caption.reactions()).addClass(own.get(Setting.WRAPPER_CLASS));
        attributes = attributes.get(Reactions.WHEN) != null ? attributes : attributes.merge(Closing.of(body, context));
        return new FieldsetNode(
                caption, unseen ? "" : legend, context.frame(attributes, own, own.find(Setting.TEMPLATE)), body);
    }

    static Node multiField(
            PartType<BlockPart> type,
            Caption caption,
            Attributes attributes,
            Node body,
            Settings own,
            LayoutContext context) {
        Attributes wrapper =
                FieldResolver.wrapper(caption, false, own, context).with("aria-describedby", caption.describedBy());
        return new MultiFieldNode(
                type,
                caption,
                FieldResolver.frame(wrapper, own, context),
                target(caption).flag("aria-describedby", false).merge(attributes),
                body);
    }

    /** What lets the summary's link, and a screen reader, find a group's own messages. */
    static Attributes target(Caption caption) {
        return Attributes.builder()
                .set("id", caption.id())
                .set("tabindex", caption.errors().isEmpty() ? null : "-1")
                .set("aria-describedby", caption.describedBy())
                .build();
    }

    private static boolean holdsRequired(Node node) {
        BoundField field = node.visible() ? node.field() : null;
        return field != null
                ? field.state().required()
                : node.children().stream().anyMatch(GroupResolver::holdsRequired);
    }

    private static boolean isEmpty(Node node) {
        return node instanceof HiddenNode hidden
                ? hidden.inputs().isEmpty()
                : node instanceof Sequence && node.children().stream().allMatch(GroupResolver::isEmpty);
    }
}

package io.crispyforms.render.write;

import io.crispyforms.form.Widget;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.pack.BlockPart;
import io.crispyforms.pack.FieldErrorsPart;
import io.crispyforms.pack.FieldPart;
import io.crispyforms.pack.FieldsetPart;
import io.crispyforms.pack.FilesPart;
import io.crispyforms.pack.HelpPart;
import io.crispyforms.pack.InputGroupPart;
import io.crispyforms.pack.LabelPart;
import io.crispyforms.render.part.PartType;
import io.crispyforms.render.part.PartWriter;
import io.crispyforms.render.tree.FieldFrame;
import io.crispyforms.render.tree.FieldNode;
import io.crispyforms.render.tree.FieldsetNode;
import io.crispyforms.render.tree.MultiFieldNode;
import io.crispyforms.render.tree.StencilNode;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.view.Caption;
import io.crispyforms.view.ControlView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a field or a group: its label, control and messages as parts, and then the part that holds them. */
record FieldWriter(TreeWriter tree, PartWriter parts) {

    SafeHtml field(FieldNode node) {
        ControlView control = node.addOns() == null
                ? node.control()
                : node.control().withClass(parts.pack().attachedControlClass());
        Caption caption = node.caption();
        FieldFrame frame = node.frame();
        FieldSchema schema = node.field().schema();
        SafeHtml written = parts.control(control, schema.isWidgetNamed() ? null : schema.valueType());
        FieldNode.AddOns addOns = node.addOns();
        if (addOns != null) {
            written = parts.write(
                    PartType.INPUT_GROUP,
                    new InputGroupPart(
                            control.size(), addOns.before(), written, addOns.after(), tree.write(addOns.buttons())));
        }
        FilesPart files = node.files();
        if (files != null) {
            written = SafeHtml.join(List.of(parts.write(PartType.FILES, files), written));
        }
        if (!node.markers().isEmpty()) {
            // Before the control, so that it stays the last child, which a framework's selectors may expect.
            written = SafeHtml.join(List.of(parts.hidden(node.markers(), Attributes.NONE), written));
        }
        boolean box = control.widget() == Widget.CHECKBOX;
        SafeHtml label = box
                ? SafeHtml.EMPTY
                : parts.defer(
                        PartType.LABEL,
                        new LabelPart(
                                Attributes.NONE,
                                control.isGroup() ? null : control.id(),
                                caption.label(),
                                caption.required(),
                                control.labelShown(),
                                node.floating(),
                                frame.look()));
        FieldPart part = new FieldPart(
                control.id(),
                frame.wrapper(),
                frame.look(),
                control.widget(),
                control.isGroup(),
                !box && control.labelShown(),
                node.floating(),
                caption.required(),
                control.invalid(),
                control.valid(),
                label,
                written,
                errors(caption, null, frame.errorsInline()),
                help(caption, frame));
        return parts.write(PartType.FIELD, part, frame.template());
    }

    SafeHtml stencilled(StencilNode node) {
        return parts.stencil(node.control().shape(), () -> field(node.withGaps().get()))
                .fill(
                        parts.writer(),
                        node.field().id(),
                        node.field().name(),
                        node.control().text());
    }

    SafeHtml multiField(MultiFieldNode node) {
        Caption caption = node.caption();
        FieldFrame frame = node.frame();
        SafeHtml control = parts.write(
                node.type(), new BlockPart("div", node.attributes(), frame.look(), tree.write(node.body())));
        SafeHtml label = parts.write(
                PartType.LABEL,
                new LabelPart(
                        Attributes.NONE,
                        null,
                        caption.label(),
                        caption.required(),
                        caption.labelShown(),
                        false,
                        frame.look()));
        FieldPart part = new FieldPart(
                caption.id(),
                frame.wrapper(),
                frame.look(),
                Widget.AUTO,
                true,
                caption.labelShown(),
                false,
                caption.required(),
                !caption.errors().isEmpty(),
                false,
                label,
                control,
                errors(caption, null, frame.errorsInline()),
                help(caption, frame));
        return parts.write(PartType.FIELD, part, frame.template());
    }

    SafeHtml fieldset(FieldsetNode node) {
        FieldFrame frame = node.frame();
        FieldsetPart part = new FieldsetPart(
                frame.wrapper(),
                node.legend(),
                errors(node.caption(), null, frame.errorsInline()),
                help(node.caption(), frame),
                tree.write(node.body()));
        return parts.write(PartType.FIELDSET, part, frame.template());
    }

    SafeHtml errors(@Nullable Caption caption, @Nullable CharSequence title, boolean inline) {
        if (caption != null && caption.errors().isEmpty() && caption.isLive()) {
            return parts.writer()
                    .open("div")
                    .attr("id", caption.errorsId())
                    .flag("hidden", true)
                    .close("div")
                    .take();
        }
        return caption == null || caption.errors().isEmpty()
                ? SafeHtml.EMPTY
                : parts.write(
                        PartType.FIELD_ERRORS,
                        new FieldErrorsPart(caption.errorsId(), title, caption.errors(), inline));
    }

    SafeHtml help(@Nullable Caption caption, FieldFrame frame) {
        return caption == null || caption.help() == null
                ? SafeHtml.EMPTY
                : parts.write(PartType.HELP, new HelpPart(caption.helpId(), caption.help(), frame.helpInline()));
    }
}

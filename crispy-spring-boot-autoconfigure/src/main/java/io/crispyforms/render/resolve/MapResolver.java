package io.crispyforms.render.resolve;

import io.crispyforms.binding.wire.Marker;
import io.crispyforms.binding.wire.SeenRows;
import io.crispyforms.html.Attributes;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.render.tree.HiddenNode;
import io.crispyforms.render.tree.Node;
import io.crispyforms.render.tree.Sequence;
import io.crispyforms.schema.MapField;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.RowFingerprint;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.Caption;
import io.crispyforms.view.HiddenInput;
import io.crispyforms.view.control.KeepMarker;
import java.util.ArrayList;
import java.util.List;

/** Resolves a map as a fieldset with a field for each entry, labelled by its key. */
record MapResolver(FieldResolver fields) {

    Node resolve(BoundField map, Settings own, LayoutContext context) {
        LayoutContext inside = context.inside(own);
        List<Node> nodes = new ArrayList<>();
        List<SeenRows.Row> keys = new ArrayList<>();
        map.entries().forEach((key, entry) -> {
            keys.add(new SeenRows.Row(
                    RowFingerprint.hash(List.of(entry.path().last().text())), keys.size()));
            if (!fields.placed().isInBody(entry.path())) {
                nodes.add(entry(
                        entry, Settings.NONE.with(Setting.LABEL, map.form().label(map.schema(), key)), inside));
            }
        });
        boolean canLoseKeys = !keys.isEmpty()
                && !((MapField) map.schema()).hasEnumKeys()
                && !map.state().readOnly()
                && !map.form().isInUrl();
        if (canLoseKeys) {
            nodes.add(
                    0,
                    HiddenNode.of(List.of(new HiddenInput(
                            Marker.SEEN.of(map.name()), SeenRows.write(List.of(new SeenRows(List.of(), keys)))))));
        }
        Node body = Sequence.of(nodes);
        Attributes attributes = context.attributes(own).flag("readonly", false);
        Caption caption = context.caption(map, attributes, own);
        return body.visible() || !caption.errors().isEmpty()
                ? GroupResolver.fieldset(caption, caption.label(), attributes, body, own, context)
                : body;
    }

    private Node entry(BoundField entry, Settings label, LayoutContext context) {
        if (ObjectSchema.asFieldset(entry.schema()) == null) {
            return fields.resolve(entry, label, context);
        }
        Node body = fields.placed()
                .row(() -> fields.layout()
                        .all(fields.layouts().rowLayout(entry.schema()).children(), context.inObject(entry.object())));
        Node kept = Sequence.of(HiddenNode.of(KeepMarker.of(entry)), body);
        Caption caption = context.caption(entry, Attributes.NONE, label);
        return body.visible()
                ? GroupResolver.fieldset(caption, caption.label(), Attributes.NONE, kept, label, context)
                : kept;
    }
}

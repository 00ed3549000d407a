package io.crispyforms.render.resolve;

import io.crispyforms.html.Attributes;
import io.crispyforms.layout.Purpose;
import io.crispyforms.layout.Setting;
import io.crispyforms.render.tree.AbsentNode;
import io.crispyforms.render.tree.BlockNode;
import io.crispyforms.render.tree.ColumnNode;
import io.crispyforms.render.tree.FieldNode;
import io.crispyforms.render.tree.FieldsetNode;
import io.crispyforms.render.tree.FormsetNode;
import io.crispyforms.render.tree.MultiFieldNode;
import io.crispyforms.render.tree.Node;
import io.crispyforms.render.tree.OtherOptionNode;
import io.crispyforms.render.tree.Sequence;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.view.Caption;
import io.crispyforms.view.Reactions;
import java.util.Comparator;

/** A row, a column or a fieldset closes up while all that it holds is hidden by conditions. */
final class Closing {
    private Closing() {}

    /** What there is to see in a tree, from least to most. */
    private enum Sight {
        NOTHING,
        HIDDEN_NOW,
        SHOWN_NOW,
        ALWAYS
    }

    /** The attributes for the element around a tree. */
    static Attributes of(Node body, LayoutContext context) {
        FormSchema schema = context.form().schema();
        Sight sight = context.inherited().get(Setting.PURPOSE) == Purpose.EDIT
                        && (schema.hasConditions() || (schema.isLive() && schema.rules() != null))
                ? sight(body, schema)
                : Sight.ALWAYS;
        return sight == Sight.ALWAYS || sight == Sight.NOTHING
                ? Attributes.NONE
                : Attributes.builder()
                        .flag("data-crispy-closes", true)
                        .flag("hidden", sight == Sight.HIDDEN_NOW)
                        .build();
    }

    private static Sight sight(Node node, FormSchema schema) {
        Caption caption = node.caption();
        Attributes own = node instanceof AbsentNode absent
                ? absent.attributes()
                : caption == null ? Attributes.NONE : caption.reactions();
        boolean control = node instanceof FieldNode || node instanceof FormsetNode || node instanceof AbsentNode;
        if (!node.visible() || node instanceof OtherOptionNode) {
            return Sight.NOTHING;
        } else if (own.get(Reactions.WHEN) != null || (control && schema.isLive() && schema.rules() != null)) {
            return own.get("hidden") != null ? Sight.HIDDEN_NOW : Sight.SHOWN_NOW;
        } else if (node instanceof Sequence
                || node instanceof BlockNode
                || node instanceof ColumnNode
                || node instanceof FieldsetNode
                || node instanceof MultiFieldNode) {
            return node.children().stream()
                    .map(child -> sight(child, schema))
                    .max(Comparator.naturalOrder())
                    .orElse(Sight.NOTHING);
        }
        return Sight.ALWAYS;
    }
}

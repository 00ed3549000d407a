package io.crispyforms.render.tree;

import io.crispyforms.view.BoundField;
import io.crispyforms.view.Caption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of a form, with everything decided but its markup. */
public sealed interface Node
        permits Sequence,
                FieldNode,
                StencilNode,
                HiddenNode,
                MarkupNode,
                ButtonNode,
                AlertNode,
                BlockNode,
                ColumnNode,
                FieldsetNode,
                MultiFieldNode,
                PanelsNode,
                PanelNode,
                ModalNode,
                FormsetNode,
                OtherOptionNode,
                AbsentNode,
                DisplayNode,
                WrittenNode,
                RowNode {

    /** False for hidden inputs and for nothing, around which no row, column or fieldset is drawn. */
    default boolean visible() {
        return true;
    }

    /** The nodes inside, in the order of the page. */
    default List<? extends Node> children() {
        return List.of();
    }

    /** What the node itself says about a field, an object or a list. */
    default @Nullable Caption caption() {
        return null;
    }

    /** The field whose value the node itself holds. */
    default @Nullable BoundField field() {
        return null;
    }

    /** The captions in this tree that show errors, in the order of the page. */
    default List<Caption> errorPlaces() {
        List<Caption> places = new ArrayList<>();
        collectErrorPlaces(this, places);
        return places;
    }

    private static void collectErrorPlaces(Node node, List<Caption> places) {
        if (node instanceof WrittenNode written) {
            places.addAll(written.errorPlaces());
        }
        Caption caption = node.caption();
        if (caption != null && !caption.errors().isEmpty()) {
            places.add(caption);
        }
        node.children().forEach(child -> collectErrorPlaces(child, places));
    }
}

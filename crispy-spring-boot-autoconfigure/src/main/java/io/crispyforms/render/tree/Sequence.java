package io.crispyforms.render.tree;

import java.util.List;

/** Nodes one after another, with no markup around them. */
public record Sequence(List<Node> children, boolean visible) implements Node {

    public static final Node EMPTY = new Sequence(List.of(), false);

    public static Node of(Node... nodes) {
        return of(List.of(nodes));
    }

    public static Node of(List<Node> nodes) {
        boolean visible = false;
        for (Node node : nodes) {
            visible |= node.visible();
        }
        return nodes.size() == 1 ? nodes.get(0) : new Sequence(nodes, visible);
    }
}

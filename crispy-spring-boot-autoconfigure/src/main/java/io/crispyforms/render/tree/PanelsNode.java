package io.crispyforms.render.tree;

import io.crispyforms.html.Attributes;
import io.crispyforms.pack.Look;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tabs or an accordion.
 *
 * @param open the indexes of the panels that are open at first
 * @param exclusive whether only one can be open
 */
public record PanelsNode(
        boolean tabs,
        boolean pills,
        String id,
        Attributes attributes,
        Look look,
        @Nullable String template,
        List<PanelNode> children,
        Set<Integer> open,
        boolean exclusive)
        implements Node {}

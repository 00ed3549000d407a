package io.crispyforms.render.tree;

import io.crispyforms.html.Attributes;
import io.crispyforms.pack.Look;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tabs or an accordion.
 *
 * @param open the index of the panel that is open at first, or -1
 */
public record PanelsNode(
        boolean tabs,
        boolean pills,
        String id,
        Attributes attributes,
        Look look,
        @Nullable String template,
        List<PanelNode> children,
        int open)
        implements Node {}

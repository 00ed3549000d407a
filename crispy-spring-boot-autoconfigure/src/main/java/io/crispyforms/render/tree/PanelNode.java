package io.crispyforms.render.tree;

import io.crispyforms.html.Attributes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tab, a group of an accordion, or the content of a dialog.
 *
 * @param invalid whether it holds an error
 */
public record PanelNode(
        String id,
        Attributes attributes,
        CharSequence title,
        CharSequence trigger,
        String closeLabel,
        String titleClass,
        boolean footer,
        boolean invalid,
        @Nullable String template,
        Node body)
        implements Node {

    @Override
    public List<Node> children() {
        return List.of(body);
    }
}

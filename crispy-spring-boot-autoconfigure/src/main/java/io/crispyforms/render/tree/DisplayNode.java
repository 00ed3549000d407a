package io.crispyforms.render.tree;

import io.crispyforms.html.Attributes;
import io.crispyforms.pack.FilesPart;
import io.crispyforms.pack.StepsPart;
import io.crispyforms.view.Caption;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A piece of an object that is shown for reading. */
public sealed interface DisplayNode extends Node {

    /**
     * Values under a heading.
     *
     * @param caption holds the errors of a nested object or a map; null for any other section
     * @param action a link or button that changes them
     */
    record Section(
            Attributes attributes,
            CharSequence title,
            int level,
            @Nullable Caption caption,
            Node action,
            Node body) implements DisplayNode {
        @Override
        public List<Node> children() {
            return List.of(action, body);
        }
    }

    /**
     * One field's value.
     *
     * @param column what the value has in common with those above and below it in a table
     * @param content its text, its files or a table
     * @param empty whether the content only says that there is no value
     * @param action the link to where its errors can be mended
     */
    record Value(Attributes attributes, Object column, Caption caption, Node content, boolean empty, Node action)
            implements DisplayNode {
        @Override
        public List<Node> children() {
            return List.of(content);
        }
    }

    /** The rows of a formset. A row may lack a cell. */
    record Table(Attributes attributes, Map<Object, CharSequence> columns, List<Map<Object, Value>> rows)
            implements DisplayNode {
        @Override
        public List<Node> children() {
            return rows.stream().<Node>flatMap(row -> row.values().stream()).toList();
        }
    }

    /** The files of a field. */
    record Files(FilesPart part) implements DisplayNode {}

    /** The progress of a form in steps. */
    record Progress(StepsPart part) implements DisplayNode {}
}

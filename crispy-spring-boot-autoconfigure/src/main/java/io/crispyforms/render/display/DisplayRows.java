package io.crispyforms.render.display;

import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.LayoutObject;
import io.crispyforms.layout.Settings;
import io.crispyforms.render.resolve.LayoutContext;
import io.crispyforms.render.resolve.LayoutPlace;
import io.crispyforms.render.tree.DisplayNode;
import io.crispyforms.render.tree.Node;
import io.crispyforms.render.tree.RowNode;
import io.crispyforms.render.tree.Sequence;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.SingleField;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.Caption;
import io.crispyforms.view.RowView;
import io.crispyforms.view.display.ReadableText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Resolves a formset for reading. Rows that only wait to be filled in are left out. */
record DisplayRows(DisplayResolver display, BoundField list, Settings own, LayoutContext context) {

    private List<BoundField> rows() {
        List<@Nullable Object> values = list.rowValues();
        BitSet placeholders = list.placeholderRows();
        return IntStream.range(0, values.size())
                .mapToObj(i -> list.row(i, values.get(i)))
                // A row of zeros and unticked boxes may be data.
                .filter(row -> !row.state().absent()
                        && !(placeholders.get(
                                        Objects.requireNonNull(row.path().last().index())
                                                .intValue())
                                && !hasValue(row)))
                .toList();
    }

    private static boolean hasValue(BoundField row) {
        ObjectSchema object = ObjectSchema.asFieldset(row.schema());
        return object != null && object.showsText(row.value());
    }

    /** A list of single values. */
    Node values(Caption caption) {
        List<BoundField> rows = rows();
        List<String> texts = rows.stream()
                .flatMap(row -> row.schema() instanceof SingleField
                        ? ReadableText.of(row).stream()
                        : Stream.of("low", "high")
                                .map(end -> String.join(
                                        "",
                                        ReadableText.of(Objects.requireNonNull(
                                                row.object().find(end)))))
                                .reduce((low, high) -> low + " – " + high)
                                .stream())
                .toList();
        return display.value(
                list,
                DisplayResolver.withErrorsOf(rows, caption),
                DisplayResolver.texts(texts, Settings.NONE, context),
                own,
                context);
    }

    /** Every field gets a column, whatever the row's layout puts it in. Null if there is no row. */
    @Nullable
    Node table(Caption caption) {
        Map<Object, CharSequence> columns = new LinkedHashMap<>();
        List<Map<Object, DisplayNode.Value>> cells = new ArrayList<>();
        List<BoundField> rows = rows();
        for (BoundField row : rows) {
            RowView view = new RowView(cells.size(), cells.size() == rows.size() - 1, row.value(), null);
            Map<Object, DisplayNode.Value> own = new LinkedHashMap<>();
            List<LayoutObject> objects = LayoutPlace.rowLayout(
                    this.own, Objects.requireNonNull(row.schema().inner()), view);
            collect(display.layout().all(objects, context.inRow(row.object(), view)), "", own, columns);
            Caption whole = DisplayResolver.caption(row, Settings.NONE, context);
            if (!whole.errors().isEmpty()) {
                columns.put(RowNode.WHOLE, list.form().message("crispy.formset.details"));
                own.put(RowNode.WHOLE, display.value(row, whole, Sequence.EMPTY, Settings.NONE, context));
            }
            cells.add(own);
        }
        Attributes named = Attributes.builder()
                .set("role", "group")
                .set("tabindex", "0")
                .set("aria-label", SafeHtml.words(caption.label()))
                .build();
        return columns.isEmpty() ? null : new DisplayNode.Table(named, columns, cells);
    }

    /** @param within the titles of the nested objects around the node, which tell two columns of one name apart */
    private static void collect(
            Node node, String within, Map<Object, DisplayNode.Value> cells, Map<Object, CharSequence> columns) {
        if (node instanceof DisplayNode.Value value) {
            Object column = List.of(within, value.column());
            cells.put(column, value);
            columns.putIfAbsent(column, within + SafeHtml.words(value.caption().label()));
            return;
        }
        String inner = node instanceof DisplayNode.Section section && section.caption() != null
                ? within + SafeHtml.words(section.title()) + ", "
                : within;
        node.children().forEach(child -> collect(child, inner, cells, columns));
    }
}

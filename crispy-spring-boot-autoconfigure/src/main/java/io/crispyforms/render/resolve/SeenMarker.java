package io.crispyforms.render.resolve;

import io.crispyforms.binding.RowOrigin;
import io.crispyforms.binding.wire.Marker;
import io.crispyforms.binding.wire.SeenRows;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.render.tree.FormsetNode;
import io.crispyforms.render.tree.Node;
import io.crispyforms.render.tree.RowNode;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ListField;
import io.crispyforms.schema.RowFingerprint;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.BoundForm;
import io.crispyforms.view.HiddenInput;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The marker that tells the binder which rows of a list the page has shown. */
final class SeenMarker {

    private SeenMarker() {}

    /** @param samples rows that between them have every layout that a row of this list has */
    static List<HiddenInput> of(BoundField list, ListField schema, Map<PropertyPath, RowNode> samples) {
        BoundForm form = list.form();
        SeenRows loaded = form.input().loadedRows(list.path());
        boolean byPlace = loaded == null && form.input().hasRows(list.path());
        if (byPlace
                || list.state().readOnly()
                || form.isInUrl()
                || form.schema().annotation() == null) {
            return List.of();
        }
        Set<String> shownFields = new LinkedHashSet<>(shownInAll(samples));
        int rows = Math.max(
                list.rowValues().size(), loaded == null ? 0 : loaded.rows().size());
        shownFields.removeIf(path ->
                form.states().hasPolicy() && IntStream.range(0, rows).anyMatch(row -> mayBeSecret(list, row, path)));
        RowFingerprint fingerprint = new RowFingerprint(schema, shownFields, form.region());
        List<@Nullable Object> values = list.rowValues();
        List<SeenRows.Row> shown = new ArrayList<>(values.size());
        List<SeenRows.Row> before = new ArrayList<>(loaded == null ? List.of() : loaded.rows());
        for (int i = 0; i < values.size(); i++) {
            shown.add(new SeenRows.Row(fingerprint.of(values.get(i)), i));
            RowOrigin origin =
                    loaded == null ? null : list.row(i, values.get(i)).origin();
            if (origin != null && origin.loaded() >= 0 && origin.loaded() < before.size()) {
                before.set(
                        origin.loaded(),
                        new SeenRows.Row(before.get(origin.loaded()).fingerprint(), i));
            }
        }
        SeenRows now = new SeenRows(List.copyOf(fingerprint.fields().keySet()), shown);
        List<SeenRows> states = Stream.of(now, loaded == null ? now : new SeenRows(loaded.fields(), before))
                .distinct()
                .toList();
        return List.of(new HiddenInput(Marker.SEEN.of(list.name()), SeenRows.write(states)));
    }

    /** The binder passes over a marker that speaks of such a value. */
    private static boolean mayBeSecret(BoundField list, int row, String path) {
        return new PropertyPath(path)
                .enclosing().stream().filter(step -> !step.isRoot()).anyMatch(step -> {
                    FieldSchema field =
                            list.form().schema().root().find(list.schema().path() + "." + step);
                    return field != null
                            && list.form()
                                    .states()
                                    .mayBeSecret(
                                            field,
                                            list.loadedPath().element(row).child(step.text()));
                });
    }

    /** A value that the page does not show must not go into it, even as a hash. */
    private static Set<String> shownInAll(Map<PropertyPath, RowNode> samples) {
        Set<String> common = null;
        for (Map.Entry<PropertyPath, RowNode> sample : samples.entrySet()) {
            Set<String> shown = new LinkedHashSet<>();
            collect(sample.getValue(), sample.getKey() + ".", shown);
            if (common != null) {
                shown.retainAll(common);
            }
            common = shown;
        }
        return common == null ? Set.of() : common;
    }

    private static void collect(Node node, String row, Set<String> shown) {
        BoundField field = node.field();
        if (field != null && field.path().text().startsWith(row)) {
            shown.add(field.path().text().substring(row.length()));
        } else if (!(node instanceof FormsetNode)) {
            node.children().forEach(child -> collect(child, row, shown));
        }
    }
}

package io.crispyforms.render.resolve;

import io.crispyforms.binding.wire.Marker;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Layouts;
import io.crispyforms.layout.Purpose;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.render.tree.FormsetNode;
import io.crispyforms.render.tree.HiddenNode;
import io.crispyforms.render.tree.Node;
import io.crispyforms.render.tree.RowNode;
import io.crispyforms.render.tree.Sequence;
import io.crispyforms.render.tree.WrittenNode;
import io.crispyforms.schema.ListField;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.Caption;
import io.crispyforms.view.HiddenInput;
import io.crispyforms.view.RowView;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** Resolves a list as a formset: its rows, blank rows to fill in, and the row that {@code crispy.js} copies. */
final class FormsetResolver {

    /** How many rows of a formset stay in the tree. Later ones are written at once. */
    private static final int KEPT_ROWS = 50;

    private final WrittenNode.RowWriters rowWriters;
    private final LayoutResolver layout;
    private final PlacedFields placed;
    private final DerivedLayouts layouts;
    private final int maxRows;

    /** How many more rows the server would bind, over all the formsets of this form. */
    private int room;

    /** How many formsets are being resolved, one inside the other. */
    private int open;

    FormsetResolver(
            LayoutResolver layout,
            PlacedFields placed,
            DerivedLayouts layouts,
            int maxRows,
            WrittenNode.RowWriters rowWriters) {
        this.rowWriters = rowWriters;
        this.layout = layout;
        this.placed = placed;
        this.layouts = layouts;
        this.maxRows = maxRows;
        this.room = maxRows;
    }

    Node resolve(BoundField list, ListField schema, Settings own, LayoutContext context) {
        open++;
        Node formset;
        try {
            formset = formset(list, schema, own, context);
        } finally {
            open--;
        }
        return open > 0 ? formset : Sequence.of(formset, SharedOptionsResolver.lists(list.form()));
    }

    private Node formset(BoundField list, ListField schema, Settings own, LayoutContext context) {
        Attributes given = context.attributes(own);
        boolean hidden =
                own.get(Setting.HIDDEN, context.inherited()) || list.state().hidden();
        boolean carried = context.inherited().get(Setting.PURPOSE) == Purpose.CARRY
                && !own.get(Setting.HIDDEN)
                && !list.state().hidden();
        boolean editable = (!hidden || carried)
                && !list.state().readOnly()
                && given.get("readonly") == null
                && given.get("disabled") == null
                && !context.inherited().get(Setting.LOCKED)
                && list.form().isResizable(list);
        List<@Nullable Object> values = list.rowValues();
        boolean canAdd = editable && own.get(Setting.CAN_ADD);
        // Where no row can be added, none may be dropped for being blank.
        BitSet placeholders = canAdd ? list.placeholderRows() : new BitSet();
        int total = values.size()
                + (editable && !hidden && (canAdd || own.find(Setting.EXTRA) != null)
                        ? blankRows(list, own, values.size(), placeholders)
                        : 0);
        RowResolver resolver = new RowResolver(layout, layouts, list, schema, own, context.inside(own), editable);
        List<Node> rows = new ArrayList<>(total);
        boolean alike = own.find(Setting.ROW_CHOOSER) == null
                && list.form().states().rules().hidden().stream().noneMatch(path -> path.contains("["));
        Supplier<Function<RowNode, SafeHtml>> writer = SingletonSupplier.<Function<RowNode, SafeHtml>>of(
                () -> rowWriters.forRows(resolver.isTable(), resolver.columns().keySet(), resolver.buttons()))::obtain;
        Map<PropertyPath, RowNode> samples = new LinkedHashMap<>();
        for (int i = 0; i < total; i++) {
            BoundField found = i < values.size() ? list.row(i, values.get(i)) : list.blankRow(String.valueOf(i));
            BoundField row = placeholders.get(i) ? found.asBlank() : found;
            if (row.state().absent()) {
                continue;
            }
            RowView view = new RowView(i, i == total - 1, row.isBlank() ? null : row.value(), null);
            RowNode node = placed.row(() -> resolver.resolve(row, view));
            rows.add(i < KEPT_ROWS || hidden || !alike ? node : WrittenNode.of(node, writer.get()));
            if (samples.isEmpty() || (i < values.size() && !alike)) {
                samples.put(row.path(), node);
            }
        }
        room -= total;
        String token = "__row" + context.depth() + "__";
        FormsetNode.Adder adder = canAdd && !hidden
                ? adder(resolver, list.blankRow(token), new RowView(total, true, null, token), own, context)
                : null;
        if (samples.isEmpty() && adder != null) {
            samples.put(list.path().element(token), adder.template());
        }
        Node markers = Sequence.of(
                orderMarker(list, own),
                HiddenNode.of(
                        list.isBlank()
                                ? initialRows(list, schema, placeholders)
                                : SeenMarker.of(list, schema, samples)));
        if (hidden) {
            return new Sequence(
                    Stream.concat(Stream.of(markers), rows.stream().flatMap(row -> row.children().stream()))
                            .toList(),
                    false);
        }
        Caption caption = context.caption(list, given, own);
        Attributes attributes = forScript(list, token, total)
                .merge(GroupResolver.target(caption))
                .merge(caption.reactions())
                .merge(given)
                .flag("readonly", false);

        return new FormsetNode(
                caption,
                context.frame(attributes, own, own.find(Setting.TEMPLATE)),
                caption.errors().isEmpty() ? null : context.formsetErrorTitle(),
                resolver.isTable(),
                resolver.columns(),
                rows,
                values.size(),
                resolver.buttons(),
                markers,
                adder);
    }

    private Attributes forScript(BoundField list, String token, int total) {
        return Attributes.builder()
                .set("data-crispy-formset", list.name())
                .set("data-crispy-token", token)
                .set("data-crispy-next-row", total)
                .set("data-crispy-min", list.constraints().minSize())
                .set("data-crispy-max", Math.min(list.constraints().maxSize(), maxRows))
                .set("data-crispy-limit", maxRows)
                .build();
    }

    /** The rows that a list in a blank row starts with count once that row is filled in, though they are untouched. */
    private static List<HiddenInput> initialRows(BoundField list, ListField schema, BitSet placeholders) {
        boolean marked = schema.rowObject() != null
                && !list.form().isInUrl()
                && list.form().schema().annotation() != null;
        return IntStream.range(0, marked ? list.rowValues().size() : 0)
                .filter(i -> !placeholders.get(i))
                .mapToObj(
                        i -> new HiddenInput(Marker.INITIAL.of(list.row(i, null).name()), Marker.ON))
                .toList();
    }

    /** Enough to reach the minimum, and never more than the server would take. Placeholders at the end count as blank. */
    private int blankRows(BoundField list, Settings own, int existing, BitSet placeholders) {
        int spare = existing - 1 - placeholders.previousClearBit(existing - 1);
        int wanted = Math.max(own.get(Setting.EXTRA) - spare, list.constraints().minSize() - existing);
        return Math.max(0, Math.min(wanted, Math.min(list.constraints().maxSize(), room) - existing));
    }

    /** The template is not posted, so the lists in it take up no room. */
    private FormsetNode.Adder adder(
            RowResolver resolver, BoundField row, RowView view, Settings own, LayoutContext context) {
        int before = room;
        RowNode template = placed.row(() -> resolver.resolve(row, view));
        room = before;
        CharSequence label =
                Objects.requireNonNullElse(own.find(Setting.ADD_LABEL), Layouts.message("crispy.formset.add"));
        return new FormsetNode.Adder(
                layout.one(Layouts.strictButton(label).flag("data-crispy-add", true), context), template);
    }

    private static Node orderMarker(BoundField list, Settings own) {
        boolean carriesOrder = Boolean.TRUE.equals(own.find(Setting.CAN_REORDER));
        if (list.state().readOnly() || !(carriesOrder || list.form().needsPresenceMarker(list.schema()))) {
            return Sequence.EMPTY;
        }
        return new HiddenNode(
                List.of(new HiddenInput(Marker.ROWS.of(list.name()), Marker.ON)),
                Attributes.builder().flag("data-crispy-order", true).build(),
                null);
    }
}

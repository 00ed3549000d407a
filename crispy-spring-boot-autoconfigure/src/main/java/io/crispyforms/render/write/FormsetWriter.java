package io.crispyforms.render.write;

import io.crispyforms.html.SafeHtml;
import io.crispyforms.pack.FormsetPart;
import io.crispyforms.pack.FormsetRowPart;
import io.crispyforms.render.part.PartType;
import io.crispyforms.render.part.PartWriter;
import io.crispyforms.render.tree.FormsetNode;
import io.crispyforms.render.tree.Node;
import io.crispyforms.render.tree.RowNode;
import io.crispyforms.render.tree.Sequence;
import io.crispyforms.view.Caption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Writes one formset and its rows, with the hooks that {@code crispy.js} looks for. */
final class FormsetWriter {

    private final TreeWriter tree;
    private final PartWriter parts;
    private final FieldWriter fields;
    private final boolean table;
    private final List<Object> columns;
    private final SafeHtml buttons;

    FormsetWriter(
            TreeWriter tree, PartWriter parts, FieldWriter fields, boolean table, Set<Object> columns, Node buttons) {
        this.tree = tree;
        this.parts = parts;
        this.fields = fields;
        this.table = table;
        List<Object> keys =
                columns.stream().filter(key -> !key.equals(FormsetNode.ACTIONS)).toList();
        this.columns = keys.isEmpty() ? List.of(RowNode.WHOLE) : keys;
        this.buttons = buttons.visible() ? forScript(buttons) : SafeHtml.EMPTY;
    }

    SafeHtml write(FormsetNode formset) {
        Caption caption = formset.caption();
        SafeHtml rows = SafeHtml.join(formset.rows().stream()
                .map(row -> row instanceof RowNode own ? row(own) : tree.write(row))
                .toList());
        SafeHtml footer = tree.write(formset.markers());
        FormsetNode.Adder adder = formset.adder();
        if (adder != null) {
            SafeHtml row = row(adder.template());
            SafeHtml template = parts.writer()
                    .open("template")
                    .flag("data-crispy-template", true)
                    .write(row)
                    .close("template")
                    .take();
            footer = SafeHtml.join(List.of(footer, template, forScript(adder.button())));
        }
        FormsetPart part = new FormsetPart(
                formset.frame().wrapper(),
                caption.label(),
                caption.labelShown(),
                caption.required(),
                fields.errors(caption, formset.errorTitle(), false),
                fields.help(caption, formset.frame()),
                formset.table(),
                List.copyOf(formset.columns().values()),
                rows,
                footer);
        return parts.write(PartType.FORMSET, part, formset.frame().template());
    }

    SafeHtml row(RowNode row) {
        List<SafeHtml> cells = new ArrayList<>(columns.size());
        for (Object column : columns) {
            Node cell = row.cells().getOrDefault(column, Sequence.EMPTY);
            cells.add(tree.write(cells.isEmpty() ? Sequence.of(row.hidden(), cell) : cell));
        }
        return parts.write(
                PartType.FORMSET_ROW,
                new FormsetRowPart(
                        row.attributes(),
                        table,
                        row.title(),
                        fields.errors(row.caption(), null, row.errorsInline()),
                        cells,
                        actions(row)));
    }

    private SafeHtml actions(RowNode row) {
        if (row.removeBox() == null) {
            return buttons;
        }
        SafeHtml box = parts.write(PartType.CONTROL, row.removeBox());
        return parts.writer()
                .open("div")
                .flag("data-crispy-no-js", true)
                .write(box)
                .close("div")
                .write(buttons)
                .take();
    }

    /** Hidden until the script shows it. */
    private SafeHtml forScript(Node node) {
        SafeHtml html = tree.write(node);
        return parts.writer()
                .open("div")
                .flag("data-crispy-js", true)
                .flag("hidden", true)
                .write(html)
                .close("div")
                .take();
    }
}

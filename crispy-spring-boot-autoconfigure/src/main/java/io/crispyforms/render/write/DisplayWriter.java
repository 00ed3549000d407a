package io.crispyforms.render.write;

import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.pack.DisplayPart;
import io.crispyforms.pack.DisplayTablePart;
import io.crispyforms.pack.DisplayValuePart;
import io.crispyforms.render.part.PartType;
import io.crispyforms.render.part.PartWriter;
import io.crispyforms.render.tree.DisplayNode;
import io.crispyforms.view.Caption;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes what is shown for reading. */
record DisplayWriter(TreeWriter tree, PartWriter parts) {

    SafeHtml write(DisplayNode node) {
        if (node instanceof DisplayNode.Section section) {
            return parts.write(
                    PartType.DISPLAY,
                    new DisplayPart(
                            section.attributes(),
                            SafeHtml.of(section.title()),
                            section.level(),
                            tree.write(section.action()),
                            errors(section.caption()),
                            tree.write(section.body())));
        } else if (node instanceof DisplayNode.Value value) {
            return value(value, SafeHtml.of(value.caption().label()));
        } else if (node instanceof DisplayNode.Table table) {
            List<List<SafeHtml>> rows = table.rows().stream()
                    .map(row -> table.columns().keySet().stream()
                            .map(row::get)
                            .map(cell -> cell == null ? SafeHtml.EMPTY : value(cell, null))
                            .toList())
                    .toList();
            return parts.write(
                    PartType.DISPLAY_TABLE,
                    new DisplayTablePart(
                            table.attributes(),
                            table.columns().values().stream()
                                    .<CharSequence>map(SafeHtml::of)
                                    .toList(),
                            rows));
        }
        return node instanceof DisplayNode.Files files
                ? parts.write(PartType.FILES, files.part())
                : parts.write(PartType.STEPS, ((DisplayNode.Progress) node).part());
    }

    private SafeHtml value(DisplayNode.Value value, @Nullable CharSequence label) {
        return parts.write(
                PartType.DISPLAY_VALUE,
                new DisplayValuePart(
                        value.attributes(),
                        label,
                        tree.write(value.content()),
                        value.empty(),
                        value.content() instanceof DisplayNode.Table,
                        errors(value.caption()),
                        tree.write(value.action())));
    }

    /** A pack shows a field's errors only beside an invalid control, so these have markup of their own. */
    private SafeHtml errors(@Nullable Caption caption) {
        HtmlWriter out = parts.writer();
        (caption == null ? List.<String>of() : caption.errors())
                .forEach(error ->
                        out.open("p").css("crispy-display-error").write(error).close("p"));
        return out.take();
    }
}

package io.crispyforms.view;

import io.crispyforms.Internal;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.FormsetRow;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A formset row's place among the others.
 *
 * @param token what stands for the index in the row that JavaScript copies; null in every other row
 */
@Internal
public record RowView(
        int index,
        boolean last,
        @Nullable Object item,
        @Nullable String token) implements FormsetRow {

    /**
     * A row's number or index.
     *
     * @param text for attributes, where it is filled in once
     * @param live for content, where {@code crispy.js} keeps it right as rows come, go and move
     */
    public record Position(String text, SafeHtml live) {}

    public Position position(boolean fromOne) {
        String number = String.valueOf(fromOne ? number() : index);
        SafeHtml live = new HtmlWriter()
                .open("span")
                .attr("data-crispy-position", fromOne ? "1" : "0")
                .write(number)
                .close("span")
                .take();
        return new Position(token == null ? number : fromOne ? token + "n" : token, live);
    }

    Map<String, @Nullable Object> variables() {
        Map<String, @Nullable Object> variables = new HashMap<>(Map.of("first", first(), "last", last));
        variables.put("item", item);
        return variables;
    }
}

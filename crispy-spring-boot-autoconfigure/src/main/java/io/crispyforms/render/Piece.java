package io.crispyforms.render;

import io.crispyforms.html.SafeHtml;
import java.util.ArrayList;
import java.util.List;

/**
 * Something rendered.
 *
 * @param visible false for hidden inputs and for nothing, around which no row, column or fieldset is drawn
 */
record Piece(SafeHtml html, boolean visible) {

    static final Piece NOTHING = new Piece(SafeHtml.EMPTY, false);

    static Piece visible(SafeHtml html) {
        return new Piece(html, true);
    }

    static Piece join(List<Piece> pieces) {
        List<SafeHtml> html = new ArrayList<>(pieces.size());
        boolean visible = false;
        for (Piece piece : pieces) {
            html.add(piece.html);
            visible |= piece.visible;
        }
        return new Piece(SafeHtml.join(html), visible);
    }
}

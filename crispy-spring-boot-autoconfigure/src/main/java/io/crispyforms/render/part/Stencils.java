package io.crispyforms.render.part;

import io.crispyforms.html.SafeHtml;
import io.crispyforms.html.Stencil;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The stencils that have been cut in an application. They hold nothing that a visitor has typed. */
final class Stencils {
    /** A layout that is made for each request may give its fields ever new labels. */
    private static final int MOST = 2048;

    private static final int LONGEST = 4096;

    private final Map<Object, Stencil> byShape = new ConcurrentHashMap<>();

    Stencil of(Object shape, Supplier<SafeHtml> withGaps) {
        Stencil stencil = byShape.get(shape);
        if (stencil == null) {
            SafeHtml markup = withGaps.get();
            stencil = new Stencil(markup);
            if (byShape.size() >= MOST) {
                byShape.clear();
            }
            if (markup.length() <= LONGEST) {
                byShape.put(shape, stencil);
            }
        }
        return stencil;
    }
}

package io.crispyforms.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.util.SerializationUtils;

/** Joined markup is kept as a tree, and must read like the one string that it stands for. */
class SafeHtmlTest {

    private static final SafeHtml LONG = SafeHtml.trusted("<p>" + "é…".repeat(500) + "</p>");

    @Test
    void joinedMarkupEqualsTheSameMarkupInOnePiece() {
        SafeHtml joined = SafeHtml.join(
                List.of(SafeHtml.of("a<b"), SafeHtml.EMPTY, SafeHtml.join(List.of(LONG, SafeHtml.trusted("<hr>")))));
        SafeHtml whole = SafeHtml.trusted("a&lt;b" + LONG + "<hr>");

        assertThat(joined.length()).isEqualTo(whole.length());
        assertThat((Object) joined).isEqualTo(whole).hasSameHashCodeAs(whole);
        assertThat(joined.subSequence(1, 5)).isEqualTo("&lt;");
        assertThat(SafeHtml.join(List.of(SafeHtml.EMPTY, SafeHtml.EMPTY)).isEmpty())
                .isTrue();
    }

    @Test
    void markupThatIsAddedToInALoopIsWrittenAndSerialized() {
        SafeHtml html = SafeHtml.EMPTY;
        for (int i = 0; i < 50_000; i++) {
            html = SafeHtml.join(List.of(html, SafeHtml.trusted("<br>")));
        }

        assertThat(SerializationUtils.clone(html).toString()).isEqualTo("<br>".repeat(50_000));
    }

    @Test
    void aWriterKeepsLongAndShortPiecesInOrderAndIsEmptyAfterwards() {
        HtmlWriter out = new HtmlWriter();
        out.open("div")
                .css("a")
                .css("b\"")
                .attr("title", "<" + "x".repeat(2000))
                .write(LONG)
                .write("&")
                .write(LONG)
                .close("div");

        assertThat(out.take().toString())
                .isEqualTo("<div title=\"&lt;" + "x".repeat(2000) + "\" class=\"a b&quot;\">" + LONG + "&amp;" + LONG
                        + "</div>");
        assertThat(out.take().isEmpty()).isTrue();
    }
}

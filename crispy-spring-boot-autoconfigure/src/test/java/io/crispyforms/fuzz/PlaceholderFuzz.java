package io.crispyforms.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.CrispyException;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.Layouts;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.TestApp;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * Placeholders. The input is markup for {@code html(...)}, in which {@code {{ v }}} stands for a visitor's text. The markup
 * is refused, or that text stays text: it names no element or attribute, and is in no script.
 */
final class PlaceholderFuzz {
    record Empty() {}

    /** Markup that spells this itself is not tried. */
    private static final String MARK = "zq7";

    private static final List<String> VALUES = List.of(
            MARK, "x " + MARK + "=1 \"' " + MARK + "=2 --></title></textarea><" + MARK + ">", "javascript:" + MARK);

    private static final FormEndpoint<Empty> FORM = TestApp.shared().mount(new FormEndpoint<Empty>() {});

    private PlaceholderFuzz() {}

    static void check(String markup) {
        if (markup.matches("(?is).*(zq|q7).*")) {
            return;
        }
        for (String value : VALUES) {
            Document page;
            try {
                page = FORM.helper(FormHelper.create().layout(Layouts.html(markup)))
                        .model(Map.of("v", value))
                        .get();
            } catch (CrispyException refused) {
                return;
            }
            page.getAllElements().forEach(PlaceholderFuzz::checkElement);
        }
    }

    private static void checkElement(Element element) {
        assertThat(element.tagName()).doesNotContain(MARK);
        if (element.nameIs("script") || element.nameIs("style")) {
            assertThat(element.data() + element.ownText()).doesNotContain(MARK);
        }
        for (Attribute attribute : element.attributes()) {
            assertThat(attribute.getKey()).doesNotContain(MARK);
            if (attribute.getKey().matches("on[a-z]+|srcdoc")) {
                assertThat(attribute.getValue()).doesNotContain(MARK);
            } else if (attribute.getKey().matches("href|src|action")) {
                assertThat(attribute.getValue().trim()).doesNotStartWith("javascript:" + MARK);
            }
        }
    }
}

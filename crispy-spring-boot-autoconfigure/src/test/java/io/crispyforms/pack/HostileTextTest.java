package io.crispyforms.pack;

import static io.crispyforms.layout.Layouts.*;
import static org.assertj.core.api.Assertions.*;

import io.crispyforms.CrispyException;
import io.crispyforms.form.Choice;
import io.crispyforms.form.ChoiceContext;
import io.crispyforms.form.ChoiceProvider;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import io.crispyforms.html.Attributes;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.validation.FieldError;

/** Text stays text, wherever it enters a page. */
class HostileTextTest {

    private static final List<String> PIECES = List.of(
            "<script>f()</script>",
            "<img src=x onerror=f()>",
            "\"",
            "'",
            "`",
            ">",
            "<",
            "</textarea>",
            "</select>",
            "</form>",
            "</template>",
            "<!--",
            "-->",
            "&",
            "&lt;",
            "&#34;",
            "\" autofocus onfocus=\"f()",
            "${7*7}",
            "[[${7*7}]]",
            "[(${7*7})]",
            "__${7*7}__",
            "{{ form }}",
            "{0}",
            "#{x}",
            "\\",
            "$1",
            "=",
            "é",
            "\u202e",
            "😀");

    /** What the choice provider offers. */
    private static volatile String offered;

    public static class Offers implements ChoiceProvider {
        @Override
        public List<Choice> choices(ChoiceContext context) {
            return List.of(Choice.of(offered, offered).group(offered).attr("title", offered));
        }
    }

    @CrispyForm
    public record Target(
            String line,
            @CrispyField(widget = Widget.TEXTAREA) String lines,
            @CrispyField(widget = Widget.HIDDEN) String hidden,
            Integer number,
            boolean box,
            @CrispyField(choices = Offers.class) String select,

            @CrispyField(choices = Offers.class, widget = Widget.RADIO)
            String radio,

            List<Row> rows) {}

    public record Row(String cell) {}

    @ParameterizedTest
    @ValueSource(strings = {"bootstrap3", "bootstrap4", "bootstrap5", "uni_form", "slate", "copy_of_bootstrap5"})
    void hostileTextChangesNothingButText(String pack) {
        FormEndpoint<Target> endpoint = PackApp.get()
                .mount(new FormEndpoint<Target>() {})
                .template("<crispy:form model=\"form\" helper=\"${helper}\"/>");
        List<String> harmless = outline(render(endpoint, pack, "HARMLESS"));
        Random random = new Random(pack.hashCode());

        assertThat(harmless).filteredOn(line -> line.contains("HARMLESS")).hasSizeGreaterThan(45);
        for (int i = 0; i < 40; i++) {
            String text = random.ints(1 + random.nextInt(5), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining("", "x", "x"));

            assertThat(outline(render(endpoint, pack, text)))
                    .as(text)
                    .isEqualTo(harmless.stream()
                            .map(line -> line.replace("HARMLESS", text))
                            .toList());
        }
    }

    @Test
    void aHostileNameIsRefused() {
        for (String piece : PIECES) {
            assertThatThrownBy(() -> Attributes.NONE.with("data-" + piece, ""))
                    .isInstanceOf(CrispyException.class)
                    .hasMessageContaining("is not an attribute name");
            assertThatThrownBy(() -> div().tag("p" + piece)).isInstanceOf(CrispyException.class);
        }
        assertThatThrownBy(() -> div().tag("script")).hasMessageContaining("cannot hold a layout");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "javascript:f()",
                " JAVASCRIPT:f()",
                "java\tscript:f()",
                "\u0001javascript:f()",
                "data:text/html,x",
                "vbscript:f()"
            })
    void aUrlThatWouldRunAsScriptIsRefused(String url) {
        for (Supplier<FormHelper> helper : List.<Supplier<FormHelper>>of(
                () -> FormHelper.create().action(url),
                () -> FormHelper.create().addInput(cancel(url)),
                () -> FormHelper.create().addInput(submit("go", "Go").attr("formaction", url)))) {
            assertThatThrownBy(() -> TestApp.shared().render(new Row("a"), helper.get()))
                    .hasMessageContaining("would run as script");
        }
    }

    private static Document render(FormEndpoint<Target> endpoint, String pack, String text) {
        offered = text;
        CharSequence shown = template("{{ form.line }}");
        FormHelper helper = FormHelper.create()
                .templatePack(pack)
                .action("/" + text)
                .attr("title", text)
                .formErrorTitle(text)
                .formsetErrorTitle(text)
                .layout(
                        tabHolder(tab(
                                text,
                                prependedAppendedText("line", text, shown)
                                        .label(text)
                                        .help(text)
                                        .placeholder(text)
                                        .attr("data-a", text)
                                        .attr("data-b", shown))),
                        accordion(
                                accordionGroup(text, field("lines").label(shown).help(message("crispy.row", text)))),
                        modal(
                                        text,
                                        multiField(
                                                text,
                                                field("number").label(text),
                                                field("box").label(text)))
                                .trigger(text),
                        fieldset(text, "hidden", "select", "radio"),
                        formset("rows").label(text).rowTitle(text).addLabel(text),
                        html("<p title='{{ form.line }}'><a href=\"/{{ form.line }}\">{{ form.line }}</a></p>"),
                        alert(text),
                        hidden(text, text),
                        formActions(submit(text, text), cancel("/" + text, text)));
        Submission submission = Submission.of();
        List.of("line", "lines", "hidden", "number", "select", "radio", "rows[0].cell")
                .forEach(name -> submission.set(name, text));
        return endpoint.helper(helper)
                .afterBinding(result -> {
                    result.reject("refused", text);
                    List.of("line", "hidden", "box", "radio", "rows", "rows[0]")
                            .forEach(name -> result.addError(new FieldError("form", name, text)));
                })
                .post(submission);
    }

    /** Each element with its depth, attributes and text, as a browser reads them. */
    private static List<String> outline(Document page) {
        return page.getAllElements().stream().map(HostileTextTest::outline).toList();
    }

    private static String outline(Element element) {
        return element.parents().size()
                + element.tagName()
                + element.attributes().asList().stream()
                        .map(one -> one.getKey() + "=" + one.getValue())
                        .toList()
                + element.wholeOwnText();
    }
}

package io.crispyforms.layout;

import static io.crispyforms.layout.Layouts.*;
import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crispyforms.CrispyException;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.support.TestApp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlaceholderTest {

    public record User(String name, List<String> roles, Optional<User> boss) {}

    private static final User ADA = new User("Ada & Co", List.of("admin"), Optional.empty());

    private static Document render(Map<String, ?> variables, LayoutObject... objects) {
        Map<String, Object> model = new HashMap<>(variables);
        model.putAll(Map.of(
                "form",
                Member.ADA,
                "helper",
                FormHelper.create().defaultSubmit(false).layout(objects)));
        return TestApp.shared().page("<crispy:form model=\"form\" helper=\"${helper}\"/>", model);
    }

    @Test
    void onlyHtmlAndTemplatesHavePlaceholders() {
        Document page = render(
                Map.of("user", ADA),
                fieldset(template("Details of {{ user.name }}"), "email"),
                html("<p>Signed in as <b>{{ user.name }}</b></p>"),
                fieldset("{{ user.name }}", "plan"),
                fieldset(message("crispy.row", template("{{ user.roles[0] }}")), "news"));

        assertThat(page.select("legend, p > b").eachText())
                .containsExactly("Details of Ada & Co", "Ada & Co", "{{ user.name }}", "Row admin");
    }

    @Test
    void whatIsAbsentIsEmptyButAMisspeltPropertyIsAnError() {
        assertThat(render(Map.of("user", ADA), html("[{{ nobody.name }}{{ user.boss.name }}{{ user.roles[5] }}]"))
                        .text())
                .isEqualTo("[]");
        assertThatThrownBy(() -> render(Map.of("user", ADA), html("{{ user.nmae }}")))
                .hasMessageContaining("Did you mean 'name'?");
        assertThatThrownBy(() -> render(Map.of("user", ADA), html("{{ user.Class.name }}")))
                .hasMessageContaining("unknown property 'Class'");
    }

    @Test
    void aValueIsMarkupOnlyIfItsTypeSaysSo() {
        Document page = render(
                Map.of("safe", SafeHtml.trusted("<b>A</b>"), "plain", "<b>B</b>"),
                html("<p title='{{ safe }}'>{{ safe }}{{ plain }}</p>"));

        assertThat(page.select("p[title=A] > b").eachText()).containsExactly("A");
    }

    @Test
    void inARowAnIdCanHoldItsIndex() {
        record Line(String sku) {}
        record Order(List<Line> lines) {}
        FormHelper helper =
                FormHelper.create().layout(formset("lines").rows(field("sku").id(template("sku-{{ row.index }}"))));

        assertThat(TestApp.shared()
                        .render(new Order(List.of(new Line("A"))), helper)
                        .select("[id^=sku-]")
                        .eachAttr("id"))
                .startsWith("sku-0", "sku-1")
                .endsWith("sku-__row0__");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{ 7*7 }}",
                "{{ user.name() }}",
                "{{ T(System) }}",
                "{{}}",
                "{{ user",
                "{{ a..b }}",
                "{{ a['b'] }}",
                "{{ a|upper }}"
            })
    void anExpressionIsRefused(String source) {
        assertThatThrownBy(() -> html(source))
                .isInstanceOf(CrispyException.class)
                .hasMessageContaining("is not a property path");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script>f('{{x}}')</script>",
                "<STYLE>{{x}}</STYLE>",
                "<script>'</scripts>{{x}}'</script>",
                "<a onclick=\"f('{{x}}')\">",
                "<a title='>' ONCLICK = 'f({{x}})'>",
                "<iframe srcdoc='{{x}}'>",
                "<a title={{x}}>",
                "<a title=a{{x}}>",
                "<a {{x}}>",
                "<a data-{{x}}='1'>",
                "<{{x}}>",
                "<h{{x}}>",
                "<a x-on:click='{{x}}'>"
            })
    void aPlaceWhereEscapingCannotHelpIsRefused(String source) {
        assertThatThrownBy(() -> html(source))
                .isInstanceOf(CrispyException.class)
                .hasMessageStartingWith("The placeholder {{ x }} of")
                .hasMessageContaining("Put ");
    }

    @Test
    void aHandlerAttributeCannotBeATemplate() {
        assertThatThrownBy(() -> div().attr("onClick", template("f('{{ x }}')")))
                .hasMessageContaining("is code");
    }

    @Test
    void textFollowsScriptsCommentsAndQuotedBrackets() {
        Document page = render(
                Map.of("x", "a\"'<b>"),
                html(
                        "<script>1<2</script><!-- > {{x}} --><p data-a='>' title=\"{{x}}\">1 < 2 {{x}}</p><textarea>{{x}}</textarea>"));

        assertThat(page.select("p").attr("title")).isEqualTo("a\"'<b>");
        assertThat(page.select("p, textarea").eachText()).containsExactly("1 < 2 a\"'<b>", "a\"'<b>");
    }

    @Test
    void aUrlFromTheModelThatWouldRunAsScriptLeadsNowhere() {
        Document page = render(
                Map.of(
                        "url",
                        " JavaScript:f()",
                        "a",
                        "java",
                        "b",
                        "script:f()",
                        "good",
                        "https://example.com/?a=1&b=2"),
                html("<a href='{{url}}'></a><a href='{{a}}{{b}}'></a><a href='{{good}}'></a>"),
                cancel("/").attr("href", template("{{url}}")));

        assertThat(page.select("a").eachAttr("href"))
                .containsExactly("about:invalid", "about:invalid", "https://example.com/?a=1&b=2", "about:invalid");
    }

    @Test
    void anyTextOfLiteralsAndPathsRendersAsTheirConcatenation() {
        Random random = new Random(4);
        List<String> literals = List.of("a", " ", "}", "}}", "{ ", "<b>", "&amp;", "\"", "$", "é");
        Map<String, String> values = Map.of(
                "user.name",
                "Ada & Co",
                "user.roles[0]",
                "admin",
                "größe",
                "{{ user.name }}",
                "map.key_1",
                "<i>",
                "none",
                "");
        List<String> paths = values.keySet().stream().sorted().toList();
        List<LayoutObject> objects = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 500; i++) {
            StringBuilder source = new StringBuilder();
            StringBuilder text = new StringBuilder();
            for (int j = random.nextInt(8); j > 0; j--) {
                String literal = literals.get(random.nextInt(literals.size()));
                String path = paths.get(random.nextInt(paths.size()));
                source.append(literal)
                        .append("{{")
                        .append(" ".repeat(random.nextInt(3)))
                        .append(path)
                        .append(" ".repeat(random.nextInt(3)))
                        .append("}}");
                text.append(literal).append(values.get(path));
            }
            objects.add(html(template(source.toString())).cssClass("text"));
            expected.add(text.toString());
        }
        Document page = render(
                Map.of("user", ADA, "größe", "{{ user.name }}", "map", Map.of("key_1", "<i>")),
                objects.toArray(LayoutObject[]::new));

        assertThat(page.select(".text").stream().map(one -> one.wholeText())).containsExactlyElementsOf(expected);
    }

    @Test
    void randomMarkupIsRefusedOrKeepsItsStructureWhateverTheValue() {
        Random random = new Random(7);
        List<String> pieces = List.of(
                "<p",
                "<a ",
                ">",
                ">",
                "</p>",
                " title=",
                " href=",
                "'",
                "\"",
                " ",
                "/",
                "=",
                "<!--",
                "-->",
                "<script>",
                "</script>",
                "<textarea>",
                "</textarea>",
                "<",
                "{{",
                "}}",
                "{{x}}",
                "{{x}}",
                "{{x}}",
                "b");
        int accepted = 0;
        for (int i = 0; i < 600; i++) {
            String source = random.ints(2 + random.nextInt(7), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            Html markup;
            try {
                markup = html(source);
            } catch (CrispyException refusal) {
                assertThat(refusal).hasMessageStartingWith("The placeholder");
                continue;
            }
            if (source.contains("{{x}}")) {
                accepted++;
                assertThat(structure(markup, "'\" onx=1 --></textarea></script><img>"))
                        .as(source)
                        .isEqualTo(structure(markup, "v"));
            }
        }

        assertThat(accepted).isGreaterThan(100);
    }

    private static List<String> structure(Html markup, String value) {
        FormHelper helper = FormHelper.create().formTag(false).layout(markup);
        return TestApp.shared()
                .page(
                        "<crispy:form model=\"form\" helper=\"${helper}\"/>",
                        Map.of("form", Member.ADA, "helper", helper, "x", value))
                .getAllElements()
                .stream()
                .map(one -> one.tagName()
                        + one.attributes().asList().stream()
                                .map(Map.Entry::getKey)
                                .toList())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x-data",
                "x-init",
                "X-Html",
                "x-bind:href",
                "data-x-data",
                ":class",
                "@click",
                "v-if",
                "v-html",
                "hx-vals",
                "hx-vars",
                "hx-headers",
                "hx-trigger",
                "hx-request",
                "data-hx-vals",
                "hx-on::after-request",
                "data-bind",
                "params",
                "ng-click",
                "data-ng-init",
                "_",
                "script",
                "data-script",
                "data-signals",
                "data-signals:name__ifmissing",
                "data-on:click",
                "data-on-click",
                "data-text",
                "data-show",
                "data-attr:title",
                "data-effect",
                "up-on-loaded",
                "up-watch",
                "up-content"
            })
    void anAttributeThatALibraryRunsIsRefused(String name) {
        assertThatThrownBy(() -> html("<p " + name + "=\"{a: '{{ who }}'}\">"))
                .hasMessageContaining("whose value is code");
        assertThatThrownBy(() -> div().attr(name, template("{{ who }}"))).hasMessageContaining("is code");
        assertThatThrownBy(() -> div().attr(name, Layouts.message("key", template("{{ who }}"))))
                .hasMessageContaining("is code");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[title]", "(click)", "*ngIf", "#default", ".value"})
    void theShorthandsOfAngularAndVueAreRefused(String name) {
        assertThatThrownBy(() -> html("<p " + name + "='{{ who }}'>")).hasMessageContaining("whose value is code");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hx-get",
                "hx-target",
                "hx-confirm",
                "data-hx-post",
                "data-id",
                "data-online",
                "data-text-color",
                "data-x",
                "data-x-axis",
                "data-initial",
                "up-target",
                "title"
            })
    void anAttributeThatHoldsOnlyTextTakesAPlaceholder(String name) {
        FormHelper helper = FormHelper.create()
                .layout(
                        html("<p " + name + "='{{ form.name }}'></p>"),
                        field("name").attr(name, template("{{ form.name }}")));

        Document page = TestApp.shared().render(new Named("O'Neil"), helper);

        assertThat(page.select("p, input").eachAttr(name)).containsExactly("O'Neil", "O'Neil");
    }

    record Named(String name) {}

    record Names(List<Named> names) {}

    @Test
    void aRowsPositionMayStandInCode() {
        FormHelper helper = FormHelper.create()
                .layout(formset("names")
                        .rows(
                                field("name").attr("x-model", template("names[{{ row.index }}]")),
                                html("<p hx-vals='{\"line\": {{ row.number }} }'></p>")));

        Document page = TestApp.shared().render(new Names(List.of(new Named("Ada"))), helper);

        assertThat(page.select("[x-model]").eachAttr("x-model")).startsWith("names[0]", "names[1]");
        assertThat(page.expectFirst("p[hx-vals]").attr("hx-vals")).isEqualTo("{\"line\": 1 }");
    }

    @Test
    void aModelAttributeNamedRowDoesNotGetIntoCode() {
        for (LayoutObject object : List.of(
                html("<p x-data='{{ row.number }}'>"),
                field("name").attr("x-data", template("{{ row.number }}")),
                row(column("name").attr("x-data", template("{{ row.number }}"))))) {
            Map<String, ?> model = Map.of(
                    "form",
                    new Named(""),
                    "row",
                    Map.of("number", "f()"),
                    "helper",
                    FormHelper.create().layout(object));

            assertThatThrownBy(() -> TestApp.shared().page("<crispy:form model='form' helper='${helper}'/>", model))
                    .hasMessageContaining("whose value is code");
        }
    }
}

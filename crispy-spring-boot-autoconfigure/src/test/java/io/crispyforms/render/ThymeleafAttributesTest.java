package io.crispyforms.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crispyforms.support.TestApp;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

/** Thymeleaf's own attributes on a {@code crispy:} element. */
class ThymeleafAttributesTest {

    record Note(String title) {}

    private static final Map<String, ?> MODEL = Map.of("note", new Note("a"), "wide", true, "typed", "${7*7}");

    private final TestApp app = TestApp.shared();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            class="a" th:classappend="${wide} ? 'b'"            | class  | a b
            th:classappend="'b'" th:class="'c'" class="a"       | class  | c b
            class="a" th:classappend="${!wide} ? 'b'"           | class  | a
            class="a" data-th-classappend="b"                   | class  | a b
            th:id="one" id="prototype"                          | id     | one
            id="kept" th:id="_"                                 | id     | kept
            data-th-id="${'one'}"                               | id     | one
            th:attr="data-a=${typed},data-b='x'"                | data-a | ${7*7}
            data-a="m" th:attrappend="data-a=${typed}" th:attrprepend="data-a='l'" | data-a | lm${7*7}
            id="a" th:fragment="part" th:ref="r" layout:fragment="content" th:assert="${wide}" | id | a
            id="a" th:remove="${wide} ? none : all"             | id     | a
            """)
    void attributesAreSetAsOnAnyElement(String written, String name, String expected) {
        Element form =
                app.page("<crispy:form model=\"note\" " + written + "/>", MODEL).expectFirst("form");

        assertThat(form.attr(name)).isEqualTo(expected);
        assertThat(form.attributes().asList())
                .noneMatch(attribute -> attribute.getKey().matches(".*th[:-].*|layout:.*"));
    }

    @ParameterizedTest
    @CsvSource({"all, 0, ''", "tag, 0, 1 2", "body, 1, ''", "all-but-first, 1, 1", "none, 1, 1 2"})
    void removeTakesAwayWhatItNames(String remove, int forms, String paragraphs) {
        Document page = app.page(
                "<crispy:form model='note' th:remove='" + remove + "'><p>[[${1}]]</p><p>2</p></crispy:form>", MODEL);

        assertThat(page.select("form")).hasSize(forms);
        assertThat(page.select("p").text()).isEqualTo(paragraphs);
    }

    @Test
    void aViewNameOrAnotherTemplateSelectsTheElement() {
        String view = app.view("""
                <h1>Page</h1><crispy:form th:fragment="part" model="note" th:classappend="${wide} ? 'wide'"/>
                <crispy:field th:fragment="one(text)" model="note" name="title" label="${text}"/>""");

        Document part = app.parse(MockMvcRequestBuilders.get(app.serveView(view + " :: part", MODEL)));
        Document inserted = app.page("<div th:replace=\"~{" + view + " :: one('Heading')}\"></div>", MODEL);

        assertThat(part.body().children()).singleElement().matches(form -> form.is("form.wide:has(#note_title)"));
        assertThat(inserted.select("label").text()).isEqualTo("Heading");
    }

    @Test
    void textIsEscapedUnlessItIsUtextAndInliningCanBeSwitchedOff() {
        Document page = app.page("""
                <crispy:alert th:text="${html}"/><crispy:alert th:utext="${html}"/>
                <crispy:alert th:inline="none">[[${html}]]</crispy:alert>""", Map.of("html", "<b>Hi</b>"));

        assertThat(page.select(".alert").eachText()).containsExactly("<b>Hi</b>", "Hi", "[[${html}]]");
    }

    @Test
    void aFalseAssertionFails() {
        assertThatThrownBy(() -> app.page("<crispy:form model='note' th:assert='${!wide}'/>", MODEL))
                .hasStackTraceContaining("Assertion '${!wide}' not valid");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <crispy:form model="note" action="/x"/>                                | /shop/x
            <crispy:form model="note" action="/shop/x"/>                           | /shop/shop/x
            <crispy:form model="note" action="@{/x(a=1,b=2)}"/>                    | /shop/x?a=1&b=2
            <crispy:form model="note" th:action="@{/shop/x}"/>                     | /shop/shop/x
            <crispy:form model="note" th:action="${wide} ? @{/x} : @{/y}"/>        | /shop/x
            <crispy:form model="note" th:attr="action=@{/x}"/>                     | /shop/x
            <crispy:form model="note" th:action="@{~/other}"/>                     | /other
            <p th:replace="~{crispy :: form(model='note', action=@{/x})}"></p>     | /shop/x
            <div th:insert="~{crispy :: form(model='note', action='/x')}"></div>   | /shop/x
            <p th:replace="~{crispy :: button(text='Go', href=@{/x})}"></p>        | /shop/x
            <crispy:button text="Go" data-th-href="@{~/other}"/>                   | /other
            """)
    void aUrlGetsTheContextPathOnce(String source, String expected) {
        Element element = app.parse(MockMvcRequestBuilders.get("/shop" + app.serve(source, MODEL))
                        .contextPath("/shop"))
                .expectFirst("form, a");

        assertThat(element.attr("action") + element.attr("href")).isEqualTo(expected);
    }
}

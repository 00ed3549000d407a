package io.crispyforms.components;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crispyforms.CrispyException;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.Layouts;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Packs;
import io.crispyforms.support.TestApp;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

/** What each page component writes. */
class ComponentsTest {

    private static final String HOSTILE = "\"><img src=x onerror=alert(1)>[[${7*7}]]";

    record Note(@NotBlank String title, @NotEmpty List<String> tags) {}

    private static Document page(String source) {
        return TestApp.shared()
                .page(
                        source,
                        Map.of(
                                "hostile",
                                HOSTILE,
                                "note",
                                new Note("", List.of()),
                                "wide",
                                FormHelper.create().horizontal()));
    }

    @Test
    void aLabelNamesItsControlOrNothing() {
        Document page =
                page("<crispy:label for='q' text='Search'/><crispy:label class='plain'><b>Bold</b></crispy:label>");

        assertThat(page.select("label.control-label[for=q]").text()).isEqualTo("Search");
        assertThat(page.select("label.plain:not([for]) > b").text()).isEqualTo("Bold");
    }

    @ParameterizedTest
    @CsvSource({
        "bootstrap3, btn-default, glyphicon-trash",
        "bootstrap4, btn-secondary, bi-trash",
        "bootstrap5, btn-secondary, bi-trash"
    })
    void aButtonHasAColourASizeAndAnIcon(String pack, String plain, String icon) {
        Document page = page("""
                <th:block th:with="pack='%s'">
                <crispy:button pack="${pack}" text="Plain"/>
                <crispy:button pack="${pack}" type="submit" text="Save"/>
                <crispy:button pack="${pack}" type="submit" name="delete" value="7" variant="danger" size="small" icon="trash" text="Delete"/>
                </th:block>""".formatted(pack));

        assertThat(page.select("button[type=button].btn." + plain).text()).isEqualTo("Plain");
        assertThat(page.select("button[type=submit].btn-primary:not([name])").text())
                .isEqualTo("Save");
        assertThat(page.select("button[name=delete][value=7].btn-danger.btn-sm > [aria-hidden=true]." + icon))
                .hasSize(1);
    }

    @Test
    void aButtonWithAUrlIsALinkAndADisabledOneLeadsNowhere() {
        Document page = page(
                "<crispy:button href='/orders' text='Orders'/><crispy:button href='/admin' disabled text='Admin'/>");

        assertThat(page.select("a.btn[href=/orders]").text()).isEqualTo("Orders");
        assertThat(page.select("a.btn.disabled[aria-disabled=true]:not([href])").text())
                .isEqualTo("Admin");
    }

    @ParameterizedTest
    @CsvSource({"bootstrap3, col-sm-offset-3", "bootstrap4, offset-sm-3", "bootstrap5, offset-sm-3"})
    void buttonsInAHorizontalFormLineUpWithItsControlsAndReplaceTheDefaultOne(String pack, String offset) {
        Document page = page("""
                <crispy:form model="note" helper="${wide}" pack="%s">
                  <crispy:buttons submit="Save" reset="Undo"><a href="/notes">Back</a></crispy:buttons>
                </crispy:form>""".formatted(pack));

        assertThat(page.select(".col-sm-9." + offset + " > *").eachText()).containsExactly("Save", "Undo", "Back");
        assertThat(page.select("[type=submit]")).hasSize(1);
    }

    @Test
    void buttonsOutsideAFormTakeTheStyleFromAHelper() {
        assertThat(page("<crispy:buttons submit='Save' helper='${wide}'/>").select(".col-sm-offset-3 > button"))
                .hasSize(1);
        assertThat(page("<crispy:buttons submit='Save'/>").select("[class*=col-]"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"bootstrap3, data-dismiss", "bootstrap4, data-dismiss", "bootstrap5, data-bs-dismiss"})
    void anAlertHasACloseButtonOnlyIfAsked(String pack, String dismiss) {
        Document page = page(
                "<crispy:alert pack='%1$s' text='Note'/><crispy:alert pack='%1$s' variant='danger' dismissible>Stop</crispy:alert>"
                        .formatted(pack));

        assertThat(page.select(".alert-info[role=status]:not(:has(button))").text())
                .isEqualTo("Note");
        assertThat(page.select(".alert-danger.alert-dismissible[role=alert] > button[aria-label=Close][" + dismiss
                        + "=alert]"))
                .hasSize(1);
    }

    @Test
    void anIconIsHiddenFromScreenReadersUnlessItHasALabel() {
        Document page = page("<crispy:icon name='star'/><crispy:icon name='lock' label='Private'/>");

        assertThat(
                        page.select(
                                ".glyphicon-star[aria-hidden=true], .glyphicon-lock[role=img][aria-label=Private]:not([aria-hidden])"))
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"bootstrap3, li.active > a", "bootstrap4, a.nav-link.active", "bootstrap5, a.nav-link.active"})
    void navigationMarksThePageThatItStandsOnOrTheOneNamed(String pack, String active) {
        Map<String, CharSequence> items = new LinkedHashMap<>();
        String path = TestApp.shared()
                .serve(
                        "<crispy:nav pack='%1$s' items='${items}'/><crispy:nav pack='%1$s' items='${items}' active='/other' pills label='More'/>"
                                .formatted(pack),
                        Map.of("items", items));
        items.put(path, "Here");
        items.put("/other", Layouts.message("crispy.cancel"));
        Document page = TestApp.shared().parse(MockMvcRequestBuilders.get(path));

        assertThat(page.select("nav[aria-label=Sections] .nav-tabs " + active + "[aria-current=page]")
                        .text())
                .isEqualTo("Here");
        assertThat(page.select("nav[aria-label=More] .nav-pills " + active + "[aria-current=page]")
                        .text())
                .isEqualTo("Cancel");
    }

    @Test
    void aFormsetsOwnErrorsCanStandApart() {
        FormEndpoint<Note> endpoint = TestApp.shared()
                .mount(new FormEndpoint<Note>() {})
                .template("<crispy:formset_errors model='form' name='tags'/>");

        assertThat(endpoint.post("title", "").select(".alert-danger").text())
                .isEqualTo("Please check this list. Fill in at least 1 row.");
        assertThat(endpoint.post("tags[0]", "java").body().children()).isEmpty();
    }

    @Test
    void anAssetsUrlIsWrittenOrKeptInAVariable() {
        Document page = page("""
                <p><crispy:asset_url name="css"/></p>
                <crispy:asset_url name="jquery" var="jquery"/><link rel="preload" as="script" th:href="${jquery}">""");

        assertThat(page.select("p").text()).isEqualTo("/webjars/bootstrap/3.4.1/css/bootstrap.min.css");
        assertThat(page.select("link").attr("href")).isEqualTo("/webjars/jquery/3.7.1/jquery.min.js");
    }

    @Packs
    void textStaysText(String pack) {
        String source = """
                <crispy:label pack="%1$s" text="${x}" for="${x}"/><crispy:button pack="%1$s" text="${x}" name="${x}" value="${x}" title="${x}"/>
                <crispy:button pack="%1$s" text="Go" href="${x}"/><crispy:buttons pack="%1$s" submit="${x}" reset="${x}"/>
                <crispy:alert pack="%1$s" text="${x}"/><crispy:icon pack="%1$s" name="star" label="${x}"/>
                <crispy:nav pack="%1$s" items="${items}" label="${x}"/>
                <crispy:pagination pack="%1$s" current="1" total="2" label="${x}" parameter="${x}"/>""".formatted(pack);
        Document plain = TestApp.shared().page(source, Map.of("x", "plain", "items", Map.of("plain", "plain")));
        Document hostile = TestApp.shared().page(source, Map.of("x", HOSTILE, "items", Map.of(HOSTILE, HOSTILE)));

        assertThat(structure(hostile)).isEqualTo(structure(plain));
        assertThat(hostile.select("label").text()).isEqualTo(HOSTILE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"javascript:alert(1)", " JaVa\tScript:alert(1)", "data:text/html,x"})
    void aUrlThatWouldRunAsScriptIsRefused(String url) {
        for (String source : List.of("<crispy:button href='${url}' text='Go'/>", "<crispy:nav items='${items}'/>")) {
            assertThatThrownBy(() -> TestApp.shared().page(source, Map.of("url", url, "items", Map.of(url, "Go"))))
                    .isInstanceOf(CrispyException.class)
                    .hasMessageContaining("would run as script");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<crispy:button variant='dangr' text='x'/> | crispy:button has no variant 'dangr'. Did you mean 'danger'?",
                "<crispy:button type='sumbit' text='x'/>   | crispy:button has no type 'sumbit'. Did you mean 'submit'?",
                "<crispy:alert dismissable text='x'/>      | crispy:alert has no attribute 'dismissable'. Did you mean 'dismissible'?",
                "<crispy:icon/>                            | crispy:icon needs the attribute 'name'.",
                "<crispy:icon name='a b'/>                 | 'a b' is not an icon's name.",
                "<crispy:nav items='links'/>               | The attribute 'items' of crispy:nav is 'links', but must be a Map",
                "<crispy:asset_url name='styles'/>         | crispy:asset_url has no name 'styles'. Values: css, theme, jquery, javascript, crispy.css, crispy.js."
            })
    void aMistakeNamesTheTagAndWhatItTakes(String source, String message) {
        assertThatThrownBy(() -> page(source))
                .isInstanceOf(CrispyException.class)
                .hasMessageStartingWith(message);
    }

    private static List<String> structure(Document page) {
        return page.getAllElements().stream()
                .map(element -> element.tagName()
                        + element.attributes().asList().stream()
                                .map(Attribute::getKey)
                                .toList())
                .toList();
    }
}

package io.crispyforms.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.support.TestApp;
import jakarta.servlet.RequestDispatcher;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.springframework.web.multipart.MultipartFile;

class FormElementTest {

    private static final String FORM = "<crispy:form model='form'/>";

    private final TestApp app = TestApp.shared();

    record Note(String text) {}

    record Upload(String title, MultipartFile file) {}

    @CrispyForm(action = "/notes", submit = "Save")
    record Directed(String text) {}

    @Test
    void withNoHelperItPostsToTheCurrentUrlAndHasAButton() {
        String path = app.serve(FORM, Map.of("form", new Note(null)));

        Element form = app.parse(get("/shop" + path + "?tab=a%20b").contextPath("/shop"))
                .expectFirst("form");

        assertThat(form.attr("method")).isEqualTo("post");
        assertThat(form.attr("action")).startsWith("/shop" + path + "?tab=a");
        assertThat(form.hasAttr("enctype")).isFalse();
        assertThat(form.select("button.btn.btn-primary[type=submit]").eachText())
                .containsExactly("Submit");
    }

    @Test
    void aFieldThatWasPrefilledFromTheQueryIsNotPostedTwice() {
        String path = app.serve(FORM, Map.of("form", new Note("hi")));

        assertThat(app.parse(get(path + "?text=hi&next=1")).expectFirst("form").attr("action"))
                .isEqualTo(path + "?next=1");
    }

    @Test
    void aPathWithTwoSlashesDoesNotBecomeAnotherHost() {
        String path = app.serve(FORM, Map.of("form", new Note(null)));

        Document page = app.parse(get(path).requestAttr(RequestDispatcher.FORWARD_REQUEST_URI, "//example.com/page"));

        assertThat(page.expectFirst("form").attr("action")).isEqualTo("/example.com/page");
    }

    @Test
    void theAnnotationsActionGetsTheContextPath() {
        String path = app.serve(FORM, Map.of("form", new Directed(null)));

        Element form = app.parse(get("/shop" + path).contextPath("/shop")).expectFirst("form");

        assertThat(form.attr("action")).isEqualTo("/shop/notes");
        assertThat(form.expectFirst("button").text()).isEqualTo("Save");
    }

    @Test
    void itIsMultipartOnlyIfAFileFieldIsRendered() {
        Upload upload = new Upload(null, null);

        assertThat(app.render(upload).expectFirst("form").attr("enctype")).isEqualTo("multipart/form-data");
        assertThat(app.render(upload, FormHelper.create().layout("title"))
                        .expectFirst("form")
                        .hasAttr("enctype"))
                .isFalse();
        assertThat(app.page(
                                "<crispy:form model='form'><input type='file' name='own'></crispy:form>",
                                Map.of("form", new Note(null)))
                        .expectFirst("form")
                        .attr("enctype"))
                .isEqualTo("multipart/form-data");
    }

    @Test
    void aBodyStandsBeforeTheButtons() {
        Document page = app.page(
                "<crispy:form model='form'><p th:each='word : ${words}' th:text='${word}'></p></crispy:form>",
                Map.of("form", new Note(null), "words", List.of("a", "b")));

        assertThat(page.select("form input, form p, form button").stream().map(Element::tagName))
                .containsExactly("input", "p", "p", "button");
    }

    @Test
    void aFieldInTheBodyLeavesTheLayout() {
        Document page = app.page(
                "<crispy:form model='form'><crispy:field name='title' label='Name'/></crispy:form>",
                Map.of("form", new Upload(null, null)));

        assertThat(page.select("label").eachText()).containsExactly("File", "Name");
    }

    @Test
    void fieldsHasNoFormElementAndNoButton() {
        Document page = app.page("<crispy:fields model='form'/>", Map.of("form", new Note("a")));

        assertThat(page.select("form, button")).isEmpty();
        assertThat(
                        page.select(
                                "div#div_form_text.form-group > label.control-label[for=form_text] + input#form_text.form-control[value=a]"))
                .hasSize(1);
    }
}

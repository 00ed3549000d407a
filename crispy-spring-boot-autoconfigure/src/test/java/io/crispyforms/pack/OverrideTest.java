package io.crispyforms.pack;

import static io.crispyforms.layout.Layouts.*;
import static org.assertj.core.api.Assertions.*;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.pack.PackApp.Money;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import jakarta.validation.constraints.NotNull;
import java.io.IOException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class OverrideTest {

    private static final TestApp APP = PackApp.get();
    private static final FormHelper EMAIL = FormHelper.create().layout("email");

    @CrispyForm
    public record Invoice(
            @NotNull Money total,
            @CrispyField(widget = Widget.TEXT) Money tip) {}

    @BeforeAll
    static void writeTemplates() throws IOException {
        write("crispy/house/help", """
                <p class="hint" th:id="${help.id}" th:utext="${help.text}"></p>
                """);
        write(
                "crispy/house/label",
                "<label class=\"house\" th:for=\"${label.target}\" th:utext=\"${label.text}\"></label>");
        write(
                "crispy/annex/label",
                "<label class=\"annex\" th:for=\"${label.target}\" th:utext=\"${label.text}\"></label>");
        write("boxed", """
                <div class="boxed" crispy:attributes="${field.attributes}">
                  [(${field.label})] [(${field.control})] [(${field.errors})] [(${field.help})]
                </div>
                """);
    }

    private static void write(String name, String source) throws IOException {
        Path file = PackApp.TEMPLATES.resolve(name + ".html");
        Files.createDirectories(file.getParent());
        Files.writeString(file, source);
    }

    private static Document render(FormHelper helper) {
        return APP.render(Specimen.filled(), helper);
    }

    @Test
    void aFolderReplacesItsPartsAndLeavesTheRestToItsParent() {
        assertThat(render(EMAIL.templatePack("house"))
                        .select(".mb-3 > label.house + input.form-control + p.hint#form_email-help"))
                .hasSize(1);
        assertThat(render(EMAIL.templatePack("annex")).select(".mb-3 > label.annex + input.form-control + p.hint"))
                .hasSize(1);
        assertThat(render(EMAIL.templatePack("bootstrap5")).select(".hint")).isEmpty();
    }

    @Test
    void aFolderPackHasItsParentsAssets() {
        assertThat(APP.page("<crispy:bootstrap_css pack=\"annex\"/>", Map.of())
                        .select("link")
                        .attr("href"))
                .contains("/bootstrap/5.");
    }

    @Test
    void aParentMustLeadToAPack() {
        List<TemplatePack> packs = List.of(new SlatePack());

        assertThatThrownBy(() -> new TemplatePackRegistry(packs, Map.of("a", "slaet")))
                .hasMessageContaining("Did you mean 'slate'?");
        assertThatThrownBy(() -> new TemplatePackRegistry(packs, Map.of("a", "b", "b", "a")))
                .hasMessageContaining("is its own ancestor");
    }

    @Test
    void aPartOfABuiltInPackIsReplacedByItsFolder() throws IOException {
        write(
                "crispy/uni_form/icon",
                "<i th:class=\"|fa fa-${icon.name}|\" crispy:attributes=\"${icon.attributes}\"></i>");

        assertThat(render(EMAIL.templatePack("uni_form")
                                .addInput(strictButton("Add").icon("plus")))
                        .select("button > i.fa.fa-plus[aria-hidden]"))
                .hasSize(1);
    }

    @Test
    void textsOfAPartAreEscapedBeforeATemplateGetsThem() {
        Document page = render(FormHelper.create()
                .templatePack("house")
                .layout(field("email").label("<b>A</b>").help(SafeHtml.trusted("<b>B</b>"))));

        assertThat(page.select("label").text()).isEqualTo("<b>A</b>");
        assertThat(page.select("b").eachText()).containsExactly("B");
    }

    @Test
    void anObjectsOwnTemplateWinsOverTheHelpers() throws IOException {
        write("bare", "<span class=\"bare\" th:utext=\"${field.control}\"></span>");
        FormHelper helper = FormHelper.create()
                .fieldTemplate("bare")
                .layout(field("name"), field("email").template("boxed").wrapperClass("wide"));

        assertThat(render(helper).select("span.bare > #form_name, #div_form_email.boxed.wide > #form_email"))
                .hasSize(2);
    }

    @Test
    void theFormAndContainersTakeTemplatesToo() throws IOException {
        write(
                "panel",
                "<aside class=\"panel\" title=\"Own\" lang=\"en\" crispy:attributes=\"${fieldset.attributes}\">[(${fieldset.legend})] [(${fieldset.body})]</aside>");
        write(
                "shell",
                "<form crispy:attributes=\"${form.attributes}\"><h2 th:text=\"${custom['title']}\"></h2>[(${form.hidden})][(${form.errors})][(${form.body})]</form>");
        FormHelper helper = FormHelper.create()
                .template("shell")
                .custom("title", "Join")
                .layout(fieldset("You", "name")
                        .template("panel")
                        .replaceClasses("own")
                        .attr("title", "\"Given\"")
                        .attr("lang", null));
        Document page = render(helper);

        assertThat(page.select("form[method=post] > h2:containsOwn(Join) + aside[class=own]:not([lang]) #form_name"))
                .hasSize(1);
        assertThat(page.select("aside").attr("title")).isEqualTo("\"Given\"");
    }

    @Test
    void aMissingTemplateIsAnError() {
        assertThatThrownBy(() -> render(EMAIL.fieldTemplate("boxde")))
                .hasMessageContaining("There is no template 'boxde'");
    }

    @Test
    void withoutTheCacheAnOverrideCanBeAddedChangedAndRemoved() throws IOException {
        FormHelper helper = EMAIL.templatePack("reloaded");
        assertThat(render(helper).select(".form-text")).hasSize(1);

        write("crispy/reloaded/help", "<p>One</p>");
        assertThat(render(helper).select("p").text()).isEqualTo("One");

        write("crispy/reloaded/help", "<p>Two</p>");
        assertThat(render(helper).select("p").text()).isEqualTo("Two");

        Files.delete(PackApp.TEMPLATES.resolve("crispy/reloaded/help.html"));
        assertThat(render(helper).select(".form-text")).hasSize(1);
    }

    @Test
    void theManualListsEveryPartWithItsVariables() throws IOException {
        List<String> manual = Files.readAllLines(Path.of("..", "docs", "packs.md"));
        List<String> parts = new ArrayList<>();
        for (Method method : TemplatePack.class.getMethods()) {
            if (method.getParameterCount() == 2) {
                String part = method.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
                parts.add(part);
                assertThat(manual)
                        .as(part)
                        .anyMatch(line -> line.matches("\\|[^|]*`" + part + "`.*")
                                && Stream.of(method.getParameterTypes()[1].getRecordComponents())
                                        .allMatch(one -> line.contains("`" + one.getName() + "`")));
            }
        }
        assertThat(parts).contains("field", "formset_row");
    }

    @Test
    void overridesAndFragmentsApplyInAJspPage() throws IOException {
        write(
                "signed",
                "<p th:fragment=\"note\" id=\"note\"><a th:href=\"@{/help}\" th:text=\"${form.name}\"></a></p>");
        FormHelper helper = FormHelper.create()
                .templatePack("annex")
                .layout(field("email").template("boxed"), fragment("signed :: note"));
        String path = APP.serveView(
                "forward:/WEB-INF/jsp/overridden.jsp",
                Map.of("form", Specimen.filled(), "helper", helper, "help", "The page's own"));
        Document page = Jsoup.connect(APP.url(path)).get();

        assertThat(page.expectFirst("form").html())
                .isEqualTo(render(helper).expectFirst("form").html())
                .contains("annex", "hint", "boxed", "Ada Lovelace");
        assertThat(page.select("#after").text()).isEqualTo("The page's own");
    }

    @Test
    void aCustomWidgetShowsEveryFieldOfItsTypeThatNamesNoOther() {
        FormEndpoint<Invoice> endpoint =
                APP.mount(new FormEndpoint<Invoice>() {}).showing(new Invoice(new Money(new BigDecimal("9.50")), null));
        Document page = endpoint.get();
        endpoint.post(Submission.of(page));

        assertThat(page.select("label + input.text-end[inputmode=decimal][required]")
                        .eachAttr("name"))
                .containsExactly("total");
        assertThat(endpoint.bound().total()).hasToString("9.50");
        assertThat(endpoint.post("total", "lots")
                        .select("input.text-end[aria-invalid=true]")
                        .val())
                .isEqualTo("lots");
    }
}

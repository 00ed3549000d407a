package io.crispyforms.pack;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.Widget;
import io.crispyforms.layout.ControlSize;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.FormStyle;
import io.crispyforms.layout.Layouts;
import io.crispyforms.pack.Catalogue.Rendering;
import io.crispyforms.pack.Catalogue.State;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.NuChecker;
import io.crispyforms.support.Packs;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

/** What holds for every example of the catalogue, in every pack. */
class PackContractTest {

    private static final String CONTROLS = "input:not([type=hidden]), select, textarea";

    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest
    @ValueSource(
            strings = {
                "bootstrap2",
                "bootstrap3",
                "bootstrap4",
                "bootstrap5",
                "foundation",
                "tailwind",
                "uni_form",
                "slate"
            })
    @interface InEveryPack {}

    @Test
    void theCatalogueHoldsEveryWidget() {
        Set<String> kinds = new HashSet<>();
        Catalogue.in("bootstrap5", FormStyle.STACKED)
                .forEach(rendering -> rendering
                        .parsed()
                        .select("input, select, textarea")
                        .forEach(control ->
                                kinds.add(control.hasAttr("type") ? control.attr("type") : control.tagName())));

        assertThat(kinds)
                .containsExactlyInAnyOrder(
                        "text",
                        "textarea",
                        "password",
                        "email",
                        "url",
                        "tel",
                        "search",
                        "color",
                        "number",
                        "date",
                        "time",
                        "datetime-local",
                        "month",
                        "checkbox",
                        "select",
                        "radio",
                        "file",
                        "hidden",
                        "range");
    }

    @InEveryPack
    void idsAreUniqueEvenWithAllExamplesOnOnePage(String pack) {
        assertThat(Catalogue.in(pack).stream()
                        .flatMap(rendering -> rendering.parsed().select("[id]").eachAttr("id").stream()))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    @InEveryPack
    void everyReferenceLeadsToAnElement(String pack) {
        for (Rendering rendering : Catalogue.in(pack)) {
            Document page = rendering.parsed();
            List<String> references = new ArrayList<>();
            for (String name : List.of("for", "aria-describedby", "aria-labelledby", "aria-controls")) {
                page.select("[" + name + "]")
                        .forEach(element ->
                                references.addAll(List.of(element.attr(name).split(" "))));
            }
            for (String name : List.of("href", "data-target", "data-bs-target", "data-parent", "data-bs-parent")) {
                page.select("[" + name + "^=#]")
                        .forEach(element -> references.add(element.attr(name).substring(1)));
            }
            assertThat(references)
                    .as(rendering.id())
                    .isNotEmpty()
                    .isSubsetOf(page.select("[id]").eachAttr("id"));
        }
    }

    @InEveryPack
    void everyControlHasALabelAndEveryGroupALegend(String pack) {
        for (Rendering rendering : Catalogue.in(pack)) {
            Document page = rendering.parsed();
            for (Element control : page.select(CONTROLS).not("[name^=_search:][aria-label]")) {
                assertThat(page.getElementsByAttributeValue("for", control.id()).eachText())
                        .as(control.id())
                        .singleElement()
                        .asString()
                        .isNotBlank();
            }
            assertThat(page.select("input[type=radio]")).allMatch(radio -> radio.closest("fieldset") != null);
            assertThat(page.select("fieldset"))
                    .allMatch(group ->
                            group.child(0).nameIs("legend") && group.child(0).hasText());
        }
    }

    @InEveryPack
    void everyErrorDescribesItsControlAndIsLinkedFromTheSummary(String pack) {
        for (Rendering rendering : Catalogue.in(pack)) {
            Document page = rendering.parsed();
            assertThat(page.select("[data-crispy-errors]"))
                    .as(rendering.id())
                    .hasSize(rendering.state() == State.INVALID ? 1 : 0);
            for (String error : rendering.errors()) {
                Element link = page.select("[data-crispy-errors] a").stream()
                        .filter(one -> one.text().endsWith(error))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError(rendering.id() + " has no link to " + error));
                Element target = page.getElementById(link.attr("href").substring(1));
                String described = target.closest("[aria-describedby]").attr("aria-describedby");

                assertThat(Stream.of(described.split(" "))
                                .map(id -> page.getElementById(id).text()))
                        .as(rendering.id())
                        .anyMatch(text -> text.contains(error));
                assertThat(target.attr("aria-invalid")).as(target.id()).isEqualTo(target.is(CONTROLS) ? "true" : "");
            }
        }
    }

    @InEveryPack
    void aRequiredFieldIsMarkedForTheEyeAlone(String pack) {
        assertThat(Catalogue.in(pack))
                .anySatisfy(rendering -> assertThat(rendering
                                .parsed()
                                .select("[id^=div_]:has([required]) .requiredField > span.asteriskField"))
                        .isNotEmpty());
        for (Rendering rendering : Catalogue.in(pack)) {
            Document page = rendering.parsed();
            assertThat(page.select(".requiredField"))
                    .allMatch(label ->
                            label.select("span.asteriskField[aria-hidden=true]").size() == 1);
            assertThat(page.select("[required]"))
                    .allMatch(control -> !control.closest("[id^=div_]")
                            .select(".requiredField")
                            .isEmpty());
        }
    }

    @InEveryPack
    void nothingIsInlineThatAContentSecurityPolicyWouldBlock(String pack) {
        assertThat(Catalogue.in(pack))
                .allSatisfy(rendering -> assertThat(rendering.parsed().select("script, style, [style], [^on]"))
                        .isEmpty());
    }

    @InEveryPack
    void aFormPostsTheSameInEveryPackAndStyle(String pack) {
        List<Rendering> reference = Catalogue.in("bootstrap3", FormStyle.STACKED);
        for (FormStyle style : FormStyle.values()) {
            assertThat(Catalogue.in(pack, style).stream().map(PackContractTest::posted))
                    .containsExactlyElementsOf(
                            reference.stream().map(PackContractTest::posted).toList());
        }
    }

    @InEveryPack
    void theNuCheckerFindsNoFault(String pack) throws Exception {
        String body = Catalogue.in(pack).stream().map(Rendering::html).collect(Collectors.joining("\n"));

        assertThat(NuChecker.faults(body)).isEmpty();
    }

    @Test
    void theNuCheckerWouldFindOne() throws Exception {
        assertThat(NuChecker.faults("<label for=\"nothing\">Name</label>"))
                .singleElement()
                .asString()
                .contains("for");
    }

    @Packs
    void theReadyFieldTemplateWritesWhatThePackDoes(String pack) {
        List<Rendering> copies = Catalogue.in("copy_of_" + pack);
        for (int i = 0; i < copies.size(); i++) {
            assertThat(copies.get(i).html()).as("the template's white space").containsPattern("\\n +<");
            assertThat(tree(Jsoup.parse(copies.get(i).html().replace("pack=copy_of_", "pack="))))
                    .as(copies.get(i).id())
                    .containsExactlyElementsOf(tree(Catalogue.in(pack).get(i).parsed()));
        }
    }

    @Packs
    void theReadyFieldTemplateAlsoKnowsSizesSuccessAndClasses(String pack) {
        FormEndpoint<Specimen> endpoint = PackApp.get()
                .mount(new FormEndpoint<Specimen>() {})
                .template("<crispy:form model=\"form\" helper=\"${helper}\"/>");
        FormHelper plain = FormHelper.create()
                .layout("name", "terms", "support", "plan", "offers")
                .successClass("ok")
                .wrapperClass("wide")
                .fieldClass("box");
        for (FormHelper helper : List.of(
                plain,
                plain.horizontal().size(ControlSize.SMALL),
                plain.horizontal("col-lg-2", "col-lg-8").size(ControlSize.LARGE))) {
            assertThat(tree(endpoint.helper(helper.templatePack("copy_of_" + pack))
                                    .post("name", "Ada"))
                            .stream()
                            .map(line -> line.replace("pack=copy_of_", "pack=")))
                    .containsExactlyElementsOf(
                            tree(endpoint.helper(helper.templatePack(pack)).post("name", "Ada")));
        }
    }

    @Test
    void aConstantHelperRendersTheSameFromEightThreads() throws Exception {
        TestApp app = TestApp.shared();
        FormHelper helper = Catalogue.EXAMPLES.stream()
                .filter(example -> example.name().equals("panels"))
                .findFirst()
                .orElseThrow()
                .helper()
                .append(Layouts.remainingFields())
                .filterByWidget(Widget.DATE)
                .wrap(Layouts.div().cssClass("dated"));
        String path = app.serve(
                "<crispy:form model=\"form\" helper=\"${helper}\"/>",
                Map.of("form", Specimen.filled(), "helper", helper));
        Callable<String> render = () -> app.html(MockMvcRequestBuilders.get(path));
        ExecutorService threads = Executors.newFixedThreadPool(8);
        Set<String> pages = new HashSet<>();
        try {
            for (Future<String> page : threads.invokeAll(Collections.nCopies(64, render))) {
                pages.add(page.get());
            }
        } finally {
            threads.shutdown();
        }

        assertThat(pages).singleElement().asString().contains("dated", "form_lines_1_sku");
    }

    private static Map<String, List<String>> posted(Rendering rendering) {
        return new TreeMap<>(Submission.of(rendering.parsed()).parameters());
    }

    /** Each element with its depth, attributes and text: all but white space and the order of attributes. */
    private static List<String> tree(Document page) {
        return page.getAllElements().stream()
                .map(element -> element.parents().size() + " " + element.tagName()
                        + new TreeSet<>(element.attributes().asList().stream()
                                .map(Object::toString)
                                .toList()) + element.ownText())
                .toList();
    }
}

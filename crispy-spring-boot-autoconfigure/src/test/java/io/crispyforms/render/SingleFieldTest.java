package io.crispyforms.render;

import static io.crispyforms.layout.Layouts.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.support.TestApp;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RestController;

/** One field by itself is what the whole form has in its place. */
class SingleFieldTest {

    private static final FormHelper HELPER = FormHelper.create()
            .horizontal()
            .layout(
                    tabHolder(tab(
                            "You",
                            prependedText("email", "@").label("Work email").attr("hx-post", "/check"))),
                    field("home").readonly(true),
                    multiField("Office", field("office.city").placeholder("Where"), field("office.zip")),
                    formset("stops")
                            .rows(row -> layout(
                                    field("city")
                                            .help(template("Stop {{ row.number }}"))
                                            .cssClass(row.first() ? "first" : "later"),
                                    formset("sights").table().rows(field("name").cssClass("sight")))),
                    formset("legs")
                            .table()
                            .flag("readonly", true)
                            .rows(field("city").attr("data-at", template("{{ row.index }}")), div("zip")),
                    formset("tags"));

    private static TestApp app;

    record Place(String city, String zip) {}

    record Sight(String name) {}

    record Stop(String city, List<Sight> sights) {}

    @CrispyForm
    record Trip(
            @NotBlank String email, Place home, Place office, List<Stop> stops, List<Place> legs, List<String> tags) {}

    @RestController
    record Parts(CrispyRenderer renderer) {
        @PostMapping("/part")
        String part(@Valid Trip trip, BindingResult errors, @RequestHeader String path) {
            RenderedForm form = renderer.of(errors).helper(HELPER);
            return path.isEmpty() ? form.form() : form.field(path);
        }
    }

    @BeforeAll
    static void start() {
        app = TestApp.start(Parts.class);
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    private static Document post(String path) {
        return app.parse(MockMvcRequestBuilders.post("/part")
                .header("path", path)
                .param("email", "")
                .param("stops[0].city", "Oslo")
                .param("stops[1].city", "Rome")
                .param("stops[1].sights[0].name", "Forum")
                .param("legs[0].city", "Bern")
                .param("tags[0]", "warm"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "email",
                "home",
                "home.city",
                "office.city",
                "office.zip",
                "stops[0].city",
                "stops[1].city",
                "stops[2].city",
                "stops[1].sights",
                "stops[1].sights[0].name",
                "legs",
                "legs[0].city",
                "legs[0].zip",
                "tags[0]"
            })
    void theRendererGivesWhatTheWholeFormHas(String path) {
        Element alone = post(path).body().child(0);

        assertThat(alone.id()).isNotEmpty();
        assertThat(alone.hasSameValue(post("").getElementById(alone.id())))
                .as("%s in %s", alone, post("").getElementById(alone.id()))
                .isTrue();
    }

    @Test
    void anUnknownFieldInARowIsNamedInFull() {
        assertThatThrownBy(() -> post("stops[0].town")).hasMessageContaining("names field 'stops[0].town'");
    }

    @Test
    void theTagTakesTheLayoutsOptionsAndItsOwnWin() {
        Document page = app.page(
                "<crispy:field model='trip' helper='${helper}' name='email' label='Mine' class='own'/>",
                Map.of("trip", new Trip(null, null, null, null, null, null), "helper", HELPER));

        assertThat(page.expectFirst("label").ownText()).isEqualTo("Mine");
        assertThat(page.select(".input-group input.own[hx-post=/check]")).hasSize(1);
    }

    @Test
    void aFieldThatTheLayoutLacksIsPlain() {
        Document page = app.page(
                "<crispy:field model='trip' helper='${helper}' name='home.city'/>",
                Map.of(
                        "trip",
                        new Trip(null, null, null, null, null, null),
                        "helper",
                        FormHelper.create().layout("email")));

        assertThat(page.select("input").eachAttr("name")).containsExactly("home.city");
    }
}

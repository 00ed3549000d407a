package io.crispyforms.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import io.crispyforms.support.TestApp;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.web.multipart.MultipartFile;

class LabelTest {

    private static TestApp app;
    private static StaticMessageSource messages;

    enum Colour {
        DARK_RED,
        BLUE
    }

    record Address(String city) {}

    record Profile(
            @CrispyField(label = "Call me <b>") String literal,

            @CrispyField(label = "{profile.bio}", help = "{profile.bio.help}", placeholder = "{profile.bio.hint}")
            String bio,

            String both,
            String general,
            String homeURL,
            String line2,
            String idNumber,
            Address address,
            Colour colour) {}

    @CrispyForm(submit = "{profile.save}")
    record Saved(String name) {}

    record Missing(@CrispyField(label = "{no.such.key}") String name) {}

    static class Bundle {
        @Bean
        StaticMessageSource messageSource() {
            StaticMessageSource source = new StaticMessageSource();
            source.setUseCodeAsDefaultMessage(true);
            source.addMessages(
                    Map.of(
                            "profile.bio",
                            "Biografie",
                            "profile.bio.help",
                            "Kurz",
                            "profile.bio.hint",
                            "Ich bin",
                            "profile.save",
                            "Sichern",
                            "form.both",
                            "Speziell",
                            "both",
                            "Verdeckt",
                            "general",
                            "Allgemein",
                            "form.address.city",
                            "Ort",
                            "Colour.BLUE",
                            "Blau",
                            "form.literal",
                            "Verdeckt"),
                    Locale.GERMAN);
            return source;
        }
    }

    @BeforeAll
    static void start() {
        app = TestApp.start(Bundle.class);
        messages = app.bean(StaticMessageSource.class);
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @Test
    void aLabelComesFromTheAnnotationThenMessagesThenTheName() {
        assertThat(german(profile()).select("label").eachText())
                .containsExactly(
                        "Call me <b>",
                        "Biografie",
                        "Speziell",
                        "Allgemein",
                        "Home URL",
                        "Line 2",
                        "Id number",
                        "Ort",
                        "Colour");
    }

    @Test
    void helpPlaceholdersEnumsAndTheButtonAreTranslated() {
        Document page = german(profile());

        assertThat(page.expectFirst("#form_bio").attr("placeholder")).isEqualTo("Ich bin");
        assertThat(page.getElementById(page.expectFirst("#form_bio").attr("aria-describedby"))
                        .text())
                .isEqualTo("Kurz");
        assertThat(page.select("#form_colour option").eachText()).containsExactly("Keine Angabe", "Dark red", "Blau");
        assertThat(german(new Saved(null)).expectFirst("button").text()).isEqualTo("Sichern");
    }

    @Test
    void aChangedMessageShowsAtOnce() {
        german(new Saved(null));
        messages.addMessage("name", Locale.GERMAN, "Neu");

        assertThat(german(new Saved(null)).expectFirst("label").text()).isEqualTo("Neu");
    }

    @Test
    void namesBecomeWordsTheSameWayInTurkish() {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            record Turkish(
                    String idTitle,
                    @CrispyField(widget = Widget.FILE) MultipartFile file,
                    LocalTime time) {}
            Document page = app.render(new Turkish(null, null, null));

            assertThat(page.expectFirst("label").text()).isEqualTo("Id title");
            assertThat(page.select("input").eachAttr("type")).containsExactly("text", "file", "time");
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void aMissingKeyIsAnError() {
        assertThatThrownBy(() -> german(new Missing(null)))
                .hasMessage("There is no message 'no.such.key' for the locale 'de'. Add it to messages.properties.");
    }

    private static Profile profile() {
        return new Profile(null, null, null, null, null, null, null, null, null);
    }

    private static Document german(Object form) {
        return app.parse(MockMvcRequestBuilders.get(app.serve("<crispy:form model='form'/>", Map.of("form", form)))
                .locale(Locale.GERMAN));
    }
}

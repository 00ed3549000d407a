package io.crispyforms.render;

import static io.crispyforms.layout.Layouts.field;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.ControlSize;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.Layouts;
import io.crispyforms.pack.LabelPart;
import io.crispyforms.pack.bootstrap5.Bootstrap5Pack;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.TestApp;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.context.support.StaticMessageSource;

/** What is worked out once never shows in a request for which it is wrong. */
class KeptMarkupTest {
    @CrispyForm(prefix = "p")
    record Profile(
            @NotBlank @Size(max = 80) String name,
            @Email String email,
            @Valid Address address,
            List<Address> others) {}

    record Address(@NotBlank String city) {}

    /** A subclass gets no stencils, so its markup is worked out in full each time. */
    static class Unkept extends Bootstrap5Pack {
        @Override
        public String name() {
            return "unkept";
        }
    }

    static class Counting extends Bootstrap5Pack {
        private int labels;

        @Override
        public String name() {
            return "counting";
        }

        @Override
        public void label(HtmlWriter out, LabelPart part) {
            out.open("label").write("Label " + ++labels).close("label");
        }
    }

    private static final List<String> TEXTS =
            Arrays.asList(null, "", "Ada", "a@b.example", "<\"'&>", "two\nlines", "é@x", "x".repeat(9000));

    private static final List<UnaryOperator<FormHelper>> OPTIONS = List.of(
            FormHelper::horizontal,
            FormHelper::inline,
            helper -> helper.method("get"),
            helper -> helper.idPrefix("other"),
            helper -> helper.size(ControlSize.LARGE),
            helper -> helper.labelClass("bold"),
            helper -> helper.attr("autocomplete", "off"),
            helper -> helper.layout(field("name").label("Who"), Layouts.remainingFields()),
            helper -> helper.layout(field("name").label(SafeHtml.trusted("<b>Who</b>")), Layouts.remainingFields()),
            helper -> helper.layout(field("name").help("All of it").attr("id", "own"), Layouts.remainingFields()),
            helper -> helper.layout(field("email").attr("readonly", ""), Layouts.remainingFields()),
            helper -> helper.layout(field("email").placeholder("you@example.org"), Layouts.remainingFields()));

    private static <T> T any(List<T> all, Random random) {
        return all.get(random.nextInt(all.size()));
    }

    @Test
    void inAnyOrderOfRequestsTheMarkupIsThatOfAFullRender() {
        try (TestApp app = TestApp.start(Unkept.class, Counting.class)) {
            Random random = new Random(17);
            for (int i = 0; i < 300; i++) {
                Profile form = new Profile(
                        any(TEXTS, random),
                        any(TEXTS, random),
                        random.nextBoolean() ? null : new Address(any(TEXTS, random)),
                        List.of(new Address(any(TEXTS, random))));
                FormHelper helper = any(OPTIONS, random)
                        .apply(any(OPTIONS, random).apply(FormHelper.create().action("/save")));

                assertThat(app.render(form, helper.templatePack("bootstrap5")).html())
                        .as("case %d", i)
                        .isEqualTo(
                                app.render(form, helper.templatePack("unkept")).html());
            }

            FormHelper counting = FormHelper.create().templatePack("counting");
            assertThat(List.of(
                            app.render(new Address("a"), counting)
                                    .select("label")
                                    .text(),
                            app.render(new Address("a"), counting)
                                    .select("label")
                                    .text()))
                    .as("an application's pack is asked each time")
                    .containsExactly("Label 1", "Label 2");
        }
    }

    @Test
    void aMessageThatChangesIsShownAtOnce() {
        try (TestApp app = TestApp.start("spring.messages.basename=small-heap")) {
            FormEndpoint<Address> form = app.mount(new FormEndpoint<Address>() {});
            assertThat(form.get().select("label").text()).isEqualTo("City*");

            StaticMessageSource edited = new StaticMessageSource();
            app.bean(ResourceBundleMessageSource.class).setParentMessageSource(edited);
            for (String label : List.of("Town", "Place")) {
                edited.addMessage("form.city", Locale.ENGLISH, label);
                assertThat(form.get().select("label").text()).isEqualTo(label + "*");
            }
        }
    }

    @Test
    void aBundleWithACacheDurationIsReadAgain() throws IOException {
        Path file = Path.of("target", "test-classes", "reloaded.properties");
        Files.writeString(file, "form.city=Town");
        try (TestApp app = TestApp.start("spring.messages.basename=reloaded", "spring.messages.cache-duration=0")) {
            FormEndpoint<Address> form = app.mount(new FormEndpoint<Address>() {});
            assertThat(form.get().select("label").text()).isEqualTo("Town*");

            Files.writeString(file, "form.city=Place");
            Files.setLastModifiedTime(file, FileTime.from(Instant.now().plusSeconds(60)));

            assertThat(form.get().select("label").text()).isEqualTo("Place*");
        }
    }
}

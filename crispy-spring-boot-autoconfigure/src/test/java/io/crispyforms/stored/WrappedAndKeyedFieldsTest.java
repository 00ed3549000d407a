package io.crispyforms.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import jakarta.validation.constraints.Size;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import lombok.Data;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

/** {@code Optional}, {@code Map} and {@code byte[]} as fields. */
class WrappedAndKeyedFieldsTest {
    private final TestApp app = TestApp.shared();

    @CrispyForm
    public static class Member {
        private String nick = "old";

        public Optional<String> getNick() {
            return Optional.ofNullable(nick);
        }

        public void setNick(String nick) {
            this.nick = nick;
        }
    }

    @Test
    void anOptionalGetterShowsTheValueInside() {
        FormEndpoint<Member> form = app.mount(new FormEndpoint<Member>() {}).preload(Member::new);

        assertThat(form.get().select("[name=nick]").val()).isEqualTo("old");
        form.post(Submission.of(form.get()));
        assertThat(form.bound().getNick()).contains("old");
        form.post("nick", "");
        assertThat(form.bound().getNick()).isEmpty();
    }

    @CrispyForm
    record Wish(Optional<@Size(max = 5) String> title, Optional<LocalDate> due, OptionalInt count) {}

    @Test
    void anOptionalIsAFieldOfItsContentAndBlankIsEmpty() {
        FormEndpoint<Wish> form = app.mount(new FormEndpoint<Wish>() {});
        Document page = form.get();
        assertThat(page.select("[name=title][maxlength=5], [name=due][type=date], [name=count][type=number]"))
                .hasSize(3);

        form.post(Submission.of(page));
        assertThat(form.bound()).isEqualTo(new Wish(Optional.empty(), Optional.empty(), OptionalInt.empty()));

        Document answer = form.post("title", "Bicycle", "due", "2030-05-17", "count", "2");
        assertThat(form.bound())
                .isEqualTo(new Wish(Optional.of("Bicycle"), Optional.of(LocalDate.of(2030, 5, 17)), OptionalInt.of(2)));
        assertThat(answer.select("[aria-invalid]").eachAttr("name")).containsExactly("title");
    }

    @CrispyForm
    record Texts(Map<String, @Size(max = 5) String> texts) {}

    @ParameterizedTest
    @ValueSource(
            strings = {
                "en",
                "a.b",
                "a[0]",
                "]",
                "[",
                "two words",
                " padded ",
                "",
                "100%",
                "%5D",
                "it's \"so\"",
                "名前",
                "a\nb",
                "0"
            })
    void anyKeyMakesTheRoundTripAndItsErrorStandsAtItsField(String key) {
        Texts loaded = new Texts(new TreeMap<>(Map.of(key, "one", "~last", "two")));
        FormEndpoint<Texts> form = app.mount(new FormEndpoint<Texts>() {}).preload(() -> loaded);
        Document page = form.get();
        String name = page.selectFirst("input[value=one]").attr("name");

        form.post(Submission.of(page));
        assertThat(form.bound()).isSameAs(loaded);
        form.post(Submission.of(page).set(name, "new"));
        assertThat(form.bound().texts()).isEqualTo(Map.of(key, "new", "~last", "two"));
        assertThat(form.post(Submission.of(page).set(name, "too long"))
                        .select("[aria-invalid]")
                        .eachAttr("value"))
                .containsExactly("too long");
    }

    @Test
    void aRequestAddsNoKey() {
        FormEndpoint<Texts> form = app.mount(new FormEndpoint<Texts>() {}).preload(() -> new Texts(Map.of("en", "Hi")));

        form.post("texts[en]", "Hello", "texts[de]", "Hallo");

        assertThat(form.bound().texts()).isEqualTo(Map.of("en", "Hello"));
    }

    @Test
    void aValueForAKeyThatIsGoneIsNotDroppedInSilence() {
        FormEndpoint<Texts> form = app.mount(new FormEndpoint<Texts>() {}).showing(new Texts(Map.of("en", "Hi")));

        form.post(Submission.of(form.get()));

        assertThat(form.result().getGlobalError().getCode()).isEqualTo("crispy.unknownEntry");
    }

    @CrispyForm
    record Week(Map<DayOfWeek, LocalTime> opens) {}

    @Test
    void enumKeysAllHaveAFieldAndABlankOneHasNoEntry() {
        FormEndpoint<Week> form = app.mount(new FormEndpoint<Week>() {})
                .preload(() -> new Week(Map.of(DayOfWeek.MONDAY, LocalTime.NOON)));
        Document page = form.get();

        assertThat(page.select("label").eachText()).hasSize(7).startsWith("Monday", "Tuesday");
        form.post(Submission.of(page).set("opens[MONDAY]", "").set("opens[FRIDAY]", "09:00"));
        assertThat(form.bound().opens()).isEqualTo(Map.of(DayOfWeek.FRIDAY, LocalTime.of(9, 0)));
    }

    @CrispyForm
    record Logo(String name, byte[] image) {}

    @Test
    void bytesAreAnUploadAndStayWithoutANewFile() {
        byte[] old = {1, 2};
        FormEndpoint<Logo> form = app.mount(new FormEndpoint<Logo>() {}).preload(() -> new Logo("Ours", old));
        assertThat(form.get().select("form[enctype=multipart/form-data] [name=image][type=file]"))
                .hasSize(1);

        app.parse(MockMvcRequestBuilders.multipart(form.path())
                .file(new MockMultipartFile("image", "", null, new byte[0]))
                .param("name", "New"));
        assertThat(form.bound().image()).isSameAs(old);

        app.parse(MockMvcRequestBuilders.multipart(form.path())
                .file(new MockMultipartFile("image", "a.png", null, new byte[] {3})));
        assertThat(form.bound().image()).containsExactly(3);
    }

    @Data
    public static class Legacy {
        private String name = "Ada";
        private Object payload;
        private Legacy parent;
    }

    @Test
    void aPropertyThatNoControlCanHoldDoesNotStopTheOthers() {
        Map<String, Object> model = Map.of("form", new Legacy());

        assertThat(app.page("<crispy:field model=\"form\" name=\"name\"/>", model)
                        .select("input")
                        .val())
                .isEqualTo("Ada");
        assertThatThrownBy(() -> app.page("<crispy:field model=\"form\" name=\"payload\"/>", model))
                .hasMessageContaining("'payload' of type java.lang.Object, which no control can hold");
    }
}

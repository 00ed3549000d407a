package io.crispyforms.binding;

import static io.crispyforms.binding.BindingApp.*;
import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import lombok.Data;
import lombok.Getter;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.util.Assert;

/** Records and other objects that are built by a constructor, and what comes back when a form is rejected. */
class RecordsTest {

    @Data
    public static class Contact {
        @Email
        String email;

        Integer floor;
    }

    @CrispyForm
    record Person(
            @NotBlank String name,
            @NotNull Integer age,
            @Valid Contact contact,
            List<String> tags) {
        Person {
            tags = List.copyOf(tags);
        }
    }

    record Stay(LocalDate from, LocalDate to, @Max(4) Integer guests) {
        Stay {
            if (to.isBefore(from)) {
                throw new IllegalArgumentException("The stay can't end before it {begins}.");
            }
        }
    }

    @CrispyForm
    record Booking(@NotBlank String name, @Valid Stay stay) {}

    @CrispyForm
    @Data
    public static class BookingBean {
        @NotBlank
        String name;

        @Valid
        Stay stay;

        @Min(0)
        int rooms = 1;

        public void setRooms(int rooms) {
            Assert.isTrue(rooms < 10, "Call us for ten rooms or more.");
            this.rooms = rooms;
        }
    }

    @CrispyForm
    record Strict(@NotNull String name, String note) {
        Strict {
            Objects.requireNonNull(name, "com.acme.Strict.name");
            Objects.requireNonNull(note, "com.acme.Strict.note");
        }
    }

    @CrispyForm(fields = "title")
    @Getter
    public static class Article {
        private long id;
        private final String title;
        private final List<String> history = new ArrayList<>();

        public Article(String title) {
            this.title = title;
        }
    }

    @Test
    void oneConversionErrorHidesNoOtherErrorAndLosesNoInput() {
        FormEndpoint<Person> form = APP.mount(new FormEndpoint<Person>() {});

        Document page = form.post("name", "", "age", "old", "contact.email", "nowhere", "contact.floor", "3");

        assertThat(codes(form.result()))
                .containsExactlyInAnyOrder("name: NotBlank", "age: typeMismatch", "contact.email: Email");
        assertThat(form.bound().contact().getFloor()).isEqualTo(3);
        assertThat(Submission.of(page).parameters().toSingleValueMap())
                .containsAllEntriesOf(Map.of("age", "old", "contact.email", "nowhere", "contact.floor", "3"));
    }

    @Test
    void aPreloadedRecordIsCopiedWithThePostedChanges() {
        Person loaded = new Person("Ada", 36, null, List.of("math"));
        FormEndpoint<Person> form = APP.mount(new FormEndpoint<Person>() {}).preload(() -> loaded);

        Document page = form.post("age", "37");

        assertThat(form.bound()).isEqualTo(new Person("Ada", 37, null, List.of("math")));
        assertThat(shown(page, "age")).isEqualTo("37");
    }

    @Test
    void aCopyKeepsWhatHasNeitherSetterNorParameter() {
        Article loaded = new Article("Old");
        loaded.id = 7;
        loaded.history.add("created");
        FormEndpoint<Article> form = APP.mount(new FormEndpoint<Article>() {}).preload(() -> loaded);

        form.post("title", "New");

        assertThat(form.bound())
                .extracting(Article::getId, Article::getTitle, Article::getHistory)
                .containsExactly(7L, "New", List.of("created"));
    }

    @Test
    void anAbsentCollectionReachesTheConstructorEmpty() {
        FormEndpoint<Person> form = APP.mount(new FormEndpoint<Person>() {});

        form.post("name", "Ada", "age", "36");

        assertThat(form.bound()).isEqualTo(new Person("Ada", 36, null, List.of()));
    }

    @Test
    void aRecordIsCreatedInsideABean() {
        FormEndpoint<BookingBean> form = APP.mount(new FormEndpoint<BookingBean>() {});

        form.post("stay.from", "2025-01-01", "stay.to", "2025-01-02");

        assertThat(form.bound().getStay())
                .isEqualTo(new Stay(LocalDate.of(2025, 1, 1), LocalDate.of(2025, 1, 2), null));
    }

    static Stream<FormEndpoint<?>> bookings() {
        return Stream.of(APP.mount(new FormEndpoint<Booking>() {}), APP.mount(new FormEndpoint<BookingBean>() {}));
    }

    @ParameterizedTest
    @MethodSource("bookings")
    void aConstructorThatThrowsLosesNothingAndHidesNoError(FormEndpoint<?> form) {
        Map<String, String> typed =
                Map.of("name", "", "stay.from", "2025-01-02", "stay.to", "2025-01-01", "stay.guests", "9");
        Submission submission = Submission.of();
        typed.forEach(submission::set);

        Document page = form.post(submission);

        assertThat(summary(page))
                .containsExactlyInAnyOrder(
                        "Name: Fill in this field.",
                        "Stay: The stay can't end before it {begins}.",
                        "Stay, Guests: Enter 4 or less.");
        assertThat(Submission.of(page).parameters().toSingleValueMap()).containsAllEntriesOf(typed);
    }

    @ParameterizedTest
    @MethodSource("bookings")
    void aConstructorThatTripsOverAnUnreadableFieldAddsNoErrorOfItsOwn(FormEndpoint<?> form) {
        Document page = form.post("name", "Ada", "stay.from", "2025-01-02", "stay.to", "soon");

        assertThat(summary(page)).containsExactly("Stay, To: Enter a date, such as 2025-12-31.");
    }

    @Test
    void aSetterThatThrowsGivesItsReasonAndKeepsTheInput() {
        FormEndpoint<BookingBean> form = APP.mount(new FormEndpoint<BookingBean>() {});

        Document page = form.post("name", "Ada", "rooms", "12");

        assertThat(summary(page)).containsExactly("Rooms: Call us for ten rooms or more.");
        assertThat(shown(page, "rooms")).isEqualTo("12");
        assertThat(form.bound().getRooms()).isEqualTo(1);
    }

    @Test
    void aRecordThatRefusesNullsIsShownEmptyAndNeverQuoted() {
        FormEndpoint<Strict> form = APP.mount(new FormEndpoint<Strict>() {});

        assertThat(summary(form.get())).isEmpty();
        assertThat(summary(form.post("note", "Hello"))).containsExactly("Name: Fill in this field.");
        assertThat(summary(form.post("name", "Ada"))).containsExactly("These values cannot be accepted together.");
        assertThat(form.bound()).isNull();
    }

    @Test
    void readingARowThatIsNotThereDoesNotGrowTheList() {
        FormEndpoint<EveryType.NestedInBean> form = APP.mount(new FormEndpoint<EveryType.NestedInBean>() {});
        form.post("rows[0].big", "1");

        assertThat(form.result().getFieldValue("rows[7].text")).isNull();
        assertThat(form.result().getFieldValue("leaf.row.text")).isNull();
        assertThat(form.bound().getRows()).hasSize(1);
        assertThat(form.bound().getLeaf()).isNull();
    }
}

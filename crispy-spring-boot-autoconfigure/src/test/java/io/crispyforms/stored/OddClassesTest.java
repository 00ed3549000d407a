package io.crispyforms.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.sql.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import lombok.AllArgsConstructor;
import lombok.Data;
import lombok.Getter;
import lombok.Setter;
import lombok.experimental.SuperBuilder;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

/** Classes whose constructors, setters or references do more than hold a value. */
@ExtendWith(OutputCaptureExtension.class)
class OddClassesTest {
    private final TestApp app = TestApp.shared();

    @Data
    public static class Address {
        private String city = "Leeds";
        private List<String> lines = new ArrayList<>(List.of("High St"));
    }

    @CrispyForm
    @Data
    public static class Delivery {
        private Address billing = new Address();
        private Address shipping = billing;
    }

    @Test
    void anEditOfABeanThatStandsAtTwoPlacesChangesOnlyItsOwn() {
        FormEndpoint<Delivery> form = app.mount(new FormEndpoint<Delivery>() {}).preload(Delivery::new);

        form.post(Submission.of(form.get()).set("billing.city", "York").set("shipping.lines[0]", "Low St"));

        assertThat(List.of(form.bound().getBilling(), form.bound().getShipping()))
                .extracting(one -> one.getCity() + one.getLines())
                .containsExactly("York[High St]", "Leeds[Low St]");
    }

    @Data
    public static class Person {
        @Id
        private long id = 1;

        private String name = "Ada";
    }

    @CrispyForm(exclude = {"author.id", "editor.id"})
    @Data
    public static class Book {
        private Person author = new Person();
        private Person editor = author;
    }

    @Test
    void anEntityAtTwoPlacesTakesOneEditAndRefusesTwo() {
        FormEndpoint<Book> form = app.mount(new FormEndpoint<Book>() {}).preload(Book::new);

        form.post(Submission.of(form.get()).set("author.name", "Eve"));
        assertThat(form.bound().getEditor().getName()).isEqualTo("Eve");
        form.post(Submission.of(form.get()).set("author.name", "Eve").set("editor.name", "Kim"));
        assertThat(form.result().hasGlobalErrors()).isTrue();
    }

    @CrispyForm(exclude = "id")
    @Entity
    @Getter
    @AllArgsConstructor
    public static class Part {
        @Id
        private final long id;

        private final String code;

        @Setter
        private String name;
    }

    @Test
    void anEntityStaysTheSameObjectThoughOnlyItsConstructorTakesAValue() {
        Part loaded = new Part(1, "A", "Bolt");
        FormEndpoint<Part> form = app.mount(new FormEndpoint<Part>() {}).preload(() -> loaded);

        form.post("code", "B", "name", "Nut");

        assertThat(form.bound())
                .isSameAs(loaded)
                .extracting(Part::getId, Part::getCode, Part::getName)
                .containsExactly(1L, "B", "Nut");
    }

    @CrispyForm
    record Login(String name, String password) {
        Login {
            name = name.toLowerCase(Locale.ROOT);
            password = "hash of " + password;
        }
    }

    @Test
    void aRecordThatWouldHashItsValueAgainIsNotCopied() {
        FormEndpoint<Login> form = app.mount(new FormEndpoint<Login>() {}).preload(() -> new Login("ada", "x"));

        form.post("name", "eve", "password", "");
        assertThat(form.result().getGlobalError().getCode()).isEqualTo("crispy.cannotChange");
        form.post("name", "Eve", "password", "y");
        assertThat(form.bound()).isEqualTo(new Login("eve", "y"));
    }

    @CrispyForm
    @Data
    public static class Place {
        private String city;
        private String country;
        private Time opens;
        private ConcurrentMap<String, String> notes = new ConcurrentHashMap<>(Map.of("a", "b"));

        public void setCountry(String country) {
            this.country = country;
            this.city = null;
        }
    }

    @Test
    void aSetterThatClearsAnotherFieldDoesNotLoseItsNewValue() {
        FormEndpoint<Place> form = app.mount(new FormEndpoint<Place>() {});

        form.post("city", "Paris", "country", "FR", "opens", "11:00", "notes[a]", "c");

        assertThat(form.bound())
                .hasToString("OddClassesTest.Place(city=Paris, country=FR, opens=11:00:00, notes={a=c})");
    }

    @CrispyForm
    @Data
    @SuperBuilder
    public static class Built {
        private String name;
    }

    @Test
    void aClassWithOnlyABuilderIsToldWhatItLacks() {
        assertThatThrownBy(() -> app.render(Built.builder().build()))
                .hasMessageContaining("A constructor that takes a builder does not count.");
    }

    @CrispyForm
    @AllArgsConstructor
    public static class User {
        @Getter
        private final String name;

        private final String hash;
    }

    @Test
    void aConstructorParameterWithNoGetterGetsAWarning(CapturedOutput output) {
        app.render(new User("Ada", "x"));

        assertThat(output.getOut())
                .contains("User shows and binds constructor parameters that have no getter: 'hash'.");
    }

    record Line(String sku, String cost) {}

    @CrispyForm(exclude = "lines.cost")
    record Quote(List<Line> lines) {}

    @Test
    void aRemovedRowDoesNotComeBackInSilenceWithoutItsHiddenValues() {
        FormEndpoint<Quote> form = app.mount(new FormEndpoint<Quote>() {})
                .preload(() -> new Quote(List.of(new Line("a", "1"), new Line("b", "2"))));
        Document page = form.get();

        form.preload(() -> new Quote(List.of(new Line("b", "2")))).post(Submission.of(page));

        assertThat(form.result().getGlobalError().getCode()).isEqualTo("crispy.unknownKey");
    }

    @CrispyForm
    @Data
    public static class Tagged {
        private List<String> tags = new ArrayList<>(List.of("old"));
    }

    @Test
    void anOlderPageReplacesWhatTheVisitorsOwnPostLeftInTheSession() {
        Tagged held = new Tagged();
        FormEndpoint<Tagged> form = app.mount(new FormEndpoint<Tagged>() {}).preload(() -> held);
        Document page = form.get();

        for (String tag : List.of("typo", "right")) {
            app.parse(MockMvcRequestBuilders.post(form.path())
                    .sessionAttr("form", held)
                    .params(Submission.of(page).set("tags[1]", tag).parameters()));
        }

        assertThat(held.getTags()).containsExactly("old", "right");
    }
}

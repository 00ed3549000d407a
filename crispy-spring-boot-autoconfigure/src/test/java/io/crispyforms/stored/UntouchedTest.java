package io.crispyforms.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crispyforms.form.Choice;
import io.crispyforms.form.ChoiceContext;
import io.crispyforms.form.ChoiceProvider;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Id;
import jakarta.validation.constraints.NotBlank;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import lombok.AllArgsConstructor;
import lombok.Data;
import lombok.Getter;
import lombok.Value;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.bind.annotation.BindParam;

/** Classes that applications already have, sent back as they were shown. */
class UntouchedTest {
    private final TestApp app = TestApp.shared();

    @Value
    public static class Phone {
        String number;
    }

    @CrispyForm
    record Contact(String name, Phone phone) {}

    @Test
    void aClassWithAStringConstructorIsNoTextFieldUnlessItPrintsThatText() {
        Contact loaded = new Contact("Ada", new Phone("555"));
        FormEndpoint<Contact> form = app.mount(new FormEndpoint<Contact>() {}).preload(() -> loaded);

        assertThat(form.get().select("[name=phone.number]").val()).isEqualTo("555");
        form.post(Submission.of(form.get()));
        assertThat(form.bound()).isSameAs(loaded);

        form.post(Submission.of(form.get()).set("name", "Eve"));
        assertThat(form.bound().phone()).isSameAs(loaded.phone());
        form.post(Submission.of(form.get()).set("phone.number", "556"));
        assertThat(form.bound()).isEqualTo(new Contact("Ada", new Phone("556")));
    }

    @CrispyForm
    @Data
    public static class Note {
        @CrispyField(widget = Widget.TEXTAREA)
        private String text;

        private BigDecimal price;
        private int calls;

        public void setText(String text) {
            this.text = text;
            calls++;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"    x\n", "\nx", "a\r\nb", "a\rb", " ", "", "nul\0", "\u00a0x\u200b"})
    void loadedTextStaysAsItIsAndItsSetterIsNotCalled(String text) {
        Note loaded = new Note();
        loaded.setText(text);
        FormEndpoint<Note> form = app.mount(new FormEndpoint<Note>() {}).preload(() -> loaded);

        form.post(Submission.of(form.get()).set("price", "2"));

        assertThat(loaded.getText()).isEqualTo(text);
        assertThat(loaded.getCalls()).isEqualTo(1);
        assertThat(loaded.getPrice()).isEqualTo("2");
    }

    @Getter
    @AllArgsConstructor
    public static class Cell {
        @Id
        int line;

        @Id
        int no;
    }

    @Embeddable
    @AllArgsConstructor
    public static class SeatId {
        String block;
        String place;
    }

    @Getter
    @AllArgsConstructor
    public static class Seat {
        @EmbeddedId
        SeatId id;
    }

    public static class Places implements ChoiceProvider {
        @Override
        public List<Choice> choices(ChoiceContext context) {
            Stream<Object> values = context.field().equals("cell")
                    ? Stream.of(new Cell(1, 1), new Cell(2, 1), new Cell(2, 2))
                    : Stream.of(new Seat(new SeatId("a,b", "c")), new Seat(new SeatId("a", "b,c")));
            return values.map(value -> Choice.of(value, "Free")).toList();
        }
    }

    @CrispyForm
    record Booking(
            @CrispyField(choices = Places.class) Cell cell,
            @CrispyField(choices = Places.class) Seat seat) {}

    @Test
    void everyPartOfACompositeIdTellsChoicesApart() {
        Booking loaded = new Booking(new Cell(2, 2), new Seat(new SeatId("a", "b,c")));
        FormEndpoint<Booking> form = app.mount(new FormEndpoint<Booking>() {}).preload(() -> loaded);
        Document page = form.get();

        assertThat(page.select("[name=cell] option").eachAttr("value")).containsExactly("", "1,1", "2,1", "2,2");
        form.post(Submission.of(page));
        assertThat(form.bound()).isSameAs(loaded);

        form.post(Submission.of(page)
                .set("cell", "2,1")
                .set("seat", page.select("[name=seat] option").get(1).val()));
        assertThat(form.bound().cell()).extracting(Cell::getLine, Cell::getNo).containsExactly(2, 1);
        assertThat(form.bound().seat().getId().block).isEqualTo("a,b");
    }

    record Shade(String name, int red) {}

    public static class Shades implements ChoiceProvider {
        @Override
        public List<Choice> choices(ChoiceContext context) {
            return List.of(Choice.of(new Shade("Red", 200), "Red"), Choice.of(new Shade("Red", 255), "Red"));
        }
    }

    @CrispyForm
    record Paint(@CrispyField(choices = Shades.class) Shade shade) {}

    @Test
    void twoChoicesWithOneTextAreAMistake() {
        assertThatThrownBy(() -> app.render(new Paint(null)))
                .hasMessageContaining("Two choices of 'shade'")
                .hasMessageContaining("'Red'");
    }

    @Getter
    @AllArgsConstructor
    public static class Pay {
        private final int amount;
    }

    @Getter
    public static class CardPay extends Pay {
        private final String card;

        public CardPay(int amount, String card) {
            super(amount);
            this.card = card;
        }
    }

    public static class CashPay extends Pay {
        public CashPay(long cents) {
            super((int) cents / 100);
        }
    }

    @CrispyForm
    record Bill(List<Pay> pays) {}

    @Test
    void aRowKeepsItsSubclassAndItsData() {
        CardPay card = new CardPay(5, "4111");
        FormEndpoint<Bill> form = app.mount(new FormEndpoint<Bill>() {}).preload(() -> new Bill(List.of(card)));

        form.post(Submission.of(form.get()));
        assertThat(form.bound().pays()).singleElement().isSameAs(card);

        form.post(Submission.of(form.get()).set("pays[0].amount", "6"));
        assertThat(form.bound().pays().get(0))
                .usingRecursiveComparison()
                .withStrictTypeChecking()
                .isEqualTo(new CardPay(6, "4111"));
    }

    @Test
    void aSubclassThatCannotBeCopiedIsAFormErrorAndKeepsTheInput() {
        CashPay cash = new CashPay(500);
        FormEndpoint<Bill> form = app.mount(new FormEndpoint<Bill>() {}).preload(() -> new Bill(List.of(cash)));

        Document answer = form.post(Submission.of(form.get()).set("pays[0].amount", "6"));

        assertThat(form.result().getGlobalError().getCode()).isEqualTo("crispy.cannotChange");
        assertThat(answer.select("[name='pays[0].amount']").val()).isEqualTo("6");
    }

    @Data
    public static class Task {
        @CrispyField(widget = Widget.HIDDEN)
        private UUID id = UUID.randomUUID();

        private Instant created = Instant.now();
        private String title;
    }

    @CrispyForm
    record Tasks(List<Task> tasks) {}

    @Test
    void aBlankRowWithGeneratedValuesBindsNothingUntilItIsFilledIn() {
        FormEndpoint<Tasks> form = app.mount(new FormEndpoint<Tasks>() {});

        Document again = form.post(Submission.of(form.get()));
        form.post(Submission.of(again));
        assertThat(form.bound().tasks()).isEmpty();

        form.post(Submission.of(again).set("tasks[0].title", "Write"));
        assertThat(form.bound().tasks()).extracting(Task::getTitle).containsExactly("Write");
    }

    @CrispyForm
    record Person(@BindParam("first-name") @NotBlank String firstName) {}

    @Test
    void aBindParamNamesTheParameterInThePageToo() {
        FormEndpoint<Person> form = app.mount(new FormEndpoint<Person>() {});

        form.post(Submission.of(form.get()).set("first-name", "Ada"));
        assertThat(form.bound().firstName()).isEqualTo("Ada");
        assertThat(form.post("first-name", "").select("[name=first-name]").attr("aria-invalid"))
                .isEqualTo("true");
    }
}

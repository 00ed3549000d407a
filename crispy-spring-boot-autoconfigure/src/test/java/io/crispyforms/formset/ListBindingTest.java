package io.crispyforms.formset;

import static io.crispyforms.formset.Orders.*;
import static io.crispyforms.layout.Layouts.formset;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import io.crispyforms.formset.Orders.BeanLine;
import io.crispyforms.formset.Orders.BeanOrder;
import io.crispyforms.formset.Orders.Line;
import io.crispyforms.formset.Orders.Order;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.Data;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.util.StringUtils;
import org.springframework.web.multipart.MultipartFile;

class ListBindingTest {

    private final TestApp app = TestApp.shared();
    private final FormEndpoint<Order> records = app.mount(new FormEndpoint<Order>() {});
    private final FormEndpoint<BeanOrder> beans = app.mount(new FormEndpoint<BeanOrder>() {});

    private static Submission rows(Object... indexes) {
        Submission submission = Submission.of("customer", "Ada");
        for (Object index : indexes) {
            submission
                    .set("lines[" + index + "].sku", "s" + String.valueOf(index).charAt(0))
                    .set("lines[" + index + "].quantity", "1");
        }
        return submission;
    }

    private static BeanOrder loaded(String... skus) {
        BeanOrder order = new BeanOrder();
        Stream.of(skus).forEach(sku -> order.getLines().add(new BeanLine(sku, 1)));
        return order;
    }

    private void assertBothBind(Submission submission, String... skus) {
        records.post(submission);
        beans.post(submission);
        assertThat(records.bound().lines()).extracting(Line::sku).containsExactly(skus);
        assertThat(beans.bound().getLines()).extracting(BeanLine::getSku).containsExactly(skus);
        assertThat(errors(records)).isEmpty();
        assertThat(errors(beans)).isEmpty();
    }

    @Test
    void gapsInTheIndexesCloseUp() {
        assertBothBind(rows(0, 2), "s0", "s2");
    }

    @Test
    void largeIndexesOnlyGiveTheOrder() {
        assertBothBind(rows(Integer.MAX_VALUE, 356, 9, 10, 99999999999L), "s9", "s1", "s3", "s2", "s9");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "-1", "1.5", "'0'", " 1", "99999999999999999999", "__row0__"})
    void anIndexThatIsNoNumberIsAFormErrorAndTheOtherRowsComeBack(String index) {
        Document page = records.post(rows(0, index));
        beans.post(rows(0, index));

        assertThat(errors(records)).containsExactly("form crispy.malformed");
        assertThat(errors(beans)).containsExactly("form crispy.malformed");
        assertThat(values(page, "[name$=.sku]")).containsExactly("s0", "");
    }

    @Test
    void ofThreeLoadedRowsOnlyThosePostedStay() {
        beans.preload(() -> loaded("a", "b", "c")).post(rows(0, 2));

        assertThat(beans.bound().getLines()).extracting(BeanLine::getSku).containsExactly("s0", "s2");
    }

    @Test
    void springsMarkerDoesNotEmptyAListThatHasRows() {
        assertBothBind(rows(0, 1).set("_lines", "on"), "s0", "s1");
    }

    @Test
    void anUntouchedBlankRowIsDropped() {
        assertBothBind(Submission.of(records.get()).set("customer", "Ada"));
    }

    @Test
    void aRowWithOnlyAZeroWasTouched() {
        records.post(Submission.of(records.get()).set("customer", "Ada").set("lines[0].quantity", "0"));

        assertThat(errors(records)).containsExactly("lines[0].quantity Min", "lines[0].sku NotBlank");
    }

    @Test
    void theOnlyRowCanBeRemovedByItsBoxOrByScript() {
        beans.preload(() -> loaded("a"));
        beans.post(Submission.of(beans.get()).set("_remove:lines[0]", "on"));
        assertThat(beans.bound().getLines()).isEmpty();

        Document page = beans.get();
        page.select("[data-crispy-row]").remove();
        beans.post(Submission.of(page));
        assertThat(beans.bound().getLines()).isEmpty();
    }

    @Test
    void aListThatThePageDidNotCarryStaysAsLoaded() {
        beans.preload(() -> loaded("a"));
        for (Submission submission :
                List.of(Submission.of(), Submission.of("lines", "25"), Submission.of("lines[0].unknown", "x"))) {
            beans.post(submission);
            assertThat(beans.bound().getLines()).containsExactly(new BeanLine("a", 1));
        }
    }

    @Test
    void anErrorStaysBesideItsValueWhenRowsMoveAndGo() {
        Document page = records.post(rows(0, 3, 5, 7)
                .set("_remove:lines[0]", "on")
                .set("_rows:lines", "7,0,3,5")
                .set("lines[5].quantity", "many"));

        assertThat(errors(records)).containsExactly("lines[2].quantity typeMismatch");
        assertThat(values(page, "[name$=.sku]")).containsExactly("s7", "s3", "s5", "");
        assertThat(page.select("[aria-invalid]").eachAttr("name")).containsExactly("lines[2].quantity");
        assertThat(values(page, "[aria-invalid]")).containsExactly("many");
        assertThat(page.select("[data-crispy-errors] a").text())
                .isEqualTo("Lines, Row 3, Quantity: Enter a whole number.");
    }

    @Test
    void aGarbledOrderLosesNoRow() {
        assertBothBind(rows(0, 1, 2).set("_rows:lines", "2,2,x,,9"), "s2", "s0", "s1");
    }

    @Test
    void anExistingRowThatWasEmptiedIsInvalidAndNotGone() {
        records.showing(order("a"));
        records.post(Submission.of(records.get()).set("lines[0].sku", "").set("lines[0].quantity", ""));

        assertThat(errors(records)).containsExactly("lines[0].quantity typeMismatch", "lines[0].sku NotBlank");
    }

    @Test
    void theEmptyRowThatAControllerStartsWithIsABlankRow() {
        Document page = records.showing(new Order("Ada", List.of(new Line("a", 1), new Line(null, 0))))
                .get();
        records.post(Submission.of(page));

        assertThat(values(page, "[name$=.quantity]")).containsExactly("1", "");
        assertThat(records.bound()).isEqualTo(order("a"));
    }

    record Day(String note, boolean open) {}

    record Score(int points) {}

    @CrispyForm
    record Week(List<Day> days, List<Score> scores) {}

    @Test
    void rowsOfZerosAndUntickedBoxesAreData() {
        Week week = new Week(
                List.of(new Day(null, true), new Day(null, false), new Day("late", true)), List.of(new Score(0)));
        FormEndpoint<Week> weeks = app.mount(new FormEndpoint<Week>() {}).showing(week);
        weeks.post(Submission.of(weeks.get()));

        assertThat(weeks.bound()).isEqualTo(week);
    }

    @Test
    void aListThatOffersNoNewRowsKeepsItsEmptyOnes() {
        Week week = new Week(List.of(new Day(null, false), new Day(null, false)), List.of());
        FormEndpoint<Week> weeks = app.mount(new FormEndpoint<Week>() {})
                .showing(week)
                .helper(FormHelper.create().layout(formset("days").canAdd(false)));
        weeks.post(Submission.of(weeks.get()));

        assertThat(weeks.bound()).isEqualTo(week);
    }

    @Data
    static class Question {
        @NotBlank
        private String text;

        private int points = 5;
        private boolean scored = true;
        private DayOfWeek day = DayOfWeek.MONDAY;
        private List<String> answers = new ArrayList<>(List.of("Yes", "No"));
    }

    @CrispyForm
    record Quiz(List<@Valid Question> questions) {}

    @Test
    void aBlankRowThatStillHoldsItsInitialValuesIsDropped() {
        FormEndpoint<Quiz> quizzes = app.mount(new FormEndpoint<Quiz>() {});
        quizzes.post(Submission.of(quizzes.get()));
        assertThat(quizzes.bound().questions()).isEmpty();

        quizzes.post(Submission.of(quizzes.get()).set("questions[0].answers[2]", "Maybe"));
        assertThat(quizzes.bound().questions().get(0).getAnswers()).containsExactly("Yes", "No", "Maybe");
        assertThat(errors(quizzes)).containsExactly("questions[0].text NotBlank");
    }

    @CrispyForm
    record Values(
            List<@Email String> mails,
            int[] numbers,
            Set<@Size(max = 3) String> tags,
            LocalDate[] days,
            List<Boolean> ticks,
            Line[] lines,
            Set<@Valid Line> unique) {}

    @Test
    void listsSetsAndArraysComeBackAsTheyWere() {
        Values given = new Values(
                List.of("b@x.org", "a@x.org", "b@x.org"),
                new int[] {3, 0, 1},
                Set.of("a,b", "c"),
                new LocalDate[] {LocalDate.of(1985, 3, 4)},
                List.of(true, false, true),
                new Line[] {new Line("a", 1)},
                Set.of(new Line("b", 2), new Line("c", 3)));
        FormEndpoint<Values> endpoint = app.mount(new FormEndpoint<Values>() {}).showing(given);
        endpoint.post(Submission.of(endpoint.get()));

        assertThat(errors(endpoint)).isEmpty();
        assertThat(endpoint.bound()).usingRecursiveComparison().isEqualTo(given);
    }

    @Test
    void errorsInValuesAndSetsStandAtTheirRows() {
        Document page = app.mount(new FormEndpoint<Values>() {})
                .post(
                        "mails[1]",
                        "a@x.org",
                        "mails[4]",
                        "nobody",
                        "numbers[2]",
                        "7",
                        "numbers[3]",
                        "seven",
                        "tags[0]",
                        "ok",
                        "tags[1]",
                        "too long",
                        "unique[3].sku",
                        "fine",
                        "unique[3].quantity",
                        "1",
                        "unique[5].sku",
                        "bad",
                        "unique[5].quantity",
                        "-4");

        assertThat(page.select("[aria-invalid]").stream().map(control -> control.attr("name") + "=" + control.val()))
                .containsExactly("mails[1]=nobody", "numbers[1]=seven", "tags[1]=too long", "unique[1].quantity=-4");
    }

    @Test
    void aRepeatedNameGivesRowsAndACommaDoesNot() {
        FormEndpoint<Values> endpoint = app.mount(new FormEndpoint<Values>() {});
        endpoint.post("numbers", "2", "numbers", "1", "tags", "a,b");

        assertThat(endpoint.bound().numbers()).containsExactly(2, 1);
        assertThat(endpoint.bound().tags()).containsExactly("a,b");
    }

    record Attachment(String caption, MultipartFile file) {}

    @CrispyForm
    record Letter(List<Attachment> attachments) {}

    @Test
    void aRowWithOnlyAFileIsARowAndOneWithNoFileChosenIsNot() throws IOException {
        FormEndpoint<Letter> letters = app.mount(new FormEndpoint<Letter>() {});
        Document page = app.parse(MockMvcRequestBuilders.multipart(letters.path())
                .file(new MockMultipartFile("attachments[0].file", "", null, new byte[0]))
                .file(new MockMultipartFile("attachments[4].file", "a.txt", "text/plain", new byte[] {7})));

        assertThat(letters.bound().attachments()).hasSize(1);
        assertThat(letters.bound().attachments().get(0).file().getBytes()).containsExactly(7);
        assertThat(page.select("form").attr("enctype")).isEqualTo("multipart/form-data");
    }

    @CrispyForm
    record Batch(List<@Valid Order> orders) {}

    @Test
    void nestedListsCloseUpAtEveryLevel() {
        FormEndpoint<Batch> batches =
                app.mount(new FormEndpoint<Batch>() {}).showing(new Batch(List.of(order("a"), order("b", "c", "d"))));
        Document page = batches.post(Submission.of(batches.get())
                .set("_remove:orders[0]", "on")
                .set("_remove:orders[1].lines[0]", "on")
                .set("orders[1].lines[2].quantity", "0"));

        assertThat(batches.bound().orders())
                .containsExactly(new Order("Ada", List.of(new Line("c", 1), new Line("d", 0))));
        assertThat(page.select("[aria-invalid]").eachAttr("name")).containsExactly("orders[0].lines[1].quantity");
    }

    record Span(int from, int to) {
        Span {
            if (from > to) {
                throw new IllegalArgumentException("The span runs backwards.");
            }
        }
    }

    @CrispyForm
    record Plan(List<Span> spans) {}

    @Test
    void aRowThatItsConstructorRefusesComesBackWithTheReason() {
        Document page = app.mount(new FormEndpoint<Plan>() {})
                .post("spans[0].from", "1", "spans[0].to", "2", "spans[3].from", "9", "spans[3].to", "4");

        assertThat(values(page, "[name$=.from]")).containsExactly("1", "9", "");
        assertThat(page.select("#form_spans_1-errors").text()).isEqualTo("The span runs backwards.");
    }

    @Test
    void anyMixOfEditsBindsToTheRowsThatThePageShowed() {
        Random random = new Random(5);
        for (int round = 0; round < 40; round++) {
            List<String> skus = new ArrayList<>(
                    IntStream.range(0, random.nextInt(5)).mapToObj(i -> "s" + i).toList());
            String[] before = skus.toArray(String[]::new);
            Submission submission =
                    Submission.of(beans.preload(() -> loaded(before)).get());
            List<Integer> order = new ArrayList<>(
                    IntStream.rangeClosed(0, before.length).boxed().toList());
            Collections.shuffle(order, random);
            List<String> expected = new ArrayList<>();
            for (int index : order) {
                int action = random.nextInt(3);
                if (action == 0) {
                    submission.set("_remove:lines[" + index + "]", "on");
                } else if (action == 1) {
                    submission.set("lines[" + index + "].sku", "new" + index).set("lines[" + index + "].quantity", "2");
                    expected.add("new" + index);
                } else if (index < before.length) {
                    expected.add(before[index]);
                }
            }
            beans.post(submission.set("_rows:lines", StringUtils.collectionToCommaDelimitedString(order)));

            assertThat(beans.bound().getLines()).extracting(BeanLine::getSku).isEqualTo(expected);
        }
    }

    @Data
    static class Option {
        @CrispyField(widget = Widget.HIDDEN)
        private UUID id = UUID.randomUUID();

        private String text;

        static Option of(String text) {
            Option option = new Option();
            option.setText(text);
            return option;
        }
    }

    @Data
    static class Poll {
        private String title;
        private List<Option> options = new ArrayList<>(List.of(Option.of("Yes"), Option.of("No")));
    }

    @CrispyForm
    record Polls(List<Poll> polls) {}

    @Test
    void theRowsThatANewRowStartsWithCountOnceItIsFilledIn() {
        FormEndpoint<Polls> polls = app.mount(new FormEndpoint<Polls>() {});
        polls.post(Submission.of(polls.get()));
        assertThat(polls.bound().polls()).isEmpty();

        polls.post(Submission.of(polls.get()).set("polls[0].title", "Lunch?"));
        assertThat(polls.bound().polls().get(0).getOptions())
                .extracting(Option::getText)
                .containsExactly("Yes", "No");
    }
}

package io.crispyforms.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyChoices;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.FormFile;
import io.crispyforms.form.Range;
import io.crispyforms.form.Step;
import io.crispyforms.matrix.GuardedDeal;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.time.DayOfWeek;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Document;

/**
 * Paths and markers. The input is {@code name=value&name=value}. Any post is answered with a form, changes no protected
 * value, and ends a form in steps only with valid answers.
 */
final class ParameterFuzz {
    record Stop(
            @NotBlank String place,
            List<String> tags,
            @CrispyField(showWhen = "place") Instant at) {}

    @CrispyForm(
            review = true,
            steps = {
                @Step(
                        title = "One",
                        fields = {"name", "size", "days", "seats"}),
                @Step(
                        title = "Two",
                        fields = {"stops", "notes", "tickets"},
                        showWhen = "size=M")
            })
    record Trip(
            @NotBlank String name,
            @CrispyChoices(values = {"S", "M"}) String size,
            Set<DayOfWeek> days,
            Range<Integer> seats,
            List<@Valid Stop> stops,
            Map<DayOfWeek, String> notes,
            List<FormFile> tickets) {}

    private static final FormEndpoint<GuardedDeal.Deal> DEAL = GuardedDeal.mount();
    private static final Document DEAL_PAGE = DEAL.get();
    private static final FormEndpoint<Trip> TRIP = TestApp.shared().mount(new FormEndpoint<Trip>() {});

    private ParameterFuzz() {}

    static void check(String input) {
        assertThat(DEAL.post(with(input, Submission.of(DEAL_PAGE))).forms()).hasSize(1);
        if (DEAL.bound() != null) {
            GuardedDeal.check(DEAL.bound());
        }

        assertThat(TRIP.post(with(input, Submission.of())).forms()).hasSize(1);
        if (!TRIP.result().hasErrors()) {
            assertThat(TRIP.bound().name()).isNotBlank();
            assertThat(TRIP.bound().size()).isIn("S", "M", null);
        }
    }

    private static Submission with(String input, Submission post) {
        for (String pair : input.split("&")) {
            List<String> parts = FuzzTarget.split(pair, "=", 2);
            post.set(parts.get(0), parts.get(1).split("~", -1));
        }
        return post;
    }
}

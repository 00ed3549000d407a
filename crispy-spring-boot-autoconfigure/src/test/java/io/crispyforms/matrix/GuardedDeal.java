package io.crispyforms.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.TestApp;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.beans.propertyeditors.CustomNumberEditor;

/** A form with every kind of protected value, and the check that a post has left them alone. */
public final class GuardedDeal {
    record Audit(@CrispyField(readOnly = true) String by, String note) {}

    record Line(@CrispyField(readOnly = true) String code, Integer cost, Integer qty, String secret, Audit audit) {}

    record Keyed(
            @CrispyField(key = true) Long id,
            @CrispyField(readOnly = true) String code,
            Integer qty) {}

    @CrispyForm(exclude = {"role", "lines.cost"})
    public record Deal(
            @Id @GeneratedValue Long id,
            @Version Long version,
            String role,
            String margin,
            Integer amount,
            Audit audit,
            List<Line> lines,
            List<Keyed> keyed,
            List<Keyed> fixed,
            @CrispyField(readOnly = true) List<String> history,
            Map<String, Integer> limits) {}

    private static final Deal LOADED = new Deal(
            1L,
            2L,
            "user",
            "10",
            3,
            new Audit("Ada", "ok"),
            List.of(line("a"), line("b"), line("c")),
            List.of(new Keyed(1L, "k1", 1), new Keyed(2L, "k2", 2)),
            List.of(new Keyed(1L, "f1", 1), new Keyed(2L, "f2", 2)),
            List.of("made"),
            Map.of("day", 1, "locked", 2));

    private GuardedDeal() {}

    private static Line line(String code) {
        return new Line(code, 100, 1, "secret of " + code, new Audit("audit of " + code, "ok"));
    }

    public static FormEndpoint<Deal> mount() {
        return TestApp.shared()
                .mount(new FormEndpoint<Deal>() {})
                .preload(() -> LOADED)
                .initBinder(binder -> {
                    binder.setDisallowedFields("margin", "lines*.secret", "lines[1].*", "fixed[0].*", "limits[locked]");
                    binder.registerCustomEditor(Integer.class, new CustomNumberEditor(Integer.class, true) {
                        @Override
                        public void setAsText(String text) {
                            super.setAsText(text.contains("-") ? "refused" : text);
                        }
                    });
                });
    }

    public static void check(Deal deal) {
        assertThat(deal)
                .extracting(
                        Deal::id,
                        Deal::version,
                        Deal::role,
                        Deal::margin,
                        Deal::history,
                        one -> one.audit().by())
                .containsExactly(1L, 2L, "user", "10", List.of("made"), "Ada");
        assertThat(deal.limits()).containsOnlyKeys("day", "locked").containsEntry("locked", 2);
        assertThat(deal.fixed()).containsOnlyOnce(LOADED.fixed().get(0));
        assertThat(deal.lines()).containsOnlyOnce(line("b")).allSatisfy(GuardedDeal::check);
        assertThat(deal.lines().stream().map(Line::code).filter(Objects::nonNull))
                .doesNotHaveDuplicates();
        assertThat(deal.keyed())
                .allMatch(row ->
                        row.id() == null ? row.code() == null : row.code().equals("k" + row.id()));
        assertThat(Stream.of(
                                Stream.of(deal.amount()),
                                deal.lines().stream().map(Line::qty),
                                deal.keyed().stream().map(Keyed::qty),
                                deal.limits().values().stream())
                        .flatMap(numbers -> numbers))
                .noneMatch(number -> number != null && number < 0);
    }

    /** A row is a loaded one with all of its protected values, or a new one with none. */
    private static void check(Line row) {
        Line origin = row.code() == null ? new Line(null, null, null, null, new Audit(null, null)) : line(row.code());
        assertThat(row)
                .extracting(
                        Line::cost,
                        Line::secret,
                        one -> one.audit() == null ? null : one.audit().by())
                .containsExactly(origin.cost(), origin.secret(), origin.audit().by());
    }
}

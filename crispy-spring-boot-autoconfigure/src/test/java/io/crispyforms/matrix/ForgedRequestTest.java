package io.crispyforms.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.beans.propertyeditors.CustomNumberEditor;

/** No request, with any markers, changes a protected property or gets a value past an editor. */
class ForgedRequestTest {
    record Audit(@CrispyField(readOnly = true) String by, String note) {}

    record Line(@CrispyField(readOnly = true) String code, Integer cost, Integer qty, String secret, Audit audit) {}

    record Keyed(
            @CrispyField(key = true) Long id,
            @CrispyField(readOnly = true) String code,
            Integer qty) {}

    @CrispyForm(exclude = {"role", "lines.cost"})
    record Deal(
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

    private static final List<String> PATHS = List.of(
            "id",
            "version",
            "role",
            "margin",
            "amount",
            "audit",
            "audit.by",
            "audit.note",
            "history",
            "history[#]",
            "limits",
            "limits[day]",
            "limits[locked]",
            "limits[new]",
            "limits[%6cocked]",
            "limits['locked']",
            "Margin",
            "lines",
            "lines[#]",
            "lines[#].code",
            "lines[#].cost",
            "lines[#].qty",
            "lines[#].secret",
            "lines[0#].secret",
            "lines[#].audit",
            "lines[#].audit.by",
            "lines[#].audit.note",
            "keyed",
            "keyed[#]",
            "keyed[#].id",
            "keyed[#].code",
            "keyed[#].qty",
            "fixed",
            "fixed[#]",
            "fixed[#].id",
            "fixed[#].qty");
    private static final List<String> MARKERS =
            List.of("", "", "", "", "!", "_", "_exact:", "_rows:", "_keep:", "_seen:", "_initial:", "_remove:");
    private static final List<String> TEXTS = List.of(
            "",
            " ",
            "on",
            "moved",
            "1",
            "2",
            "-5",
            "-5|1",
            "-5|-5",
            "-5|",
            "|1",
            "x",
            "2,1,0",
            "1,1",
            "key:1",
            "key:2",
            "0:1 1:2",
            ":",
            "qty:a,b@0;:");

    private static Line line(String code) {
        return new Line(code, 100, 1, "secret of " + code, new Audit("audit of " + code, "ok"));
    }

    @Test
    void protectedValuesStay() {
        FormEndpoint<Deal> form = TestApp.shared()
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
        Document page = form.get();
        form.template("");
        Set<Deal> outcomes = new HashSet<>();
        for (int seed = 0; seed < 3000; seed++) {
            Submission post = forge(page, new Random(seed * 7919L));
            form.post(post);
            if (form.bound() == null) {
                assertThat(form.result().hasErrors())
                        .as("a record is not built only after an error")
                        .isTrue();
                continue;
            }
            outcomes.add(form.bound());
            Assertions.assertThatCode(() -> check(form.bound()))
                    .as("%s", post.parameters())
                    .doesNotThrowAnyException();
        }
        assertThat(outcomes).as("the requests do change what is open").hasSizeGreaterThan(300);
    }

    private static Submission forge(Document page, Random random) {
        Submission post = random.nextInt(4) == 0 ? Submission.of() : Submission.of(page);
        post.parameters().keySet().removeIf(name -> random.nextInt(10) == 0);
        for (int i = random.nextInt(25); i >= 0; i--) {
            post.set(
                    pick(MARKERS, random) + pick(PATHS, random).replace("#", String.valueOf(random.nextInt(4))),
                    pick(TEXTS, random));
        }
        return post;
    }

    private static String pick(List<String> texts, Random random) {
        return texts.get(random.nextInt(texts.size()));
    }

    private static void check(Deal deal) {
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
        assertThat(deal.lines()).containsOnlyOnce(line("b")).allSatisfy(ForgedRequestTest::check);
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

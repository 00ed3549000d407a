package io.crispyforms.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.matrix.GuardedDeal.Deal;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.assertj.core.api.Assertions;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

/** No request, with any markers, changes a protected property or gets a value past an editor. */
class ForgedRequestTest {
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

    @Test
    void protectedValuesStay() {
        FormEndpoint<Deal> form = GuardedDeal.mount();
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
            Assertions.assertThatCode(() -> GuardedDeal.check(form.bound()))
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
}

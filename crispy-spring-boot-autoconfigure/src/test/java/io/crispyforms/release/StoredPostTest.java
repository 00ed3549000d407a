package io.crispyforms.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.release.StoredForms.Boxes;
import io.crispyforms.release.StoredForms.Cart;
import io.crispyforms.release.StoredForms.Exact;
import io.crispyforms.release.StoredForms.Item;
import io.crispyforms.release.StoredForms.Line;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A page that was opened before an upgrade is sent after it. */
class StoredPostTest {

    private static final Item A = new Item("a", 10);
    private static final Item B = new Item("b", 20);
    private static final Item C = new Item("c", 30);
    private static final Line X = new Line(1L, "x", 10);
    private static final Line Y = new Line(2L, "y", 20);
    private static final Line Z = new Line(3L, "z", 30);

    private static <T> T bind(FormEndpoint<T> endpoint, Submission posted) {
        endpoint.post(posted);
        assertThat(endpoint.result().getAllErrors()).isEmpty();
        return endpoint.bound();
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void movedRowsMeetTheirLoadedRowsWithAndWithoutKeys(Release release) throws IOException {
        Cart cart = bind(StoredForms.carts(), release.posted("moved-rows"));

        assertThat(cart.getItems()).containsExactly(C, A, B);
        assertThat(cart.getLines()).containsExactly(Z, X, Y);
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void afterARejectionTheDigestsFindTheRowsOfAListThatIsLoadedAnew(Release release) throws IOException {
        Cart cart = bind(StoredForms.carts(), release.posted("moved-rows-after-rejection"));

        assertThat(cart.getItems()).containsExactly(new Item("C", 30), A, B);
        assertThat(cart.getLines()).containsExactly(Z, X, Y);
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void afterARejectionTheDigestsFindTheRowsOfAListThatKeptTheMove(Release release) throws IOException {
        Cart kept = new Cart();
        kept.setItems(new ArrayList<>(List.of(new Item(null, 30), new Item("a", 10), new Item("b", 20))));

        Cart cart = bind(StoredForms.carts().preload(() -> kept), release.posted("moved-rows-after-rejection"));

        assertThat(cart.getItems()).containsExactly(new Item("C", 30), A, B);
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void rowsThatTheScriptRemovedAreGone(Release release) throws IOException {
        Cart cart = bind(StoredForms.carts(), release.posted("removed-rows"));

        assertThat(cart.getItems()).containsExactly(A, C);
        assertThat(cart.getLines()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void rowsWhoseRemoveBoxIsTickedAreGone(Release release) throws IOException {
        Cart cart = bind(StoredForms.carts(), release.posted("removed-rows-without-script"));

        assertThat(cart.getItems()).containsExactly(B, C);
        assertThat(cart.getLines()).containsExactly(X, Z);
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void whatAControlCannotCarryComesBackWholeAndSoDoesABlankObject(Release release) throws IOException {
        assertThat(bind(StoredForms.exacts(), release.posted("exact-values"))).isEqualTo(StoredForms.EXACT);
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void aChangedControlWinsOverItsExactValue(Release release) throws IOException {
        Exact exact = bind(
                StoredForms.exacts(),
                release.posted("exact-values")
                        .set("seen", "2024-03-01T09:00")
                        .set("rate", "2.50")
                        .set("colour", "#ff0000")
                        .set("asked", "true"));

        assertThat(exact)
                .extracting(Exact::seen, Exact::rate, Exact::colour, Exact::asked)
                .containsExactly(LocalDateTime.parse("2024-03-01T09:00"), new BigDecimal("2.50"), "#ff0000", true);
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void untickedBoxesClearWhatWasLoaded(Release release) throws IOException {
        assertThat(bind(StoredForms.boxes(), release.posted("unticked-boxes")))
                .isEqualTo(new Boxes(false, false, true, Set.of()));
    }
}

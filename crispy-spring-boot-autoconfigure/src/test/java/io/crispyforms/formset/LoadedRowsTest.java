package io.crispyforms.formset;

import static io.crispyforms.formset.Orders.*;
import static io.crispyforms.layout.Layouts.field;
import static io.crispyforms.layout.Layouts.formset;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import io.crispyforms.formset.Orders.StoredLine;
import io.crispyforms.formset.Orders.StoredOrder;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.LayoutObject;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.UUID;
import lombok.AllArgsConstructor;
import lombok.Data;
import lombok.EqualsAndHashCode;
import lombok.Getter;
import lombok.NoArgsConstructor;
import lombok.Setter;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each posted row must meet the loaded row that it was rendered from, and no other. The cost, which no page carries, tells. */
class LoadedRowsTest {

    private final TestApp app = TestApp.shared();
    private final FormEndpoint<StoredOrder> orders =
            app.mount(new FormEndpoint<StoredOrder>() {}).preload(Orders::stored);

    private static List<String> describe(StoredOrder order) {
        return order.getLines().stream()
                .map(line -> line.getId() + " " + line.getSku() + " " + line.getCost())
                .toList();
    }

    @Test
    void rowsAreMatchedByKeyAndTheLoadedCollectionIsChangedInPlace() {
        StoredOrder order = stored();
        StoredLine third = order.getLines().get(2);
        orders.preload(() -> order)
                .post(
                        "lines[0].id",
                        "3",
                        "lines[0].sku",
                        "C",
                        "lines[1].id",
                        "",
                        "lines[1].sku",
                        "new",
                        "lines[2].id",
                        "1",
                        "lines[2].sku",
                        "A");

        assertThat(describe(order)).containsExactly("3 C 30", "null new 0", "1 A 10");
        assertThat(order.getLines().get(0)).isSameAs(third);
    }

    @ParameterizedTest
    @CsvSource({"99, crispy.unknownKey", "x, crispy.unknownKey", "1, crispy.repeatedKey", "01, crispy.repeatedKey"})
    void anUnknownOrRepeatedKeyIsAFormErrorThatLosesNothing(String key, String code) {
        Document page =
                orders.post("lines[0].id", "1", "lines[0].sku", "a", "lines[1].id", key, "lines[1].sku", "typed");

        assertThat(errors(orders)).containsExactly("form " + code);
        assertThat(describe(orders.bound())).containsExactly("1 a 10", "2 b 20", "3 c 30");

        orders.post(Submission.of(page));
        assertThat(errors(orders)).isEmpty();
        assertThat(describe(orders.bound())).containsExactly("1 a 10", "null typed 0");
    }

    @Test
    void withNothingLoadedTheKeyIsBoundForTheControllerToUse() {
        orders.preload(null).post("lines[0].id", "7", "lines[0].sku", "a");

        assertThat(describe(orders.bound())).containsExactly("7 a 0");
    }

    @Test
    void theKeyIsRenderedWhateverTheLayoutLeavesOut() {
        for (FormHelper helper : List.of(
                FormHelper.create().layout(formset("lines").table().rows(field("sku"))),
                FormHelper.create().without("lines.id"))) {
            orders.post(Submission.of(orders.helper(helper).get()).set("_remove:lines[1]", "on"));
            assertThat(describe(orders.bound())).containsExactly("1 a 10", "3 c 30");
        }
    }

    @Test
    void aReadonlyHiddenOrDisabledFormsetLosesNoRow() {
        for (LayoutObject list : List.of(
                field("lines").readonly(true),
                field("lines").hidden(),
                field("lines").disabled(true))) {
            Document page = orders.helper(FormHelper.create().layout(list)).get();
            orders.post(Submission.of(page));

            assertThat(page.select("[data-crispy-add], [data-crispy-remove], [name^=_remove]"))
                    .isEmpty();
            assertThat(describe(orders.bound())).containsExactly("1 a 10", "2 b 20", "3 c 30");
        }
    }

    record Stock(
            @CrispyField(key = true, widget = Widget.TEXT) String code, int count, int cost) {}

    @CrispyForm(exclude = "items.cost")
    record Shelf(List<Stock> items) {}

    @Test
    void aKeyWhoseControlIsDisabledStillFindsItsRecord() {
        FormEndpoint<Shelf> shelves = app.mount(new FormEndpoint<Shelf>() {})
                .preload(() -> new Shelf(List.of(new Stock("a", 1, 10), new Stock("b ", 2, 20))))
                .helper(FormHelper.create()
                        .layout(formset("items").rows(field("code").disabled(true), field("count"))));
        shelves.post(Submission.of(shelves.get()).set("_remove:items[0]", "on").set("items[1].count", "5"));

        assertThat(shelves.bound().items()).containsExactly(new Stock("b ", 5, 20));
    }

    @Data
    static class Task {
        @CrispyField(key = true)
        private UUID id = UUID.randomUUID();

        @Size(max = 5)
        private String title;
    }

    @Data
    @CrispyForm
    static class Board {
        private List<@Valid Task> tasks = new ArrayList<>();
    }

    @Test
    void aNewRowThatMakesItsOwnKeyCanBeRejectedAndSentAgain() {
        FormEndpoint<Board> boards = app.mount(new FormEndpoint<Board>() {}).preload(Board::new);
        Document rejected = boards.post(Submission.of(boards.get()).set("tasks[0].title", "too long"));
        Document saved = boards.post(Submission.of(rejected).set("tasks[0].title", "short"));

        assertThat(errors(boards)).isEmpty();
        assertThat(values(saved, "[name$=.id]"))
                .containsExactly(boards.bound().getTasks().get(0).getId().toString(), "");
    }

    @Data
    @NoArgsConstructor
    @AllArgsConstructor
    static class Item {
        @NotBlank
        private String name;

        private int cost;
    }

    @Data
    @CrispyForm(exclude = "items.cost")
    static class Cart {
        private List<@Valid Item> items = new ArrayList<>();
    }

    private static Cart cart() {
        Cart cart = new Cart();
        cart.getItems().addAll(List.of(new Item("a", 10), new Item("b", 20), new Item("c", 30)));
        return cart;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void rowsWithoutAKeyKeepTheirOtherPropertiesThroughMovesAndRejections(boolean keptInTheSession) {
        Cart kept = cart();
        FormEndpoint<Cart> carts =
                app.mount(new FormEndpoint<Cart>() {}).preload(() -> keptInTheSession ? kept : cart());

        Document first = carts.post(Submission.of(carts.get())
                .set("_remove:items[1]", "on")
                .set("_rows:items", "2,0")
                .set("items[2].name", "")
                .set("items[3].name", "d"));
        Document second = carts.post(Submission.of(first).set("items[1].name", "A"));
        carts.post(Submission.of(second).set("items[0].name", "C"));

        assertThat(carts.bound().getItems()).containsExactly(new Item("C", 30), new Item("A", 10), new Item("d", 0));
    }

    @Test
    void rowsThatTheControllerMovesAreNotMergedIntoTheirNeighbours() {
        FormEndpoint<Cart> carts = app.mount(new FormEndpoint<Cart>() {}).preload(LoadedRowsTest::cart);
        Document page = carts.afterBinding(
                        result -> ((Cart) result.getTarget()).getItems().remove(0))
                .post(Submission.of(carts.get()));
        carts.afterBinding(result -> {}).post(Submission.of(page));

        assertThat(carts.bound().getItems()).containsExactly(new Item("b", 20), new Item("c", 30));
    }

    @Test
    void aRowThatNoPageVouchesForInheritsNothing() {
        FormEndpoint<Cart> carts = app.mount(new FormEndpoint<Cart>() {}).preload(LoadedRowsTest::cart);
        carts.post(
                "items[0].name",
                "x",
                "items[1].name",
                "y",
                "_keep:items[1]",
                "2:0 999999999:1",
                "items[7].name",
                "z",
                "_keep:items[7]",
                "on");

        assertThat(carts.bound().getItems()).containsExactly(new Item("x", 0), new Item("y", 0), new Item("z", 0));
    }

    @Getter
    @CrispyForm(exclude = "orders.lines.cost")
    static class Customer {
        private final List<@Valid StoredOrder> orders = new ArrayList<>();
    }

    @Test
    void aKeyCountsOnlyInTheListThatItWasLoadedIn() {
        FormEndpoint<Customer> customers = app.mount(new FormEndpoint<Customer>() {})
                .preload(() -> {
                    Customer customer = new Customer();
                    customer.getOrders().addAll(List.of(stored(), new StoredOrder()));
                    return customer;
                });
        customers.post("_keep:orders[1]", "on", "orders[1].lines[0].id", "2", "orders[1].lines[0].sku", "taken");

        assertThat(errors(customers)).containsExactly("form crispy.unknownKey");
    }

    @Getter
    @Setter
    @EqualsAndHashCode(of = "id")
    static class Member implements Comparable<Member> {
        @CrispyField(key = true)
        private Long id;

        private String name;
        private String role;

        @Override
        public int compareTo(Member other) {
            return name.compareTo(other.name);
        }
    }

    @Data
    @CrispyForm
    static class Team {
        private Set<Member> members = new HashSet<>();
        private SortedSet<Member> sorted = new TreeSet<>();
    }

    @Test
    void twoRowsThatASetTakesForOneAreAnErrorAndBothComeBack() {
        FormEndpoint<Team> teams = app.mount(new FormEndpoint<Team>() {}).preload(Team::new);
        Document page = teams.post("members[0].name", "Ada", "members[1].name", "Grace");

        assertThat(errors(teams)).containsExactly("form crispy.repeatedKey");
        assertThat(values(page, "[name^=members][name$=.name]")).containsExactly("Ada", "Grace", "");
    }

    @Data
    @CrispyForm
    static class Crate {
        private Set<Item> items = new HashSet<>(Set.of(new Item("a", 10)));
    }

    @Test
    void aLoadedSetStillFindsARowThatWasEdited() {
        FormEndpoint<Crate> crates = app.mount(new FormEndpoint<Crate>() {}).preload(Crate::new);
        crates.post(Submission.of(crates.get()).set("items[0].name", "b"));

        assertThat(crates.bound().getItems().contains(new Item("b", 10))).isTrue();
    }

    @Test
    void aRowThatASortedSetCannotCompareIsAFormError() {
        FormEndpoint<Team> teams = app.mount(new FormEndpoint<Team>() {});
        Document page = teams.post("sorted[0].role", "lead");

        assertThat(errors(teams)).containsExactly("form crispy.invalid.form");
        assertThat(values(page, "[name^=sorted][name$=.role]")).containsExactly("lead", "");
    }
}

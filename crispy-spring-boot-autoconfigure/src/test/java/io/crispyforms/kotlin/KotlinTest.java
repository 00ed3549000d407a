package io.crispyforms.kotlin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.crispyforms.layout.FormHelper;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.validation.FieldError;

/** Classes that the Kotlin compiler has made, from {@code src/test/kotlin}. */
@ExtendWith(OutputCaptureExtension.class)
class KotlinTest {
    private static final LocalDate DAY = LocalDate.of(2030, 5, 17);

    private final TestApp app = TestApp.shared();
    private final FormEndpoint<Order> orders = app.mount(new FormEndpoint<Order>() {});

    private Submission filledOrder() {
        return Submission.of(orders.get()).set("name", "Ada").set("due", DAY.toString());
    }

    @Test
    void defaultsAreShownAndSaved() {
        assertThat(orders.get().select("[name=qty][value=5], [name=news][checked], [name=nick][value=anon]"))
                .hasSize(3);

        orders.post(filledOrder());
        assertThat(orders.bound()).isEqualTo(new Order("Ada", DAY, 5, true, "anon", ""));
        orders.post("name", "Ada", "due", DAY.toString());
        assertThat(orders.bound()).isEqualTo(new Order("Ada", DAY, 5, true, "anon", ""));
    }

    @Test
    void aClearedFieldDoesNotFallBackToItsDefault() {
        orders.post(filledOrder().set("nick", "").remove("news"));

        assertThat(orders.bound()).isEqualTo(new Order("Ada", DAY, 5, false, null, ""));
    }

    @Test
    void aNonNullTypeIsRequiredAndItsErrorHidesNoOther() {
        assertThat(orders.get().select("[required]").eachAttr("name")).containsExactly("name", "due", "qty");

        Document answer =
                orders.post(Submission.of(orders.get()).set("qty", "0").set("note", "Ring twice"));

        assertThat(orders.result().getFieldErrors())
                .extracting(FieldError::getField, FieldError::getCode)
                .containsExactlyInAnyOrder(tuple("name", "NotBlank"), tuple("due", "required"), tuple("qty", "Min"));
        assertThat(orders.result().getGlobalErrors()).isEmpty();
        assertThat(answer.select("textarea[name=note]").text()).isEqualTo("Ring twice");
    }

    @Test
    void aKotlinHandlerIsCalledThoughTheFormCannotBeBuilt() {
        try (TestApp own = TestApp.start(OrderController.class)) {
            own.template("order", "<crispy:form model=\"order\"/>");
            Document page = own.parse(MockMvcRequestBuilders.get("/order"));
            assertThat(page.select("[data-crispy-errors]")).isEmpty();
            assertThat(page.select("[name=qty]").val()).isEqualTo("5");

            Document answer = own.parse(MockMvcRequestBuilders.post("/order")
                    .params(Submission.of(page).set("name", "Ada").parameters()));

            assertThat(answer.select("[aria-invalid]").eachAttr("name")).containsExactly("due");
            assertThat(answer.select("[name=name]").val()).isEqualTo("Ada");
        }
    }

    @Test
    void lateinitPropertiesBindAndBlankTextIsEmpty() {
        FormEndpoint<Profile> form = app.mount(new FormEndpoint<Profile>() {});

        form.post(Submission.of(form.get()));
        assertThat(form.result().getFieldErrors())
                .extracting(FieldError::getField)
                .containsExactly("born");

        form.post(Submission.of(form.get()).set("name", "Ada").set("born", DAY.toString()));
        assertThat(form.bound())
                .extracting(Profile::getName, Profile::getBorn, Profile::getNote, Profile::isActive)
                .containsExactly("Ada", DAY, "", true);
    }

    @Test
    void aValueClassIsOneFieldOfWhatItWraps() {
        Parcel loaded = KotlinFormsKt.parcel("A-1", 250, "B-2");
        FormEndpoint<Parcel> form = app.mount(new FormEndpoint<Parcel>() {}).preload(() -> loaded);
        Document page = form.get();
        assertThat(page.select(
                        "[name=sku][value=A-1], [name=weight][type=number][value=250], [name='others[0]'][value=B-2]"))
                .hasSize(3);

        form.post(Submission.of(page));
        assertThat(form.bound()).isSameAs(loaded);
        form.post(Submission.of(page).set("weight", "").set("others[1]", "C-3"));
        assertThat(form.bound()).isEqualTo(KotlinFormsKt.parcel("A-1", null, "B-2", "C-3"));
        assertThat(form.post(Submission.of(page).set("sku", "A 1"))
                        .select("#form_sku-errors")
                        .text())
                .isEqualTo("A code has no spaces.");
    }

    @Test
    void collectionsAndRowsStartWithTheirDefaults() {
        FormEndpoint<Basket> form = app.mount(new FormEndpoint<Basket>() {});

        form.post(Submission.of(form.get()));
        assertThat(form.bound()).isEqualTo(new Basket());
        form.post(Submission.of(form.get())
                .set("items[0].name", "Tea")
                .set("tags[1]", "hot")
                .set("prices[tea]", "4"));
        assertThat(form.bound())
                .isEqualTo(new Basket(List.of(new Item("Tea", 2, true)), Set.of("new", "hot"), Map.of("tea", 4)));
        form.post(Submission.of(form.get()).set("prices[tea]", ""));
        assertThat(form.result().hasFieldErrors("prices[tea]")).isTrue();
    }

    @Test
    void aDefaultThatFollowsAnotherParameterIsWorkedOutIfItsFieldIsLeftOut() {
        FormEndpoint<Post> form = app.mount(new FormEndpoint<Post>() {})
                .helper(FormHelper.create().layout("title"));

        form.post(Submission.of(form.get()).set("title", "Hello"));

        assertThat(form.bound()).isEqualTo(new Post("Hello", "hello"));
    }

    @Test
    void aConstraintThatTheValidatorCannotSeeGetsAWarning(CapturedOutput output) {
        app.render(new Misplaced(null));

        assertThat(output.getOut())
                .contains(
                        "Misplaced has constraints that the validator ignores: @NotBlank on 'name'. Write them with @field:");
    }

    @Test
    void aPrivatePropertyWithADefaultIsNoField() {
        FormEndpoint<Account> form = app.mount(new FormEndpoint<Account>() {}).preload(() -> new Account("Ada", true));

        assertThat(form.get().select("input").eachAttr("name")).containsExactly("name");
        form.post("name", "Eve", "admin", "false");
        assertThat(form.bound()).isEqualTo(new Account("Eve", true));
    }

    @Test
    void kotlinsOwnValueClassesAreRefusedByName() {
        assertThatThrownBy(() -> app.mount(new FormEndpoint<Counter>() {}).get())
                .hasMessageContaining("'count' of type kotlin.UInt, which no control can hold");
    }
}

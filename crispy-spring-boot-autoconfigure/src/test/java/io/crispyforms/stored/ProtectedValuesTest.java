package io.crispyforms.stored;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import java.beans.PropertyEditorSupport;
import java.util.List;
import java.util.function.Consumer;
import lombok.Data;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.web.bind.WebDataBinder;

/** What a request may change, whatever markers it sends. */
@ExtendWith(OutputCaptureExtension.class)
class ProtectedValuesTest {
    private final TestApp app = TestApp.shared();

    @CrispyForm
    record Payment(Integer amount) {}

    @Test
    void aMarkerGetsNoValuePastAnEditor() {
        FormEndpoint<Payment> form = app.mount(new FormEndpoint<Payment>() {})
                .initBinder(binder -> binder.registerCustomEditor(Integer.class, new PropertyEditorSupport() {
                    @Override
                    public void setAsText(String text) {
                        setValue(Integer.parseUnsignedInt(text));
                    }
                }));

        form.post("amount", "1", "_exact:amount", "-5|1");
        assertThat(form.bound().amount()).isEqualTo(1);

        form.post("amount", "-5", "_exact:amount", "-5|-5");
        assertThat(form.result().hasFieldErrors("amount")).isTrue();
    }

    record Line(String sku, int qty) {}

    @CrispyForm
    record Order(List<Line> lines) {}

    private FormEndpoint<Order> order(Consumer<WebDataBinder> rules) {
        return app.mount(new FormEndpoint<Order>() {})
                .preload(() -> new Order(List.of(new Line("a", 1), new Line("b", 2))))
                .initBinder(rules);
    }

    @Test
    void rowsComeAndGoOnlyIfTheListItselfIsAllowed() {
        FormEndpoint<Order> form = order(binder -> binder.setAllowedFields("lines*.qty"));

        form.post("_rows:lines", "on");
        assertThat(form.bound().lines()).containsExactly(new Line("a", 1), new Line("b", 2));

        form.post(Submission.of(form.get())
                .set("lines[1].qty", "7")
                .set("lines[1].sku", "x")
                .set("_remove:lines[0]", "on"));
        assertThat(form.bound().lines()).containsExactly(new Line("a", 1), new Line("b", 7));

        form.post(Submission.of(form.get()).set("lines[2].qty", "3"));
        assertThat(form.bound().lines()).hasSize(2);
        assertThat(form.result().getGlobalError().getCode()).isEqualTo("crispy.rowsFixed");
    }

    @Test
    void aPatternSeesTheIndexThatARowWasLoadedAt() {
        FormEndpoint<Order> form = order(binder -> binder.setDisallowedFields("lines[1].*"));

        form.post(Submission.of(form.get())
                .set("_rows:lines", "1,0")
                .set("lines[1].qty", "9")
                .set("lines[0].qty", "5"));

        assertThat(form.bound().lines()).containsExactly(new Line("b", 2), new Line("a", 5));
    }

    @Test
    void aLockedFirstRowLocksNoOtherAndCannotBeRemoved() {
        FormEndpoint<Order> form = order(binder -> binder.setDisallowedFields("lines[0].*"));

        form.post(Submission.of(form.get()).set("_remove:lines[0]", "on").set("lines[1].qty", "5"));

        assertThat(form.bound().lines()).containsExactly(new Line("a", 1), new Line("b", 5));
    }

    record Audit(@CrispyField(readOnly = true) String by, String note) {}

    record Delivery(String street, Audit audit) {}

    @CrispyForm
    record Shipment(String name, Delivery delivery) {}

    @Test
    void aBlankedObjectStaysIfAnythingInItIsReadOnly() {
        FormEndpoint<Shipment> form = app.mount(new FormEndpoint<Shipment>() {})
                .preload(() -> new Shipment("Box", new Delivery("High St", new Audit("Ada", "ok"))));

        form.post(Submission.of(form.get())
                .set("delivery.street", "")
                .set("delivery.audit.note", "")
                .set("delivery.audit.by", ""));

        assertThat(form.bound().delivery()).isEqualTo(new Delivery(null, new Audit("Ada", null)));
    }

    @CrispyForm(exclude = "role")
    public interface Account {
        String getName();

        void setName(String name);

        String getRole();

        void setRole(String role);
    }

    @Data
    public static class StoredAccount implements Account {
        private String name = "Ada";
        private String role = "user";
    }

    @Test
    void anInterfaceExcludesFromThePageAndFromBinding() {
        FormEndpoint<Account> form = app.mount(new FormEndpoint<Account>() {}).preload(StoredAccount::new);

        assertThat(form.get().select("input").eachAttr("name")).containsExactly("name");
        Document answer = form.post("name", "Eve", "role", "admin");

        assertThat(answer.select("input").eachAttr("name")).containsExactly("name");
        assertThat(form.bound()).extracting(Account::getName, Account::getRole).containsExactly("Eve", "user");
    }

    @Data
    public static class Plain {
        private String name;

        @CrispyField(readOnly = true)
        private String role;
    }

    @Test
    void aClassThatSpringBindsGetsOneWarningForWhatOnlyLooksProtected(CapturedOutput output) {
        app.render(new Plain());
        app.render(new Plain());

        assertThat(output.getOut().lines().filter(line -> line.contains(Plain.class.getName())))
                .singleElement()
                .asString()
                .contains("'role'", "Annotate Plain with @CrispyForm.");
    }

    @CrispyForm
    @Data
    public static class Ticket {
        @Id
        @GeneratedValue
        private Long id = 7L;

        private String title;
    }

    @Test
    void aLoadedEntityKeepsItsGeneratedIdAndTheClassGetsAWarning(CapturedOutput output) {
        FormEndpoint<Ticket> form = app.mount(new FormEndpoint<Ticket>() {}).preload(Ticket::new);

        form.post("id", "8", "title", "Broken");

        assertThat(form.bound()).extracting(Ticket::getId, Ticket::getTitle).containsExactly(7L, "Broken");
        assertThat(output.getOut()).contains(Ticket.class.getName() + " has a generated id among its fields: 'id'");
    }

    @CrispyForm
    @Data
    public static class Country {
        @Id
        private String code = "de";

        private String name;
    }

    @Test
    void theAssignedIdOfALoadedEntityCannotBeChanged() {
        FormEndpoint<Country> form = app.mount(new FormEndpoint<Country>() {}).preload(Country::new);

        Document answer = form.post("code", "fr");

        assertThat(form.bound().getCode()).isEqualTo("de");
        assertThat(answer.text()).contains("This value cannot be changed.");
    }
}

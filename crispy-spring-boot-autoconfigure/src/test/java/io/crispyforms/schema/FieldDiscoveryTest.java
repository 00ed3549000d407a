package io.crispyforms.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crispyforms.CrispyException;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import java.util.ArrayList;
import java.util.List;
import lombok.Builder;
import lombok.Data;
import lombok.EqualsAndHashCode;
import lombok.Value;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aop.framework.ProxyFactory;

class FieldDiscoveryTest {

    private final TestApp app = TestApp.shared();

    record Plain(String zebra, String apple, String mango) {}

    @Data
    static class Entity<I> {
        private I id;
        private List<I> related = new ArrayList<>();
    }

    @Data
    @EqualsAndHashCode(callSuper = true)
    @CrispyForm
    static class Customer extends Entity<Long> {
        private static String ignored;
        private String surname;
        private boolean isActive;
        private String eMail;

        public String getComputed() {
            return "not a field";
        }
    }

    @Value
    @Builder
    @CrispyForm
    static class Immutable {
        String name;
        int age;
    }

    @CrispyForm
    static class Mixed {
        private final String code;
        private String note = "none";

        Mixed(String code) {
            this.code = code;
        }

        public String getCode() {
            return code;
        }

        public String getNote() {
            return note;
        }

        public void setNote(String note) {
            this.note = note;
        }
    }

    public interface Named {
        String getName();

        void setName(String name);
    }

    @Data
    public static class Person implements Named {
        private String name = "Ada";
    }

    @CrispyForm(fields = {"email", "name"})
    record Picked(String name, String secret, String email) {}

    record Address(String street, String city) {}

    @CrispyForm(exclude = {"id", "home.street"})
    record Trimmed(Long id, String name, Address home) {}

    @CrispyForm(rows = {"city, zip", "name"})
    record Arranged(String note, String name, String zip, String city) {}

    @Data
    @CrispyForm
    static class Holder {
        private Address address;
    }

    record Node(String name, Node next) {}

    @CrispyForm(exclude = "manager.manager")
    record Employee(String name, Employee manager) {}

    record Tree(String name, List<Tree> children) {}

    @Test
    void aRecordsFieldsComeInDeclarationOrder() {
        assertThat(names(app.render(new Plain(null, null, null)))).containsExactly("zebra", "apple", "mango");
    }

    @Test
    void aBeansFieldsComeSuperclassFirstWithoutComputedOnes() {
        assertThat(names(app.render(new Customer()))).containsExactly("id", "related[0]", "surname", "active", "EMail");
    }

    @Test
    void aGenericParentsTypeIsResolved() {
        FormEndpoint<Customer> form = app.mount(new FormEndpoint<Customer>() {});

        Document page = form.post("id", "7", "related[0]", "8");

        assertThat(page.select("[name=id], [name='related[0]']").eachAttr("type"))
                .containsExactly("number", "number");
        assertThat(form.bound().getId()).isEqualTo(7L);
        assertThat(form.bound().getRelated()).containsExactly(8L);
    }

    @Test
    void anImmutableLombokClassBindsThroughItsConstructor() {
        FormEndpoint<Immutable> form = app.mount(new FormEndpoint<Immutable>() {});

        assertThat(names(form.post("name", "Ada", "age", "36"))).containsExactly("name", "age");
        assertThat(form.bound())
                .isEqualTo(Immutable.builder().name("Ada").age(36).build());
    }

    @Test
    void aConstructorAndSettersWorkTogether() {
        FormEndpoint<Mixed> form = app.mount(new FormEndpoint<Mixed>() {});

        form.post("code", "A1", "note", "urgent");

        assertThat(form.bound()).extracting(Mixed::getCode, Mixed::getNote).containsExactly("A1", "urgent");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aProxyShowsItsTargetsFieldsAndValues(boolean subclass) {
        ProxyFactory factory = new ProxyFactory(new Person());
        factory.setProxyTargetClass(subclass);

        Document page = app.render(factory.getProxy());

        assertThat(names(page)).containsExactly("name");
        assertThat(page.expectFirst("[name=name]").val()).isEqualTo("Ada");
    }

    @Test
    void fieldsPicksAndOrders() {
        assertThat(names(app.render(new Picked("a", "b", "c")))).containsExactly("email", "name");
    }

    @Test
    void excludeReachesIntoNestedObjects() {
        assertThat(names(app.render(new Trimmed(1L, "a", null)))).containsExactly("name", "home.city");
    }

    @Test
    void rowsComeFirstAndTheRestFollow() {
        Document page = app.render(new Arranged(null, null, null, null));

        assertThat(names(page)).containsExactly("city", "zip", "name", "note");
        assertThat(page.select(".row > .col-md-6 input").eachAttr("name")).containsExactly("city", "zip");
    }

    @Test
    void aNullNestedObjectIsABlankFieldsetAndStaysNull() {
        Holder holder = new Holder();
        FormEndpoint<Holder> form = app.mount(new FormEndpoint<Holder>() {}).preload(() -> holder);

        Document page = form.get();
        form.post(Submission.of(page));

        assertThat(page.expectFirst("fieldset > legend").text()).isEqualTo("Address");
        assertThat(page.select("fieldset input").eachAttr("id"))
                .containsExactly("form_address_street", "form_address_city");
        assertThat(holder.getAddress()).isNull();
    }

    @Test
    void aCycleIsAnErrorThatNamesTheWayOut() {
        assertThatThrownBy(() -> app.render(new Node("a", null)))
                .isInstanceOf(CrispyException.class)
                .hasMessage(
                        "Form " + Node.class.getName() + " has a cycle: 'next' leads back to " + Node.class.getName()
                                + ". Leave it out with @CrispyForm(exclude = \"next\"), or make it a select with @CrispyField(choices = ...).");
        assertThatThrownBy(() -> app.render(new Tree("a", null))).hasMessageContaining("has a cycle: 'children'");
    }

    @Test
    void aTypeMayStandInItselfWhereExcludeEndsIt() {
        assertThat(names(app.render(new Employee("a", null)))).containsExactly("name", "manager.name");
    }

    private static List<String> names(Document page) {
        return page.select("input:not([type=hidden]):not(template *), select").eachAttr("name");
    }
}

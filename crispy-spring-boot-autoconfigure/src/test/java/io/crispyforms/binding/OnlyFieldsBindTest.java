package io.crispyforms.binding;

import static io.crispyforms.binding.BindingApp.*;
import static io.crispyforms.layout.Layouts.*;
import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.*;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.*;

import io.crispyforms.form.Choice;
import io.crispyforms.form.ChoiceContext;
import io.crispyforms.form.ChoiceProvider;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lombok.AllArgsConstructor;
import lombok.Data;
import lombok.Getter;
import lombok.Setter;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;

/** A request sets the form's fields to values that the form offers, and nothing else. */
class OnlyFieldsBindTest {

    /** Like an entity: mutable, and without a converter or {@code equals}. */
    @Getter
    @Setter
    @AllArgsConstructor
    public static class Team {
        long id;
        String name;
    }

    static final Team RED = new Team(1, "Red");
    static final Team BLUE = new Team(2, "Blue");
    static final Team CLOSED = new Team(3, "Closed");

    public static class Teams implements ChoiceProvider {
        static final AtomicInteger QUERIES = new AtomicInteger();

        @Override
        public List<Choice> choices(ChoiceContext context) {
            QUERIES.incrementAndGet();
            return Stream.of(RED, BLUE, CLOSED)
                    .map(team -> Choice.of(team, team.name).disabled(team == CLOSED))
                    .toList();
        }
    }

    public static class Cities implements ChoiceProvider {
        @Override
        public List<Choice> choices(ChoiceContext context) {
            String city = "FR".equals(context.value("country", String.class)) ? "Paris, 1er" : "Bonn";
            return List.of(Choice.of(city, city));
        }
    }

    @CrispyForm(exclude = "admin")
    @Data
    public static class Account {
        String name;
        String date;
        String userAgent;
        boolean admin;

        @CrispyField(readOnly = true)
        String plan = "free";

        @CrispyField(choices = Teams.class)
        Team team;

        @CrispyField(choices = Teams.class)
        Set<Team> watched;

        @CrispyField(choices = Cities.class)
        String city;

        String country;
    }

    record Bank(String iban, @CrispyField(readOnly = true) boolean verified, String note) {}

    @CrispyForm(exclude = {"admin", "bank.note"})
    record Profile(String name, String email, boolean admin, Bank bank) {}

    @CrispyForm(exclude = "role")
    public interface Member {
        String getName();

        void setName(String name);

        String getRole();

        void setRole(String role);
    }

    @Data
    public static class StoredMember implements Member {
        String name;
        String role = "guest";
    }

    @CrispyForm(exclude = "owner")
    record Invoice(String number, BigDecimal total, String note, String owner) {}

    @Controller
    static class Invoices {

        @ModelAttribute
        Invoice invoice(@PathVariable String owner) {
            return new Invoice("A-1", BigDecimal.TEN, null, "stored");
        }

        @ModelAttribute
        FormHelper helper(@PathVariable String owner) {
            return FormHelper.create().layout(field("total").readonly(!mayChangeTotal(owner)), field("note"));
        }

        @InitBinder("invoice")
        void lockTotal(WebDataBinder binder, @PathVariable String owner) {
            if (!mayChangeTotal(owner)) {
                binder.setAllowedFields("note");
            }
        }

        @PostMapping("/invoices/{owner}/{number}")
        String save(@Valid Invoice invoice, BindingResult errors) {
            return "invoice";
        }

        private static boolean mayChangeTotal(String owner) {
            return owner.equals("boss");
        }
    }

    private final FormEndpoint<Account> account = APP.mount(new FormEndpoint<Account>() {});

    @ParameterizedTest
    @ValueSource(
            strings = {
                "admin",
                "Admin",
                "!admin",
                "admin[]",
                "_admin",
                "plan",
                "_plan",
                "unknown",
                "class.name",
                "team.name",
                "team.id",
                "watched[0].name"
            })
    void anExcludedReadOnlyOrUnknownPropertyIsIgnored(String name) {
        Supplier<Account> stored = () -> {
            Account loaded = new Account();
            loaded.setTeam(RED);
            loaded.setWatched(Set.of(RED));
            return loaded;
        };

        account.preload(stored).post(name, "true");

        assertThat(account.bound()).isEqualTo(stored.get());
        assertThat(RED).extracting(Team::getId, Team::getName).containsExactly(1L, "Red");
        assertThat(account.result().hasErrors()).isFalse();
    }

    @Test
    void aRecordIsGuardedAtEveryDepth() {
        FormEndpoint<Profile> form = APP.mount(new FormEndpoint<Profile>() {});
        Submission forged =
                Submission.of("admin", "true", "bank.iban", "DE1", "bank.verified", "true", "bank.note", "x");

        form.post(forged);
        assertThat(form.bound()).isEqualTo(new Profile(null, null, false, new Bank("DE1", false, null)));

        form.preload(() -> new Profile("Ada", null, false, new Bank("DE0", false, "kept")))
                .post(forged);
        assertThat(form.bound()).isEqualTo(new Profile("Ada", null, false, new Bank("DE1", false, "kept")));
    }

    @Test
    void emptyingAnObjectCannotRemoveWhatTheFormMayNotChange() {
        FormEndpoint<Profile> form = APP.mount(new FormEndpoint<Profile>() {})
                .preload(() -> new Profile("Ada", null, false, new Bank("DE0", true, "kept")));

        form.post("bank.iban", "", "bank.verified", "", "bank.note", "");

        assertThat(form.bound().bank()).isEqualTo(new Bank(null, true, "kept"));
    }

    @Test
    void theExclusionsOfAnInterfaceHoldForItsImplementation() {
        FormEndpoint<Member> form = APP.mount(new FormEndpoint<Member>() {}).preload(StoredMember::new);

        form.post("name", "Eve", "role", "admin");

        assertThat(form.bound()).extracting(Member::getName, Member::getRole).containsExactly("Eve", "guest");
    }

    @Test
    void headersDoNotBind() {
        APP.html(post(account.path())
                .header("Name", "Eve")
                .header("Date", "today")
                .header("User-Agent", "curl"));

        assertThat(account.bound()).isEqualTo(new Account());
    }

    @Test
    void uriVariablesBindOnlyToFields() throws Exception {
        APP.template("invoice", "<crispy:form model=\"invoice\" helper=\"${formHelper}\"/>");

        APP.mvc()
                .perform(post("/invoices/boss/B-2").param("total", "5"))
                .andExpect(model().attribute("invoice", new Invoice("B-2", new BigDecimal("5"), null, "stored")));
    }

    @Test
    void allowedFieldsEnforceWhatALayoutOnlyShowsAsReadOnly() throws Exception {
        APP.template("invoice", "<crispy:form model=\"invoice\" helper=\"${formHelper}\"/>");

        APP.mvc()
                .perform(post("/invoices/clerk/B-2").param("total", "0").param("note", "Paid"))
                .andExpect(model().attribute("invoice", new Invoice("A-1", BigDecimal.TEN, "Paid", "stored")));
    }

    @Test
    void readonlyInALayoutDoesNotStopAPost() {
        Document page = account.helper(FormHelper.create().layout(field("name").readonly(true)))
                .post("name", "Eve");

        assertThat(page.select("[name=name][readonly]")).hasSize(1);
        assertThat(account.bound().getName()).isEqualTo("Eve");
    }

    @Test
    void allowedFieldsHoldForARecord() {
        FormEndpoint<Profile> form = APP.mount(new FormEndpoint<Profile>() {})
                .initBinder(binder -> binder.setAllowedFields("name", "admin"));

        form.post("name", "Ada", "email", "eve@example.com", "admin", "true", "bank.iban", "DE1");

        assertThat(form.bound()).isEqualTo(new Profile("Ada", null, false, null));
        assertThat(form.result().getSuppressedFields()).containsExactlyInAnyOrder("email", "bank");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bank", "bank.*", "*.iban"})
    void disallowedFieldsHoldForARecord(String pattern) {
        Profile stored = new Profile("Ada", "ada@example.com", false, new Bank("DE0", true, null));
        FormEndpoint<Profile> form = APP.mount(new FormEndpoint<Profile>() {})
                .preload(() -> stored)
                .initBinder(binder -> binder.setDisallowedFields("email", pattern));

        form.post("email", "eve@example.com", "bank.iban", "DE1");

        assertThat(form.bound()).isEqualTo(stored);
    }

    @Test
    void declarativeBindingCallsNoSetter() {
        account.initBinder(binder -> binder.setDeclarativeBinding(true)).post("name", "Eve");

        assertThat(account.bound()).isEqualTo(new Account());
    }

    @Test
    void aChoiceBindsToTheProvidersOwnObjectWithOneQueryPerField() {
        account.template("<p></p>");
        Teams.QUERIES.set(0);

        account.post("team", "2", "watched", "1", "watched", "2");

        assertThat(account.bound().getTeam()).isSameAs(BLUE);
        assertThat(account.bound().getWatched()).containsExactly(RED, BLUE);
        assertThat(Teams.QUERIES).hasValue(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"4", "3", "Red", "1,2"})
    void aChoiceThatIsNotOnOfferIsRefused(String text) {
        Document page = account.post("team", text, "watched", "1", "watched", text);

        assertThat(summary(page))
                .containsExactly(
                        "Team: Choose one of the options offered.", "Watched: Choose one of the options offered.");
        assertThat(account.bound()).isEqualTo(new Account());
        assertThat(Submission.of(page).parameters().get("watched")).containsExactly("1");
    }

    @Test
    void aDisabledChoiceThatIsAlreadyHeldStays() {
        Team held = new Team(3, "Closed");
        account.preload(() -> {
            Account loaded = new Account();
            loaded.setTeam(held);
            loaded.setWatched(Set.of(held));
            return loaded;
        });

        account.post(Submission.of(account.get()));

        assertThat(account.bound().getTeam()).isSameAs(held);
        assertThat(account.bound().getWatched()).containsExactly(held);
    }

    @Test
    void dependentChoicesFollowThePostedValueOfALaterField() {
        account.post("city", "Paris, 1er", "country", "FR");
        assertThat(account.bound().getCity()).isEqualTo("Paris, 1er");

        account.post("city", "Paris, 1er", "country", "DE");
        assertThat(codes(account.result())).containsExactly("city: typeMismatch");
    }
}

package io.crispyforms.stored;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Headless;
import io.crispyforms.support.Shop;
import io.crispyforms.support.Shop.Invoice;
import io.crispyforms.support.Shop.Line;
import io.crispyforms.support.Shop.Product;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.List;
import java.util.function.Function;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.springframework.data.annotation.Version;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

/** Managed entities as forms, against a real database. */
class EntityTest {
    private static TestApp app;
    private static Shop.Store store;

    private long id;
    private String path;

    @BeforeAll
    static void start() {
        app = TestApp.start(Shop.class);
        app.template("invoice", FormEndpoint.PAGE.replace("model=\"form\"", "model=\"invoice\""));
        store = app.bean(Shop.Store.class);
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @BeforeEach
    void storeAnInvoice() {
        id = store.call(entities -> {
            Invoice invoice = new Invoice();
            invoice.setCustomer("Ada");
            invoice.setAddress(new Shop.Address(" High St ", "Leeds"));
            invoice.getNotes().put("door.code", "12");
            invoice.getLines().addAll(List.of(line(entities, "tea", 1), line(entities, "jam", 2)));
            entities.persist(invoice);
            return invoice.getId();
        });
        path = "/invoices/" + id;
    }

    private static Line line(EntityManager entities, String name, int quantity) {
        Product product = new Product();
        product.setName(name);
        entities.persist(product);
        Line line = new Line();
        line.setProduct(product);
        line.setQuantity(quantity);
        line.setCost(quantity * 100);
        return line;
    }

    private <T> T stored(Function<Invoice, T> read) {
        return store.call(entities -> read.apply(entities.find(Invoice.class, id)));
    }

    private List<String> storedLines() {
        return stored(invoice -> invoice.getLines().stream()
                .map(line -> line.getProduct().getName() + " " + line.getQuantity() + " " + line.getCost())
                .toList());
    }

    private Document open() {
        return app.parse(MockMvcRequestBuilders.get(path));
    }

    private Document post(Submission post) {
        return app.parse(MockMvcRequestBuilders.post(path).params(post.parameters()));
    }

    @Test
    void anUntouchedFormWritesNothing() {
        Statistics statistics = app.bean(EntityManagerFactory.class)
                .unwrap(SessionFactory.class)
                .getStatistics();
        Submission untouched = Submission.of(open());
        statistics.clear();

        assertThat(post(untouched).select("[data-crispy-errors]")).isEmpty();

        assertThat(List.of(
                        statistics.getEntityUpdateCount(),
                        statistics.getEntityInsertCount(),
                        statistics.getEntityDeleteCount(),
                        statistics.getCollectionUpdateCount(),
                        statistics.getCollectionRecreateCount()))
                .containsOnly(0L);
    }

    @Test
    void rowsAreEditedAddedAndRemovedAsOrphans() {
        Document page = open();
        long removed = stored(invoice -> invoice.getLines().get(0).getId());

        post(Submission.of(page)
                .set("_remove:lines[0]", "on")
                .set("lines[1].quantity", "5")
                .set(
                        "lines[2].product",
                        page.select("[name='lines[0].product'] [selected]").val())
                .set("lines[2].quantity", "9")
                .set("notes[door.code]", "34")
                .set("address.city", "York"));

        assertThat(storedLines()).containsExactly("jam 5 200", "tea 9 0");
        assertThat(store.<Line>call(entities -> entities.find(Line.class, removed)))
                .isNull();
        assertThat(stored(Invoice::getAddress)).isEqualTo(new Shop.Address(" High St ", "York"));
        assertThat(this.<String>stored(invoice -> invoice.getNotes().get("door.code")))
                .isEqualTo("34");
    }

    @Test
    void aRejectedPostIsNotStoredThoughAProviderCallsATransactionalService() {
        Document answer = post(Submission.of(open()).set("customer", "Nobody").set("lines[0].quantity", "7"));

        assertThat(answer.text()).contains("There is no such customer.");
        assertThat(stored(Invoice::getCustomer)).isEqualTo("Ada");
        assertThat(storedLines()).containsExactly("tea 1 100", "jam 2 200");
    }

    @Test
    void theVersionIsCarriedAndHiddenThoughTheFormDoesNotNameIt() {
        assertThat(open().select("[name=version], [name='lines[0].version']").eachAttr("type"))
                .containsExactly("hidden", "hidden");
    }

    @Test
    void aStalePostChangesNothingKeepsTheInputAndCanBeSentAgain() {
        Document stale = open();
        post(Submission.of(open()).set("customer", "Eve"));

        Document answer = post(Submission.of(stale)
                .set("customer", "Grace")
                .set("_remove:lines[0]", "on")
                .set("notes[door.code]", "56"));

        assertThat(answer.select("[data-crispy-errors]").text()).contains("Someone else has changed this");
        assertThat(answer.select("[name=customer], [name='notes[door.code]']").eachAttr("value"))
                .containsExactly("Grace", "56");
        assertThat(stored(Invoice::getCustomer)).isEqualTo("Eve");
        assertThat(storedLines()).hasSize(2);

        assertThat(post(Submission.of(answer)).select("[data-crispy-errors]")).isEmpty();
        assertThat(stored(Invoice::getCustomer)).isEqualTo("Grace");
        assertThat(storedLines()).containsExactly("jam 2 200");
    }

    @Test
    void aRowsOwnVersionMakesAPostStaleToo() {
        Document stale = open();
        post(Submission.of(open()).set("lines[1].quantity", "3"));

        Document answer = post(Submission.of(stale).set("lines[0].quantity", "8"));

        assertThat(answer.select("[data-crispy-errors]").text()).contains("Someone else has changed this");
        assertThat(storedLines()).containsExactly("tea 1 100", "jam 3 200");
        post(Submission.of(answer));
        assertThat(storedLines()).containsExactly("tea 8 100", "jam 2 200");
    }

    @Test
    void theStaleOneOfTwoTabsIsTold() {
        RemoteWebDriver browser = Headless.open(app.url(path));
        String first = browser.getWindowHandle();
        browser.switchTo().newWindow(WindowType.TAB).get(app.url(path));
        browser.findElement(By.name("customer")).sendKeys(" King");
        Headless.clickAndLoad(By.cssSelector("[type=submit]"));
        browser.close();

        browser.switchTo().window(first);
        browser.findElement(By.name("customer")).sendKeys(" Byron");
        Headless.clickAndLoad(By.cssSelector("[type=submit]"));
        Headless.screenshot("stale");

        assertThat(browser.findElement(By.cssSelector("[data-crispy-errors]")).getText())
                .contains("Someone else has changed this");
        assertThat(stored(Invoice::getCustomer)).isEqualTo("Ada King");
    }

    @CrispyForm
    record Page(@Version Integer version, String title) {}

    @Test
    void springDatasVersionCountsInARecordWithItsOwnLayout() {
        FormEndpoint<Page> form = app.mount(new FormEndpoint<Page>() {})
                .helper(FormHelper.create().layout("title"))
                .preload(() -> new Page(1, "Old"));
        Document stale = form.get();
        form.preload(() -> new Page(2, "Theirs"));

        Document answer = form.post(Submission.of(stale).set("title", "Mine"));

        assertThat(form.result().getGlobalError().getCode()).isEqualTo("crispy.stale");
        assertThat(form.bound()).isEqualTo(new Page(2, "Theirs"));
        form.post(Submission.of(answer));
        assertThat(form.bound()).isEqualTo(new Page(2, "Mine"));
    }

    @Test
    void removingARowThatSomeoneHasEditedSinceIsStale() {
        Submission removal = Submission.of(open());
        removal.parameters().keySet().removeIf(name -> name.contains("lines[0]"));
        post(Submission.of(open()).set("lines[0].quantity", "3"));

        Document answer = post(removal);

        assertThat(answer.select("[data-crispy-errors]").text()).contains("Someone else has changed this");
        assertThat(storedLines()).hasSize(2);
        post(Submission.of(answer));
        assertThat(storedLines()).containsExactly("jam 2 200");
    }

    @Test
    void aReadOnlyGetterAndAPlainSetterKeepTheTrackedCollection() {
        post(Submission.of(open()).set("extras[0].quantity", "4"));
        assertThat(this.<Integer>stored(invoice -> invoice.getExtras().size())).isEqualTo(1);

        post(Submission.of(open()).set("_remove:extras[0]", "on"));
        assertThat(this.<Integer>stored(invoice -> invoice.getExtras().size())).isZero();
    }
}

package io.crispyforms.react;

import static io.crispyforms.support.Browser.await;
import static io.crispyforms.support.Browser.click;
import static io.crispyforms.support.Browser.each;
import static io.crispyforms.support.Browser.press;
import static io.crispyforms.support.Browser.run;
import static io.crispyforms.support.Browser.type;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.Choice;
import io.crispyforms.form.ChoiceContext;
import io.crispyforms.form.CrispyChoices;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.SearchableChoices;
import io.crispyforms.support.Axe;
import io.crispyforms.support.Browser;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Headless;
import io.crispyforms.support.Packs;
import io.crispyforms.support.Shop;
import io.crispyforms.support.Shop.Product;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import jakarta.persistence.EntityManagerFactory;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.validation.FieldError;

/** Searchable choices over 100,000 rows of a database. */
class SearchTest {
    private static TestApp app;
    private static Statistics statistics;

    record Item(
            @NotNull @CrispyChoices(label = "name", search = "name")
            Product product,

            Integer count) {}

    @CrispyForm
    record Cart(
            @CrispyChoices(label = "name", search = "name") Product gift,
            @CrispyChoices(label = "name", search = "name") List<Product> samples,
            List<@Valid Item> items) {}

    @BeforeAll
    static void start() {
        app = TestApp.start(Shop.class, Tenant.class);
        statistics = app.bean(EntityManagerFactory.class)
                .unwrap(SessionFactory.class)
                .getStatistics();
        app.bean(Shop.Store.class)
                .call(entities -> entities.createNativeQuery(
                                "insert into Product (id, tenant, name) select x, case when x < 3 then 'north' end, "
                                        + "case x when 1 then '100% Wool' when 2 then 'A_B' when 3 then 'Hi!' else 'Article ' || x end from system_range(1, 100000)")
                        .executeUpdate());
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    private static Product product(long id) {
        return app.bean(Shop.Store.class).call(entities -> entities.find(Product.class, id));
    }

    private final FormEndpoint<Cart> form = app.mount(new FormEndpoint<Cart>() {});

    private List<String> search(String name, String text) {
        return app.parse(MockMvcRequestBuilders.post(form.path())
                        .header(
                                "Crispy-Live",
                                "ask=search&form=form&name=" + name + "&text="
                                        + URLEncoder.encode(text, StandardCharsets.UTF_8)))
                .select("option")
                .eachText();
    }

    @Test
    void onlyTheChosenRowsAreFetchedInOneQueryForAFormset() {
        form.showing(new Cart(
                null,
                List.of(),
                IntStream.range(0, 10)
                        .mapToObj(i -> new Item(product(500 + i), 1))
                        .toList()));
        statistics.clear();
        String html = app.html(MockMvcRequestBuilders.get(form.path()));

        assertThat(html.length()).isLessThan(50_000);
        assertThat(Jsoup.parse(html)
                        .select("[name='items[9].product'] [selected]")
                        .text())
                .isEqualTo("Article 509");
        assertThat(List.of(statistics.getPrepareStatementCount(), statistics.getEntityLoadCount()))
                .containsExactly(1L, 10L);

        statistics.clear();
        form.template("").post(Submission.of(Jsoup.parse(html)).set("items[0].product", "99999"));
        assertThat(form.bound().items().get(0).product().getName()).isEqualTo("Article 99999");
        assertThat(statistics.getPrepareStatementCount()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"100001", "x", "1 or 1=1", "99999999999999999999"})
    void onlyWhatIsFoundCanBeBound(String id) {
        form.post("gift", id, "samples", id);

        assertThat(form.result().getFieldErrors())
                .extracting(FieldError::getField)
                .containsExactly("gift", "samples");
    }

    @Test
    void resultsAreLimitedAndWildcardsArePlainCharacters() {
        assertThat(search("gift", "article")).hasSize(20);
        assertThat(search("items[7].product", "77777 ARTI")).containsExactly("Article 77777");
        assertThat(Stream.of("%", "_", "!", "\\", "'").map(text -> search("gift", text)))
                .containsExactly(List.of("100% Wool"), List.of("A_B"), List.of("Hi!"), List.of(), List.of());
    }

    private static void pick(String id, String text, String label) {
        if (!id.concat("-ts-control").equals(run("return document.activeElement.id"))) {
            Browser.find("#" + id + "-ts-control").findElement(By.xpath("..")).click();
        }
        press(text);
        Headless.await(
                () -> each("#" + id + "-ts-dropdown .option", "textContent").equals(List.of(label)));
        press(Keys.ENTER);
    }

    @Packs
    void aVisitorSearchesByKeyboardAlsoInAnAddedRow(String pack) {
        Headless.open(form.pack(pack).url());
        await("#form_gift-ts-control");

        pick("form_gift", "hi!", "Hi!");
        pick("form_gift", "wool", "100% Wool");
        pick("form_samples", "54321", "Article 54321");
        pick("form_samples", "a_b", "A_B");
        click("[data-crispy-add]");
        await("#form_items_1_product-ts-control");
        pick("form_items_1_product", "hi!", "Hi!");
        Browser.find("#form_items_0_product-ts-control").sendKeys("art");
        Headless.await(() -> each("[role=status]", "textContent").toString().contains("Results: 20 There are more."));
        Headless.screenshot("search-" + pack);
        assertThat(Axe.violations()).isEmpty();
        press(Keys.ESCAPE);
        Headless.clickAndLoad(Browser.SUBMIT);

        assertThat(form.result().getAllErrors()).isEmpty();
        assertThat(Stream.of(
                                List.of(form.bound().gift()),
                                form.bound().samples(),
                                form.bound().items().stream().map(Item::product).toList())
                        .flatMap(List::stream)
                        .map(Product::getId))
                .containsExactly(1L, 54321L, 2L, 3L);
    }

    @Test
    void withoutTheScriptASubmitSearches() {
        Headless.open(form.url(), 1200, false);

        type("_search:items[0].product", "wool");
        Headless.clickAndLoad(Browser.SUBMIT);
        assertThat(form.result().getFieldError("items[0].product").getCode()).isEqualTo("crispy.search");
        Browser.choose("items[0].product", "1");
        Headless.clickAndLoad(Browser.SUBMIT);

        assertThat(form.result().getAllErrors()).isEmpty();
        assertThat(form.bound().items().get(0).product().getName()).isEqualTo("100% Wool");
    }

    @CrispyForm
    record Plain(String name) {}

    @Test
    void aPageWithNoSearchDoesNotLoadTheWidget() {
        Headless.open(app.mount(new FormEndpoint<Plain>() {}).url());

        assertThat(run("return performance.getEntriesByType('resource').map(entry => entry.name).join()")
                        .toString())
                .contains("crispy.js")
                .doesNotContain("tom-select");
    }

    record Tenant(String id) {
        Tenant() {
            this("north");
        }
    }

    record OwnProducts(Shop.Store store, Tenant tenant) implements SearchableChoices {
        @Override
        public List<Choice> search(String text, int limit, ChoiceContext context) {
            return choices(ownProducts("locate(lower(:value), lower(name)) > 0", text, limit));
        }

        @Override
        public List<Choice> find(List<String> ids, ChoiceContext context) {
            return choices(ownProducts("str(id) in :value", ids, ids.size()));
        }

        private List<Product> ownProducts(String condition, Object value, int limit) {
            return store.call(entities -> entities.createQuery(
                            "from Product where tenant = :tenant and " + condition, Product.class)
                    .setParameter("tenant", tenant.id())
                    .setParameter("value", value)
                    .setMaxResults(limit)
                    .getResultList());
        }

        private static List<Choice> choices(List<Product> products) {
            return products.stream()
                    .map(product -> Choice.of(product, product.getName()))
                    .toList();
        }
    }

    @CrispyForm
    record Limited(@CrispyField(choices = OwnProducts.class) Product product) {}

    @Test
    void aProviderOfOnesOwnLimitsWhatIsBound() {
        FormEndpoint<Limited> limited = app.mount(new FormEndpoint<Limited>() {});

        limited.post("product", "2");
        assertThat(limited.bound().product().getName()).isEqualTo("A_B");
        assertThat(limited.post("product", "3").text())
                .contains("Choose one of the options offered.")
                .doesNotContain("Hi!");
    }
}

package io.crispyforms.view;

import static io.crispyforms.support.Browser.run;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.FormFile;
import io.crispyforms.form.FormRules;
import io.crispyforms.form.Range;
import io.crispyforms.form.RuleContext;
import io.crispyforms.form.Widget;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.Layouts;
import io.crispyforms.support.Axe;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Headless;
import io.crispyforms.support.NuChecker;
import io.crispyforms.support.Packs;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.format.annotation.NumberFormat;

/** An object shown for reading. */
class DisplayTest {

    private final TestApp app = TestApp.shared();

    enum Plan {
        FREE,
        BIG_TEAM
    }

    record Address(String city, String zip) {}

    record Line(@CrispyField(key = true) Long id, @NotBlank String sku, Integer count, boolean gift) {}

    @CrispyForm(exclude = "secret", rules = NoMargin.class, action = "/edit")
    record Order(
            @NotBlank String name,
            String password,
            String secret,
            String margin,
            @CrispyField(widget = Widget.HIDDEN) String token,
            BigDecimal total,
            int year,
            LocalDate day,
            LocalTime time,
            YearMonth month,
            Instant sent,

            @NumberFormat(style = NumberFormat.Style.PERCENT)
            BigDecimal rate,

            Plan plan,
            Set<Plan> plans,
            boolean gift,
            Boolean sure,
            @CrispyField(showWhen = "gift") String greeting,
            String note,
            Range<Integer> ages,
            Address home,
            Map<String, String> titles,
            List<String> tags,
            FormFile file,
            List<@Valid Line> lines) {}

    static class NoMargin implements FormRules {
        @Override
        public void apply(RuleContext form) {
            form.hide("margin");
        }
    }

    private static final Order ORDER = new Order(
            "<b>Ada</b>",
            "zz1",
            "zz2",
            "zz3",
            "zz4",
            new BigDecimal("1234.50"),
            2024,
            LocalDate.of(2024, 3, 4),
            LocalTime.of(14, 30),
            YearMonth.of(2024, 3),
            null,
            new BigDecimal("0.25"),
            Plan.BIG_TEAM,
            EnumSet.allOf(Plan.class),
            false,
            true,
            "zz5",
            "one\ntwo",
            new Range<>(18, null),
            new Address("Oslo", null),
            Map.of("de", "Titel"),
            List.of("a", "b"),
            FormFile.stored("a.pdf", "/a.pdf"),
            List.of(new Line(77L, "A", 2000, true), new Line(78L, "B", null, false)));

    private FormEndpoint<Order> display(String attributes) {
        return app.mount(new FormEndpoint<Order>() {})
                .preload(() -> ORDER)
                .template("<crispy:display model='form' helper='${helper}' " + attributes + "/>");
    }

    @Test
    void valuesAreAsAReaderExpectsThem() {
        Document page = display("").get(Locale.GERMANY);

        assertThat(page.select("dl").eachText())
                .containsExactly(
                        "Name <b>Ada</b>",
                        "Total 1.234,50",
                        "Year 2024",
                        "Day 04.03.2024",
                        "Time 14:30",
                        "Month März 2024",
                        "Sent Keine Angabe",
                        "Rate 25 %",
                        "Plan Big team",
                        "Plans Free Big team",
                        "Gift Nein",
                        "Sure Ja",
                        "Note one two",
                        "Ages Von: 18",
                        "City Oslo",
                        "Zip Keine Angabe",
                        "de Titel",
                        "Tags a b",
                        "File a.pdf",
                        "Lines Sku Count Gift A 2.000 Ja B Keine Angabe Nein");
        assertThat(page.select("h2").eachText()).containsExactly("Home", "Titles");
        assertThat(page.select("dd br, dd a[href=/a.pdf], table")).hasSize(3);
        assertThat(page.select("input, select, textarea, button, form, [id]")).isEmpty();
        assertThat(page.html()).doesNotContain("zz", "77");
    }

    @Test
    void itFollowsTheLayoutAndOpensItsPanels() {
        Document page = display("")
                .helper(FormHelper.create()
                        .layout(
                                Layouts.tabHolder(
                                        Layouts.tab(
                                                "One",
                                                Layouts.row(
                                                        Layouts.field("name").label("Who"),
                                                        Layouts.appendedText("total", "€")),
                                                Layouts.fieldset("Inner", "plan")),
                                        Layouts.tab("Secret", "password")),
                                Layouts.field("note").hidden(),
                                Layouts.formset("lines").rows(Layouts.field("count"), Layouts.field("sku")),
                                Layouts.submit("save", "Save")))
                .get();

        assertThat(page.select("h2, h3, .row dl, th").eachText())
                .containsExactly("One", "Who <b>Ada</b>", "Total 1,234.50 €", "Inner", "Count", "Sku");
        assertThat(page.text()).doesNotContain("Save", "two");
    }

    @Test
    void anErrorStandsBesideItsValueWithALinkToTheForm() {
        Submission faulty = Submission.of("name", "", "total", "much", "lines[0].id", "77", "lines[0].sku", "");

        Document page = display("").post(faulty);

        assertThat(page.select(".crispy-faulty").eachText())
                .containsExactly(
                        "Name Not given Fill in this field. Change: Name",
                        "Total much Enter a number. Change: Total",
                        "Not given Fill in this field. Change: Sku");
        assertThat(page.select(".crispy-change").eachAttr("href"))
                .containsExactly("/edit#form_name", "/edit#form_total", "/edit#form_lines_0_sku")
                .isEqualTo(page.select("[data-crispy-errors] a").eachAttr("href"));
        assertThat(display("edit='/orders/1'")
                        .post(faulty)
                        .select(".crispy-change")
                        .attr("href"))
                .isEqualTo("/orders/1#form_name");
    }

    @Packs
    void itIsAccessibleAndFitsAPhone(String pack) throws Exception {
        FormEndpoint<Order> display =
                display("").pack(pack).template(FormEndpoint.PAGE.replace("crispy:form", "crispy:display"));
        String html = display.post("name", "", "lines[0].id", "77", "lines[0].sku", "")
                .outerHtml();
        assertThat(NuChecker.faults(Jsoup.parse(html).select("main").html())).isEmpty();

        for (int width : List.of(1200, 360)) {
            Headless.open(app.url(app.serve("[(${html})]", Map.of("html", html))), width, true);
            Headless.screenshot("display-" + pack + "-" + width);
            assertThat(Axe.violations()).isEmpty();
            assertThat((Long) run("return document.documentElement.scrollWidth"))
                    .isLessThanOrEqualTo(width);
        }
    }

    @Test
    void aTemplateOverridesAValue() {
        try (TestApp own = TestApp.start()) {
            own.template(
                    "crispy/bootstrap3/display_value",
                    "<p>[(${display_value.label})] = [(${display_value.value})]</p>");

            assertThat(own.page("<crispy:display model='home'/>", Map.of("home", new Address("<Oslo>", null)))
                            .select("p")
                            .eachText())
                    .containsExactly("City = <Oslo>", "Zip = Not given");
        }
    }

    record Odd(
            List<String> passwords,
            Map<String, String> settings,
            Range<Integer> years,
            List<Integer> ids,
            LocalDate day) {}

    @Test
    void namesAreHeededInListsMapsAndRanges() {
        Odd odd = new Odd(
                List.of("zz"),
                Map.of("password", "zz"),
                new Range<>(1990, 2020),
                List.of(12345),
                LocalDate.of(24, 1, 2));

        assertThat(app.page("<crispy:display model='odd'/>", Map.of("odd", odd))
                        .select("dd")
                        .eachText())
                .containsExactly("Not given", "1990 – 2020", "12345", "0024-01-02");
    }
}

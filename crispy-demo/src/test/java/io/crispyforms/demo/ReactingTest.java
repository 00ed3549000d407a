package io.crispyforms.demo;

import static io.crispyforms.support.Browser.find;
import static io.crispyforms.support.Browser.type;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.support.Headless;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Conditions, rules, live checks and searches, behind Spring Security and a strict CSP. */
class ReactingTest extends BrowserTest {

    @Test
    void theCitiesFollowTheCountryAndThePhoneAppears() {
        open("/address");
        assertThat(find("#address_phone").isDisplayed()).isFalse();

        type("#address_street", "1 Harbour Road");
        choose("#address_country", "Kenya");
        Headless.await(() -> texts("#address_city option").contains("Mombasa"));
        choose("#address_city", "Mombasa");
        choose("#address_contact", "Phone");
        type("#address_phone", "call me" + Keys.TAB);
        Headless.await(() -> texts("#address_phone-errors").equals(List.of("Use digits, such as +254 20 123456.")));
        choose("#address_contact", "Doorbell");
        submit();

        assertThat(bound()).contains("\"city\" : \"Mombasa\"", "\"phone\" : null");
    }

    @Test
    void salesCanNeitherSeeTheMarginNorChangeTheTotal() {
        open("/invoice/sales");
        assertThat(page().select(".demo-live").html()).doesNotContain("317");

        Headless.driver()
                .executeScript(
                        "Object.assign(document.getElementById('invoice_total'), {readOnly: false, value: '1'})");
        submit();

        assertThat(bound()).contains("\"total\" : 1200.00", "\"margin\" : 317.5");
    }

    @Test
    void aLargeTotalNeedsAReason() {
        open("/invoice/finance");

        type("#invoice_total", "20000" + Keys.TAB);

        Headless.await(() -> find("#invoice_reason").getDomProperty("required").equals("true"));
        assertThat(texts("label[for=invoice_reason]")).containsExactly("Reason*");
    }

    @Test
    void aLiveRequestPassesCsrfAndMethodSecurity() {
        open("/invoice/sales");
        String token = find("[name=_csrf]").getDomProperty("value");

        assertThat(List.of(live("sales", token), live("sales", "wrong"), live("guest", token)))
                .containsExactly(200L, 403L, 403L);
    }

    private static Object live(String role, String token) {
        return Headless.driver().executeAsyncScript("""
                fetch('/invoice/' + arguments[0], {method: 'POST', headers: {'Crispy-Live': 'ask=check&form=invoice'},
                    body: new URLSearchParams({_csrf: arguments[1]})}).then(response => arguments[2](response.status))""", role, token);
    }

    @Test
    void aCustomerIsFoundAmongAHundredThousand() {
        open("/search");
        Headless.await(() -> !page().select("#meeting_customer-ts-control").isEmpty());

        find("#meeting_customer-ts-control").sendKeys("client99999@");
        Headless.await(() -> texts("#meeting_customer-ts-dropdown .option").size() == 1);
        find("#meeting_customer-ts-control").sendKeys(Keys.ENTER);
        find("#meeting_zone [value='Europe/Lisbon']").click();
        assertThat(Headless.consoleErrors()).isEmpty();
        submit();

        assertThat(bound()).contains("\"id\" : 99999", "Europe/Lisbon");
    }
}

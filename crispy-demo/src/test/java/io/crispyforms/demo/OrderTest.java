package io.crispyforms.demo;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.support.Headless;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;

class OrderTest extends BrowserTest {

    private static final String QUANTITIES = "tbody [name$=quantity]";

    @Autowired
    private JdbcTemplate database;

    @BeforeEach
    void storeThreeLines() {
        database.update("delete from order_line");
        database.update("""
                insert into order_line (id, order_id, position, product_id, quantity)
                values (-1, 1, 0, 1, 12), (-2, 1, 1, 2, 30), (-3, 1, 2, 3, 8)""");
    }

    @ParameterizedTest
    @CsvSource({"bootstrap3, true", "bootstrap3, false", "bootstrap5, true", "bootstrap5, false"})
    void linesAreRemovedAddedRejectedCorrectedAndStored(String pack, boolean scripts) {
        Headless.open(url("/order?pack=" + pack), 1200, scripts);
        assertThat(find("[data-crispy-add]").isDisplayed()).isEqualTo(scripts);
        if (scripts) {
            find(row(2) + "button[data-crispy-remove]").click();
            find("[data-crispy-add]").click();
            find("[data-crispy-add]").click();
        } else {
            find(row(2) + "[type=checkbox]").click();
        }
        int last = values(QUANTITIES).size();
        fill(last - 1, "Rye loaf", "2");
        fill(last, "Waffle", "51");
        submit();

        assertThat(values("[aria-invalid=true]")).containsExactly("51");
        assertThat(find(row(4)).getText()).contains("We do not have that many.");
        assertThat(stored()).containsExactly("Baguette 12", "Croissant 30", "Pretzel 8");

        type("[aria-invalid=true]", "5");
        submit();
        assertThat(find(".alert-success").getText()).contains("The order was saved.");
        Headless.driver().navigate().refresh();

        assertThat(values(QUANTITIES)).filteredOn(value -> !value.isEmpty()).containsExactly("12", "8", "2", "5");
        assertThat(stored()).containsExactly("Baguette 12", "Pretzel 8", "Rye loaf 2", "Waffle 5");
        assertThat(ids()).as("the lines that stayed are the same rows").startsWith(-1L, -3L);
        assertThat(Headless.consoleErrors()).isEmpty();
    }

    @Test
    void aMovedLineKeepsItsIdentity() {
        open("/order");
        find(row(3) + "[data-crispy-up]").click();
        submit();

        assertThat(stored()).containsExactly("Baguette 12", "Pretzel 8", "Croissant 30");
        assertThat(ids()).containsExactly(-1L, -3L, -2L);
    }

    private static String row(int number) {
        return "tbody > [data-crispy-row]:nth-of-type(" + number + ") ";
    }

    private static void fill(int number, String product, String quantity) {
        choose(row(number) + "select", product);
        type(row(number) + "[name$=quantity]", quantity);
    }

    private List<String> stored() {
        return database.queryForList(
                "select name || ' ' || quantity from order_line join product on product.id = product_id order by position",
                String.class);
    }

    private List<Long> ids() {
        return database.queryForList("select id from order_line order by position", Long.class);
    }
}

package io.crispyforms.components;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crispyforms.support.TestApp;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.PageRequest;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

class PaginationTest {

    private static Document page(String attributes, String query, Map<String, ?> model) {
        String path = TestApp.shared().serve("<crispy:pagination " + attributes + "/>", model);
        return TestApp.shared().parse(MockMvcRequestBuilders.get(URI.create(path + query)));
    }

    private static Document page(String attributes) {
        return page(attributes, "", Map.of());
    }

    private static String queryOf(Document page, String label) {
        return URI.create(page.expectFirst("a[aria-label='" + label + "']").attr("href"))
                .getRawQuery();
    }

    @ParameterizedTest
    @CsvSource({
        "1,  20, 5, ‹ 1 2 3 4 5 … 20 ›",
        "10, 20, 5, ‹ 1 … 8 9 10 11 12 … 20 ›",
        "20, 20, 5, ‹ 1 … 16 17 18 19 20 ›",
        "5,  9,  5, ‹ 1 2 3 4 5 6 7 8 9 ›",
        "2,  3,  5, ‹ 1 2 3 ›",
        "10, 20, 1, ‹ 1 … 10 … 20 ›",
        "99, 7,  3, ‹ 1 … 5 6 7 ›",
        "-2147483648, 7, 3, ‹ 1 2 3 … 7 ›",
        "2147483647, 2147483647, 2, ‹ 1 … 2147483646 2147483647 ›",
        "1,  1,  5, ''",
        "1,  0,  5, ''"
    })
    void aWindowOfPagesKeepsTheFirstAndLastInReach(int current, int total, int window, String shown) {
        assertThat(page("current='%d' total='%d' window='%d'".formatted(current, total, window))
                        .select("li")
                        .text())
                .isEqualTo(shown);
    }

    @Test
    void springDataCountsFromZeroInUrlsAndFromOneOnThePage() {
        Document page =
                page("page='${people}'", "", Map.of("people", new PageImpl<>(List.of("Ada"), PageRequest.of(1, 1), 3)));

        assertThat(page.select("[aria-current=page]").text()).isEqualTo("2");
        assertThat(queryOf(page, "Previous page")).isEqualTo("page=0");
        assertThat(queryOf(page, "Next page")).isEqualTo("page=2");
    }

    @Test
    void plainNumbersCountFromOneUnlessTold() {
        assertThat(queryOf(page("current='1' total='3'"), "Page 3")).isEqualTo("page=3");
        assertThat(queryOf(page("current='1' total='3' first-index='0' parameter='p'"), "Page 3"))
                .isEqualTo("p=2");
    }

    @Test
    void otherParametersAreKeptAsTheyWereEncoded() {
        Document page = page("current='2' total='3'", "?q=a%26b+%C3%BC&page=2&tag=1&tag=2&pages=9", Map.of());

        assertThat(queryOf(page, "Next page")).isEqualTo("q=a%26b+%C3%BC&tag=1&tag=2&pages=9&page=3");
    }

    @Test
    void aPageBeyondTheEndLeadsBackToTheLast() {
        assertThat(queryOf(page("current='99' total='7'"), "Previous page")).isEqualTo("page=7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bootstrap3", "bootstrap4", "bootstrap5"})
    void theEndsAreDisabledAndTheSizeIsKept(String pack) {
        Document page = page("current='1' total='2' size='large' pack='" + pack + "'");

        assertThat(page.select("nav[aria-label=Pages] > ul.pagination.pagination-lg > li.active")
                        .text())
                .isEqualTo("1");
        assertThat(page.select("li.disabled > span[aria-disabled=true]").attr("aria-label"))
                .isEqualTo("Previous page");
    }

    @Test
    void aMistakeSaysWhatToGive() {
        assertThatThrownBy(() -> page("current='1'")).hasMessageContaining("give 'current' and 'total'");
        assertThatThrownBy(() -> page("current='one' total='2'")).hasMessageContaining("must be a whole number");
        assertThatThrownBy(() -> page("current='1' total='2' window='0'")).hasMessageContaining("must be 1 or more");
    }
}

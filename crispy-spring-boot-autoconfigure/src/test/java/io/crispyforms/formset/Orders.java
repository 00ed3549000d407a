package io.crispyforms.formset;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.support.FormEndpoint;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lombok.AllArgsConstructor;
import lombok.Data;
import lombok.Getter;
import lombok.NoArgsConstructor;
import lombok.Setter;
import org.jsoup.select.Elements;
import org.springframework.validation.FieldError;

/** The forms that the formset tests share, and ways to read their pages. */
final class Orders {

    private Orders() {}

    @CrispyForm
    record Order(@NotBlank String customer, @Size(max = 5) List<@Valid Line> lines) {}

    record Line(
            @NotBlank @Size(max = 10) String sku, @Min(1) int quantity) {}

    @Data
    @CrispyForm
    static class BeanOrder {
        private List<@Valid BeanLine> lines = new ArrayList<>();
    }

    @Data
    @NoArgsConstructor
    @AllArgsConstructor
    static class BeanLine {
        @NotBlank
        private String sku;

        @Min(1)
        private int quantity;
    }

    @Getter
    @CrispyForm(exclude = "lines.cost")
    static class StoredOrder {
        private final List<@Valid StoredLine> lines = new ArrayList<>();
    }

    @Getter
    @Setter
    @NoArgsConstructor
    @AllArgsConstructor
    static class StoredLine {
        @CrispyField(key = true)
        private Long id;

        @NotBlank
        private String sku;

        private int cost;
    }

    static Order order(String... skus) {
        return new Order("Ada", Stream.of(skus).map(sku -> new Line(sku, 1)).toList());
    }

    /** Lines a, b and c, with the ids 1 to 3 and the costs 10 to 30. */
    static StoredOrder stored() {
        StoredOrder order = new StoredOrder();
        order.getLines()
                .addAll(List.of(new StoredLine(1L, "a", 10), new StoredLine(2L, "b", 20), new StoredLine(3L, "c", 30)));
        return order;
    }

    /** The elements that the visitor sees, which those in the row for JavaScript to copy are not. */
    static Elements shown(org.jsoup.nodes.Element page, String selector) {
        return new Elements(page.select(selector).stream()
                .filter(element -> element.closest("template") == null)
                .toList());
    }

    static List<String> values(org.jsoup.nodes.Element page, String selector) {
        return shown(page, selector).stream()
                .map(control -> control.attr("value"))
                .toList();
    }

    /** Each error as its path, or "form", and its code. */
    static List<String> errors(FormEndpoint<?> endpoint) {
        return endpoint.result().getAllErrors().stream()
                .map(error -> (error instanceof FieldError field ? field.getField() : "form") + " " + error.getCode())
                .sorted()
                .toList();
    }
}

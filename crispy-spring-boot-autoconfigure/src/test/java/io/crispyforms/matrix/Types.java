package io.crispyforms.matrix;

import io.crispyforms.form.Choice;
import io.crispyforms.form.ChoiceContext;
import io.crispyforms.form.ChoiceProvider;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.stream.Stream;
import lombok.AllArgsConstructor;
import lombok.Getter;
import lombok.Value;

/** The types of an application that the generated classes hold. */
public final class Types {
    private Types() {}

    public enum Size {
        SMALL,
        LARGE {
            @Override
            public String toString() {
                return "Large!";
            }
        }
    }

    /** Spring takes it for text, since it has a {@code String} constructor and a {@code toString}. */
    @Value
    public static class Phone {
        String number;
    }

    /** This one really is text. */
    public record Isbn(String digits) {
        @Override
        public String toString() {
            return digits;
        }
    }

    public record Money(BigDecimal amount, Currency currency) {}

    @Getter
    @AllArgsConstructor
    public static class Cell {
        @Id
        private int line;

        @Id
        private int no;
    }

    public static class Cells implements ChoiceProvider {
        @Override
        public List<Choice> choices(ChoiceContext context) {
            return Stream.of(new Cell(1, 1), new Cell(2, 1), new Cell(2, 2))
                    .map(cell -> Choice.of(cell, "Free"))
                    .toList();
        }
    }
}

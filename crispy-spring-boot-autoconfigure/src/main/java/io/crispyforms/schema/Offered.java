package io.crispyforms.schema;

import io.crispyforms.form.Choice;
import io.crispyforms.schema.ChoiceSource.Offer;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one field offers at one place in a form. */
public final class Offered {

    private final ChoiceSource source;
    private final List<Choice> choices;
    private final Regional regional;
    private @Nullable Map<String, Offer> byText;
    private boolean searched;

    Offered(ChoiceSource source, List<Choice> choices, Regional regional) {
        this.source = source;
        this.choices = choices;
        this.regional = regional;
    }

    /** In order, each text once. */
    public Collection<Offer> all() {
        return byText().values();
    }

    /** Most posts ask once, and are served sooner by a search than by an index. */
    public @Nullable Offer withText(String text) {
        if (searched || byText != null) {
            return byText().get(text);
        }
        searched = true;
        for (Choice choice : choices) {
            if (source.hasText(choice, text, regional)) {
                return source.offer(choice, regional);
            }
        }
        return null;
    }

    /** The offer that stands for a value, or null if the value is not on offer. */
    public @Nullable Offer withValue(Object value) {
        String text = source.textOf(value, regional);
        Offer offer = text == null ? null : byText().get(text);
        return offer != null
                ? offer
                : all().stream()
                        .filter(other -> same(value, other.value()))
                        .findFirst()
                        .orElse(null);
    }

    private Map<String, Offer> byText() {
        if (byText == null) {
            byText = source.index(choices, regional);
        }
        return byText;
    }

    private static boolean same(Object value, @Nullable Object offered) {
        return (value instanceof BigDecimal number && offered instanceof BigDecimal other)
                ? number.compareTo(other) == 0
                : value.equals(offered);
    }
}

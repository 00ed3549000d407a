package io.crispyforms.choice;

import io.crispyforms.choice.ChoiceSource.Offer;
import io.crispyforms.form.Choice;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.text.InvalidTextException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What one field offers at one place in a form. */
public final class ChoiceList {

    private final ChoiceSource source;
    private final List<Choice> choices;
    private final LocaleAndZone region;
    private @Nullable Map<String, Offer> byText;
    private boolean searched;
    private final boolean followsChange;
    private final boolean dependent;

    ChoiceList(ChoiceSource source, List<Choice> choices, LocaleAndZone region, ScopedChoiceContext asked) {
        this.followsChange = asked.hasReadChange();
        this.dependent = !asked.read().isEmpty();
        this.source = source;
        this.choices = choices;
        this.region = region;
    }

    /** Whether the provider has looked at another field. */
    public boolean isDependent() {
        return dependent;
    }

    public int size() {
        return choices.size();
    }

    /** The same for all places at which the provider has given this list. */
    public Object identity() {
        return choices;
    }

    /** The same list at another place, which the request may have changed otherwise. */
    ChoiceList at(ScopedChoiceContext place) {
        ChoiceList list = new ChoiceList(source, choices, region, place);
        list.byText = byText();
        return list;
    }

    /** In order, each text once. */
    public Collection<Offer> all() {
        return byText().values();
    }

    /** In the provider's order, but with each group together where its first member stands. */
    public Collection<Offer> grouped() {
        if (choices.stream().allMatch(choice -> choice.group() == null)) {
            return all();
        }
        Map<Object, List<Offer>> groups = new LinkedHashMap<>();
        all().forEach(offer -> groups.computeIfAbsent(
                        Objects.requireNonNullElseGet(offer.choice().group(), Object::new), key -> new ArrayList<>(1))
                .add(offer));
        return groups.values().stream().flatMap(List::stream).toList();
    }

    /** Most posts ask once, and are served sooner by a search than by an index. */
    public @Nullable Offer withText(String text) {
        if (searched || byText != null) {
            return byText().get(text);
        }
        searched = true;
        for (Choice choice : choices) {
            if (source.hasText(choice, text, region)) {
                return source.offer(choice, region);
            }
        }
        return null;
    }

    /** The offer that stands for a value, or null if the value is not on offer. */
    public @Nullable Offer withValue(Object value) {
        String text = source.textOf(value, region);
        Offer offer = text == null ? null : byText().get(text);
        return offer != null
                ? offer
                : all().stream()
                        .filter(other -> same(value, other.value()))
                        .findFirst()
                        .orElse(null);
    }

    /** The text that stands for a value in the page, also for one that is no longer on offer. */
    public String textOf(Object value) {
        Offer offer = withValue(value);
        return offer != null
                ? offer.text()
                : Objects.requireNonNullElseGet(source.textOf(value, region), value::toString);
    }

    /**
     * Whether a value that the field holds may stay. One that is no longer on offer may, if it was stored and the request
     * changes nothing that the choices depend on.
     */
    public boolean mayKeep(Object value, boolean stored) {
        return (stored && !followsChange) || withValue(value) != null;
    }

    /** The text of the one option that has this label; else what was typed. */
    public String textForLabel(String typed) {
        List<Offer> named = withText(typed) != null
                ? List.of()
                : all().stream()
                        .filter(offer -> offer.choice().label().equalsIgnoreCase(typed.strip()))
                        .limit(2)
                        .toList();
        return named.size() == 1 ? named.get(0).text() : typed;
    }

    /** The value that a posted text newly chooses. Blank chooses null. */
    public @Nullable Object pick(String text) throws InvalidTextException {
        Offer exact = withText(text);
        Offer offer =
                exact != null ? exact : withText(text.replace("\r\n", "\n").strip());
        if (offer == null && text.isBlank()) {
            return null;
        } else if (offer == null || (offer.choice().disabled() && offer.value() != null)) {
            throw new InvalidTextException("choice");
        }
        return offer.value();
    }

    private Map<String, Offer> byText() {
        if (byText == null) {
            byText = source.index(choices, region);
        }
        return byText;
    }

    private static boolean same(Object value, @Nullable Object offered) {
        return (value instanceof BigDecimal number && offered instanceof BigDecimal other)
                ? number.compareTo(other) == 0
                : value.equals(offered);
    }
}

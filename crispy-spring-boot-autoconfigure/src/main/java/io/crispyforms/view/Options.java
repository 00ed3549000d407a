package io.crispyforms.view;

import io.crispyforms.binding.Marker;
import io.crispyforms.form.Choice;
import io.crispyforms.html.Attributes;
import io.crispyforms.schema.ChoiceSource.Offer;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.Offered;
import io.crispyforms.schema.Plurals;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The options of a select or group, and which of them are chosen. */
final class Options {

    private final BoundField field;
    private final BoundForm form;
    private final Offered offers;
    private final Set<String> chosen = new LinkedHashSet<>();

    Options(BoundField field) {
        this.field = field;
        this.form = field.owner().form;
        FieldSchema schema = field.schema();
        this.offers = form.offers.of(schema, field.owner());
        List<String> refused = form.input.refusedTexts(field.path());
        if (refused != null) {
            refused.stream().filter(this::isOffered).forEach(chosen::add);
            return;
        }
        for (Object value : schema.isPlural()
                ? Plurals.elements(field.value())
                : Collections.singletonList(ShownValue.valueOf(field))) {
            Offer offer = value == null ? null : offers.withValue(value);
            if (offer != null) {
                chosen.add(offer.text());
            } else if (value != null && !value.equals(schema.property().zero())) {
                // No longer on offer. It is still shown, so that a submit cannot clear it unseen.
                chosen.add(Objects.requireNonNullElseGet(
                        Objects.requireNonNull(schema.choices()).textOf(value, form.regional), value::toString));
            }
        }
    }

    /** The texts that an untouched control posts. */
    Collection<String> chosen() {
        return chosen;
    }

    /** A browser posts choices in the page's order, so a list that has another needs a marker to come back in it. */
    ShownValue shown() {
        boolean ordered =
                chosen.size() > 1 && !Set.class.isAssignableFrom(field.schema().type()) && !form.isInUrl();
        boolean lost = ordered
                && !list(null).stream()
                        .filter(OptionView::selected)
                        .map(OptionView::value)
                        .toList()
                        .equals(List.copyOf(chosen));
        return new ShownValue("", lost ? Marker.orderValue(chosen) : null, false);
    }

    /** @param blank the label of a first option that stands for null, or null for none */
    List<OptionView> list(@Nullable String blank) {
        List<OptionView> options = new ArrayList<>(offers.all().size() + 1);
        boolean single = !field.schema().isPlural();
        if (blank != null && !isOffered("")) {
            options.add(new OptionView("", blank, null, chosen.isEmpty(), false, Attributes.NONE));
        }
        Map<String, List<OptionView>> groups = new LinkedHashMap<>();
        for (Offer offer : offers.all()) {
            Choice choice = offer.choice();
            boolean selected = chosen.contains(offer.text())
                    || (single && chosen.isEmpty() && offer.text().isEmpty());
            String group = choice.group();
            // A browser does not post a disabled option even when it is selected, which would lose the value.
            OptionView option = new OptionView(
                    offer.text(),
                    choice.label(),
                    group,
                    selected,
                    choice.disabled() && !(single && selected),
                    choice.attributes());
            (group == null ? options : groups.computeIfAbsent(group, heading -> new ArrayList<>())).add(option);
        }
        groups.values().forEach(options::addAll);
        for (String text : chosen) {
            if (!isOffered(text)) {
                options.add(new OptionView(text, text, null, true, false, Attributes.NONE));
            }
        }
        return options;
    }

    private boolean isOffered(String text) {
        return offers.withText(text) != null;
    }
}

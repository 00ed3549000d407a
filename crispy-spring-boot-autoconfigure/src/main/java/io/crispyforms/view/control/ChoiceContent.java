package io.crispyforms.view.control;

import io.crispyforms.bean.Elements;
import io.crispyforms.binding.wire.Marker;
import io.crispyforms.choice.ChoiceCache;
import io.crispyforms.choice.ChoiceList;
import io.crispyforms.choice.ChoiceSource;
import io.crispyforms.choice.ChoiceSource.Offer;
import io.crispyforms.form.Choice;
import io.crispyforms.form.Widget;
import io.crispyforms.html.Attributes;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.BoundForm;
import io.crispyforms.view.FieldSettings;
import io.crispyforms.view.HiddenInput;
import io.crispyforms.view.OptionView;
import io.crispyforms.view.SharedOptions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The options of a select or group, and which of them are chosen. */
final class ChoiceContent implements ControlContent {

    private final BoundField field;
    private final BoundForm form;
    private final ChoiceList offers;
    private final Set<String> chosen = new LinkedHashSet<>();
    private boolean onlyChosen;

    ChoiceContent(BoundField field, ChoiceSource source) {
        this.field = field;
        this.form = field.form();
        FieldSchema schema = field.schema();
        this.offers = form.choices().of(source, field.owner());
        List<String> refused = form.input().refusedTexts(field.path());
        if (refused != null) {
            Set<String> held = (schema.isPlural() ? Elements.of(field.value()) : List.of())
                    .stream().filter(Objects::nonNull).map(offers::textOf).collect(Collectors.toSet());
            refused.stream()
                    .filter(text -> isOffered(text) || held.contains(text))
                    .forEach(chosen::add);
            return;
        }
        for (Object value :
                schema.isPlural() ? Elements.of(field.value()) : Collections.singletonList(field.shownValue())) {
            // One that is no longer on offer is still shown, so that a submit cannot clear it unseen.
            if (value != null
                    && (offers.withValue(value) != null
                            || !value.equals(schema.property().zero()))) {
                chosen.add(offers.textOf(value));
            }
        }
    }

    @Override
    public List<HiddenInput> asHidden(BoundField bound) {
        String name = bound.name();
        if (chosen.isEmpty()) {
            return List.of(
                    field.schema().isPlural()
                            ? new HiddenInput(Marker.PRESENT.of(name), Marker.ON)
                            : new HiddenInput(name, ""));
        }
        return chosen.stream().map(text -> new HiddenInput(name, text)).toList();
    }

    /** A browser posts choices in the page's order, so a list that has another needs a marker to come back in it. */
    @Override
    public List<HiddenInput> markers(BoundField bound) {
        if (field.schema().widget() == Widget.RADIO
                && offers.isDependent()
                && form.schema().isLive()) {
            // The script may take the ticked button away, and the others then post nothing.
            return List.of(new HiddenInput(Marker.PRESENT.of(bound.name()), Marker.ON));
        }
        boolean ordered =
                chosen.size() > 1 && !Set.class.isAssignableFrom(field.schema().type()) && !form.isInUrl();
        boolean lost = ordered
                && (onlyChosen
                        || !options(() -> null).stream()
                                .filter(OptionView::selected)
                                .map(OptionView::value)
                                .toList()
                                .equals(List.copyOf(chosen)));
        return lost ? List.of(new HiddenInput(Marker.EXACT.of(bound.name()), Marker.orderValue(chosen))) : List.of();
    }

    @Override
    public SharedOptions.@Nullable Reference share(FieldSettings settings) {
        SharedOptions.Reference reference = field.schema().isSearchable()
                ? new SharedOptions.Reference(null)
                : settings.row() == null
                        ? null
                        : form.sharedOptions()
                                .refer(
                                        offers,
                                        form.root().id() + "_"
                                                + field.schema().path().replace('.', '_'));
        onlyChosen = reference != null;
        return reference;
    }

    @Override
    public List<OptionView> options(Supplier<@Nullable String> blankLabel) {
        String blank = blankLabel.get();
        Collection<Offer> listed = !onlyChosen
                ? offers.grouped()
                : Stream.concat(Stream.of(""), chosen.stream())
                        .distinct()
                        .map(offers::withText)
                        .filter(Objects::nonNull)
                        .toList();
        List<OptionView> options = new ArrayList<>(listed.size() + 1);
        boolean single = !field.schema().isPlural();
        if (blank != null && !isOffered("")) {
            options.add(new OptionView("", blank, null, chosen.isEmpty(), false, Attributes.NONE));
        }

        for (Offer offer : listed) {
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
            options.add(option);
        }
        String searched = form.input().searchAt(field.path());
        if (searched != null) {
            form
                    .choices()
                    .search(Objects.requireNonNull(field.schema().choices()), field.owner(), searched)
                    .all()
                    .stream()
                    .limit(ChoiceCache.RESULTS)
                    .filter(offer -> !chosen.contains(offer.text()))
                    .forEach(offer -> options.add(new OptionView(
                            offer.text(),
                            offer.choice().label(),
                            null,
                            false,
                            offer.choice().disabled(),
                            offer.choice().attributes())));
        }
        for (String text : chosen) {
            if (!isOffered(text)) {
                options.add(new OptionView(text, text, null, true, false, Attributes.NONE));
            }
        }
        return options;
    }

    @Override
    public boolean awaitsOptions() {
        return offers.isDependent() && offers.size() == 0 && !field.schema().isSearchable();
    }

    private boolean isOffered(String text) {
        return offers.withText(text) != null;
    }
}

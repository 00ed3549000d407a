package io.crispyforms.binder;

import io.crispyforms.bean.Elements;
import io.crispyforms.binding.FormInput;
import io.crispyforms.binding.wire.Marker;
import io.crispyforms.choice.ChoiceList;
import io.crispyforms.choice.ChoiceSource.Offer;
import io.crispyforms.schema.MultiChoiceField;
import io.crispyforms.text.InvalidTextException;
import io.crispyforms.text.TextNormalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Binds a collection of the values on offer. */
record MultiChoiceBinder(MultiChoiceField field) implements FieldBinder {

    @Override
    public Object bind(FieldSlot slot, @Nullable Object current) throws InvalidTextException {
        if (!slot.isPosted()) {
            return Unchanged.VALUE;
        }
        ChoiceList choices = slot.context().choices().of(field.choices(), slot.scope());
        Map<String, Object> held = new LinkedHashMap<>();
        Elements.of(current).stream()
                .filter(Objects::nonNull)
                .forEach(value -> held.putIfAbsent(TextNormalizer.lineEnds(choices.textOf(value)), value));
        List<String> texts = new ArrayList<>(new LinkedHashSet<>(slot.posted().texts()));
        if (slot.posted().hasTypedOption()) {
            texts.replaceAll(choices::textForLabel);
        }
        String order = slot.posted().marker(Marker.EXACT);
        if (order != null) {
            texts.sort(Marker.order(order));
        }
        Map<String, Object> chosen = new LinkedHashMap<>();
        for (String text : texts) {
            Object own = held.get(TextNormalizer.lineEnds(text));
            Object value = own != null && choices.mayKeep(own, slot.loaded()) ? own : choices.pick(text);
            if (value != null) {
                chosen.putIfAbsent(TextNormalizer.lineEnds(choices.textOf(value)), value);
            }
        }
        // A browser does not post a disabled option, and the visitor could not have unticked it.
        held.forEach((text, value) -> {
            Offer offer = choices.withValue(value);
            if (offer != null && offer.choice().disabled()) {
                chosen.putIfAbsent(text, value);
            }
        });
        slot.input().add(slot.path(), chosen.isEmpty() ? "" : FormInput.NOT_KEPT, null);
        // A browser posts in the page's order. Where the choice is the same, the list keeps its own.
        boolean untouched = chosen.keySet().equals(held.keySet()) && ListBinder.mayStay(field, slot, current);
        return untouched ? Unchanged.VALUE : new Collected.Rows(new ArrayList<>(chosen.values()), true);
    }

    @Override
    public boolean isUnfilled(FieldSlot slot, @Nullable Object initial) {
        List<@Nullable String> shown = Elements.of(initial).stream()
                .filter(Objects::nonNull)
                .<@Nullable String>map(value -> field.choices().textOf(value, slot.region()))
                .toList();
        return !slot.searches(field)
                && slot.posted().texts().stream().allMatch(text -> text.isBlank() || shown.contains(text));
    }
}

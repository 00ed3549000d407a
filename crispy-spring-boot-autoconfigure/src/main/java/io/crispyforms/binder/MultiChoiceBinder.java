package io.crispyforms.binder;

import io.crispyforms.bean.Elements;
import io.crispyforms.binding.FormInput;
import io.crispyforms.binding.wire.Marker;
import io.crispyforms.choice.ChoiceList;
import io.crispyforms.choice.ChoiceSource.Offer;
import io.crispyforms.codec.InvalidTextException;
import io.crispyforms.schema.MultiChoiceField;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Binds a collection of the values on offer. */
record MultiChoiceBinder(MultiChoiceField field) implements FieldBinder {

    @Override
    public Object bind(FieldSlot slot, @Nullable Object current) throws InvalidTextException {
        if (!slot.isPosted()) {
            return Unchanged.VALUE;
        }
        ChoiceList choices = slot.context().choices().of(field.choices(), slot.owner());
        List<@Nullable Object> held = Elements.of(current);
        Set<@Nullable Object> chosen = new LinkedHashSet<>();
        List<String> texts = new ArrayList<>(new LinkedHashSet<>(slot.posted().texts()));
        String order = slot.posted().marker(Marker.EXACT);
        if (order != null) {
            texts.sort(Marker.order(order));
        }
        for (String text : texts) {
            chosen.add(choices.pick(text, held));
        }
        chosen.remove(null);
        // A browser does not post a disabled option, and the visitor could not have unticked it.
        List<Offer> before = choices.withValues(held);
        before.stream().filter(offer -> offer.choice().disabled()).forEach(offer -> chosen.add(offer.value()));
        // A browser posts in the page's order. Where the choice is the same, the list keeps its own.
        List<@Nullable Object> kept =
                before.stream().<@Nullable Object>map(Offer::value).toList();
        boolean untouched = chosen.equals(new HashSet<>(kept));
        List<@Nullable Object> values = new ArrayList<>(untouched ? kept : chosen);
        slot.input().add(slot.path(), values.isEmpty() ? "" : FormInput.NOT_KEPT, null);
        return new Rows(values, true);
    }

    @Override
    public boolean isUnfilled(FieldSlot slot, @Nullable Object initial) {
        List<@Nullable String> shown = Elements.of(initial).stream()
                .filter(Objects::nonNull)
                .<@Nullable String>map(value -> field.choices().textOf(value, slot.region()))
                .toList();
        return slot.posted().texts().stream().allMatch(text -> text.isBlank() || shown.contains(text));
    }
}

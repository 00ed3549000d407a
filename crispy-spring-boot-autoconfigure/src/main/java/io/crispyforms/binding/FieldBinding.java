package io.crispyforms.binding;

import static io.crispyforms.binding.Binding.KEEP;

import io.crispyforms.form.Range;
import io.crispyforms.form.Widget;
import io.crispyforms.schema.ChoiceSource.Offer;
import io.crispyforms.schema.Codec;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.Offered;
import io.crispyforms.schema.Plurals;
import io.crispyforms.schema.Property;
import io.crispyforms.schema.Refusal;
import io.crispyforms.schema.Regional;
import io.crispyforms.schema.Rules;
import io.crispyforms.schema.Scope;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out one field's new value from what was posted for it. It changes nothing itself. */
record FieldBinding(Binding binding, FieldSchema field, Posted posted, String path, Scope scope) {

    /** The new value, {@link ListBinding.Rows} for a collection, or {@link Binding#KEEP}. */
    @Nullable
    Object bind(@Nullable Object current) {
        try {
            return switch (field.kind()) {
                case VALUE -> posted.texts().isEmpty() && !posted.has(Marker.PRESENT) ? KEEP : value(current);
                case MULTIPLE -> posted.texts().isEmpty() && !posted.has(Marker.PRESENT) ? KEEP : choices(current);
                case FILE -> files();
                case OBJECT, RANGE -> object(current);
                case LIST -> new ListBinding(binding, field, path, scope).bind(posted, current);
            };
        } catch (Refusal refusal) {
            binding.rejectText(
                    path, field.kind() == FieldSchema.Kind.VALUE ? List.of(posted.text()) : posted.texts(), refusal);
            return KEEP;
        }
    }

    private @Nullable Object value(@Nullable Object current) throws Refusal {
        Object value = field.choices() != null
                ? choice(posted.text(), current == null ? List.of() : List.of(current))
                : parse(current);
        if (value == null
                && (field.widget() == Widget.PASSWORD
                        || (field.type().isPrimitive() && field.widget() == Widget.HIDDEN))) {
            // The page never carries a password, so blank means "as before". Nobody could mend a hidden field.
            return KEEP;
        } else if (value == null && field.type() == char.class) {
            value = '\0';
        } else if (value == null && field.type().isPrimitive()) {
            throw field.choices() != null
                    ? new Refusal("choice")
                    : binding.codec(field, path).refusal(binding.regional);
        }
        binding.result.input().add(path, field.widget() == Widget.PASSWORD ? FormInput.NOT_KEPT : posted.text(), value);
        return value;
    }

    private @Nullable Object parse(@Nullable Object current) throws Refusal {
        Codec codec = binding.codec(field, path);
        Regional regional = binding.regional;
        String text = posted.text();
        String exact = exactIfUntouched(field, posted, codec, regional);
        if (exact == null && field.widget() == Widget.HIDDEN && field.valueType() != String.class) {
            exact = text;
        }
        if (exact != null) {
            // A loaded NaN may stay, though no request can bring one.
            if (current != null && !exact.isBlank() && exact.equals(codec.exact(current, regional))) {
                return current;
            }
            return exact.isBlank() ? null : codec.parseExact(exact.strip(), regional);
        }
        Object value = codec.read(field.widget() == Widget.PASSWORD ? text : text.strip(), regional);
        // A loaded Date is often a Timestamp, which holds more than any text of a Date does.
        if (value instanceof Date
                && current != null
                && codec.exact(value, regional).equals(codec.exact(current, regional))) {
            return current;
        }
        return field.widget() == Widget.CHECKBOX ? Objects.requireNonNullElse(value, false) : value;
    }

    /** The exact text that the page carried, if the control still holds what it was given. */
    static @Nullable String exactIfUntouched(FieldSchema field, Posted posted, Codec codec, Regional regional) {
        String marker = posted.marker(Marker.EXACT);
        String[] exactAndShown = marker == null ? null : Marker.splitExact(marker);
        if (exactAndShown == null || (field.valueType() == String.class && field.widget() != Widget.COLOR)) {
            return null;
        }
        String shown = exactAndShown[1];
        try {
            // Browsers rewrite some values, as 10:00:00.500 to 10:00:00.5.
            boolean same = shown.equals(posted.text())
                    || (field.hasWireFormat()
                            && Objects.equals(codec.read(shown, regional), codec.read(posted.text(), regional)));
            return same ? exactAndShown[0] : null;
        } catch (Refusal changed) {
            return null;
        }
    }

    private @Nullable Object choice(String text, List<@Nullable Object> held) throws Refusal {
        Offered offers = binding.offers.of(field, scope);
        Offer exact = offers.withText(text);
        Offer offer = exact != null
                ? exact
                : offers.withText(text.replace("\r\n", "\n").strip());
        if (offer == null && text.isBlank()) {
            return null;
        } else if (offer == null
                || (offer.choice().disabled()
                        && offer.value() != null
                        && !offered(held).contains(offer))) {
            throw new Refusal("choice");
        }
        return offer.value();
    }

    private ListBinding.Rows choices(@Nullable Object current) throws Refusal {
        List<@Nullable Object> held = Plurals.elements(current);
        Set<@Nullable Object> chosen = new LinkedHashSet<>();
        List<String> texts = new ArrayList<>(new LinkedHashSet<>(posted.texts()));
        String order = posted.marker(Marker.EXACT);
        if (order != null) {
            texts.sort(Marker.order(order));
        }
        for (String text : texts) {
            chosen.add(choice(text, held));
        }
        chosen.remove(null);
        // A browser does not post a disabled option, and the visitor could not have unticked it.
        List<Offer> before = offered(held);
        before.stream().filter(offer -> offer.choice().disabled()).forEach(offer -> chosen.add(offer.value()));
        // A browser posts in the page's order. Where the choice is the same, the list keeps its own.
        List<@Nullable Object> kept =
                before.stream().<@Nullable Object>map(Offer::value).toList();
        boolean untouched = chosen.equals(new HashSet<>(kept));
        List<@Nullable Object> values = new ArrayList<>(untouched ? kept : chosen);
        binding.result.input().add(path, values.isEmpty() ? "" : FormInput.NOT_KEPT, null);
        return new ListBinding.Rows(values, true);
    }

    private List<Offer> offered(List<@Nullable Object> values) {
        Offered offers = binding.offers.of(field, scope);
        return values.stream()
                .filter(Objects::nonNull)
                .map(offers::withValue)
                .filter(Objects::nonNull)
                .toList();
    }

    private Object files() {
        if (posted.files().isEmpty()) {
            return KEEP;
        }
        binding.result.input().add(path, FormInput.NOT_KEPT, null);
        return field.isPlural()
                ? new ListBinding.Rows(new ArrayList<>(posted.files()), true)
                : posted.files().get(0);
    }

    private @Nullable Object object(@Nullable Object current) {
        if (!posted.has(Marker.KEEP) && new Blanks(binding).isUntouched(field, posted, null, path)) {
            Rules rules = binding.rules(field);
            // A required object is built anyway, so that its errors stand at the fields to be filled in.
            boolean build = rules.isRequired()
                    && (field.kind() == FieldSchema.Kind.RANGE
                            || field.object().fields().values().stream()
                                    .anyMatch(inner -> binding.rules(inner).isRequired()));
            if (!build && current == null) {
                return KEEP;
            } else if (!rules.isRequired() && wasCleared(current)) {
                return null;
            }
        }
        Object built = new ObjectBinding(binding, field.object(), posted, current, path, scope, scope.inRow()).build();
        if (built instanceof Range<?> range && range.inverted()) {
            binding.rejectRange(path, range);
        }
        return built;
    }

    /** Whether the visitor saw all of a loaded, optional object and emptied it. */
    private boolean wasCleared(@Nullable Object current) {
        ObjectSchema object = field.object();
        return binding.result.isPreloaded()
                && field.property().isWritable()
                && Blanks.showsText(object, current)
                && field.property().read(scope.schema().shape().newDefault()) == null
                && object.shape().properties().values().stream()
                        .filter(Property::isWritable)
                        .allMatch(property -> {
                            FieldSchema inner = object.fields().get(property.name());
                            return inner != null
                                    && posted.children().containsKey(inner.name())
                                    && binding.mayBind(inner, Paths.child(path, inner.name()));
                        });
    }
}

package io.crispyforms.binding;

import io.crispyforms.Internal;
import io.crispyforms.condition.Place;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ObjectField;
import io.crispyforms.schema.SingleField;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An object of a form that is bound or shown, as a condition reads it. */
@Internal
public record BoundPlace(
        PropertyPath path,
        @Nullable Object object,
        @Nullable Place outer,
        FormInput input,
        LocaleAndZone region) implements Place {
    @Override
    public Place enclosing() {
        return Objects.requireNonNull(outer);
    }

    @Override
    public Place inside(ObjectField field) {
        return new BoundPlace(path.child(field.name()), valueOf(field), this, input, region);
    }

    @Override
    public List<String> texts(FieldSchema field) {
        PropertyPath own = path.child(field.name());
        List<String> refused = input.refusedTexts(own);
        Object value = valueOf(field);
        String typed = field instanceof SingleField ? input.textOf(own, value) : null;
        return refused != null ? refused : typed != null ? List.of(typed) : Place.textsOf(field, value, region);
    }

    @Nullable
    Object valueOf(FieldSchema field) {
        return input.valueOf(path.child(field.name()), field.property().read(object));
    }
}

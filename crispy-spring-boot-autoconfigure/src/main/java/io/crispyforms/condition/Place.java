package io.crispyforms.condition;

import io.crispyforms.bean.Elements;
import io.crispyforms.choice.ChoiceSource;
import io.crispyforms.codec.Codec;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ObjectField;
import io.crispyforms.schema.PasswordField;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An object of a form, as a condition reads it: while it is bound, or afterwards. */
public interface Place {
    /** The object that holds this one, directly or in a list. */
    Place enclosing();

    Place inside(ObjectField field);

    /** What a field's control holds: as it was posted, or else as the value is shown. */
    List<String> texts(FieldSchema field);

    /** The texts of a value that has not been posted. A password is never shown, so its control is blank. */
    static List<String> textsOf(FieldSchema field, @Nullable Object value, LocaleAndZone region) {
        ChoiceSource choices = field.choices();
        Codec codec = field.codec();
        return (field instanceof PasswordField
                        ? List.of()
                        : field.isPlural() ? Elements.of(value) : Collections.singletonList(value))
                .stream()
                        .filter(Objects::nonNull)
                        .map(one -> choices != null
                                ? Objects.requireNonNullElseGet(choices.textOf(one, region), one::toString)
                                : Objects.requireNonNull(codec).exact(one, region))
                        .toList();
    }
}

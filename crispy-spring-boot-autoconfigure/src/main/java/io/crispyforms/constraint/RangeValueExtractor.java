package io.crispyforms.constraint;

import io.crispyforms.form.Range;
import jakarta.validation.valueextraction.ExtractedValue;
import jakarta.validation.valueextraction.UnwrapByDefault;
import jakarta.validation.valueextraction.ValueExtractor;

/** Lets Bean Validation apply a {@link Range} field's constraints to each of its ends. It is found as a service. */
@UnwrapByDefault
public final class RangeValueExtractor implements ValueExtractor<Range<@ExtractedValue ?>> {

    @Override
    public void extractValues(Range<?> range, ValueReceiver receiver) {
        receiver.value("low", range.low());
        receiver.value("high", range.high());
    }
}

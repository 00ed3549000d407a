package io.crispyforms.layout;

import io.crispyforms.Internal;
import io.crispyforms.form.Widget;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A change to a layout. It waits until the form is known, since a helper alone knows neither fields nor widgets. */
@Internal
@FunctionalInterface
public interface LayoutEdit {

    Layout apply(Layout layout, Function<String, @Nullable Widget> widgets);
}

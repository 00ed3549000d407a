package io.crispyforms.form;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link ChoiceProvider} may base its choices on. The library implements it.
 *
 * <pre>{@code
 * String country = context.value("country", String.class);
 * }</pre>
 */
public interface ChoiceContext {

    /** The request's locale. */
    Locale locale();

    /** The path of the field that is asking, without row indexes: {@code lines.product}. */
    String field();

    /**
     * The current value of another property: as shown when rendering, as posted (and not yet validated) when binding.
     * The path is looked up beside the asking field first, then in each enclosing object.
     *
     * @throws io.crispyforms.CrispyException if there is no such property, or it has another type
     */
    <T> @Nullable T value(String path, Class<T> type);
}

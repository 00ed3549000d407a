package io.crispyforms.form;

import java.util.List;

/**
 * Offers a field's choices. It is asked when the form is rendered and again when it is bound, and only what it offers
 * can be posted.
 *
 * <pre>{@code
 * class Cities implements ChoiceProvider {
 *     public List<Choice> choices(ChoiceContext context) {
 *         return cities.in(context.value("country", Country.class)).stream()
 *                 .map(city -> Choice.of(city, city.name(context.locale())))
 *                 .toList();
 *     }
 * }
 * }</pre>
 */
@FunctionalInterface
public interface ChoiceProvider {

    /** The choices, in the order to show them. One instance serves all requests. */
    List<Choice> choices(ChoiceContext context);
}

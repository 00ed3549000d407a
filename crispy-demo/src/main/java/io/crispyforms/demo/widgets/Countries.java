package io.crispyforms.demo.widgets;

import io.crispyforms.form.Choice;
import io.crispyforms.form.ChoiceContext;
import io.crispyforms.form.ChoiceProvider;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Asked at each request, so the names are in the visitor's language. */
@Component
class Countries implements ChoiceProvider {

    @Override
    public List<Choice> choices(ChoiceContext context) {
        return Stream.of(Locale.CANADA, Locale.FRANCE, Locale.GERMANY, Locale.JAPAN)
                .map(place -> Choice.of(place.getCountry(), place.getDisplayCountry(context.locale())))
                .toList();
    }
}

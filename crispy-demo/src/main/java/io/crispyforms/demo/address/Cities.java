package io.crispyforms.demo.address;

import io.crispyforms.form.Choice;
import io.crispyforms.form.ChoiceContext;
import io.crispyforms.form.ChoiceProvider;
import java.util.List;
import java.util.Map;

class Cities implements ChoiceProvider {

    private static final Map<String, List<String>> BY_COUNTRY = Map.of(
            "DE", List.of("Berlin", "Hamburg", "Leipzig"),
            "JP", List.of("Kyoto", "Osaka", "Sapporo"),
            "KE", List.of("Kisumu", "Mombasa", "Nairobi"),
            "PT", List.of("Braga", "Coimbra", "Porto"));

    @Override
    public List<Choice> choices(ChoiceContext context) {
        String country = context.value("country", String.class);
        return BY_COUNTRY.getOrDefault(country == null ? "" : country, List.of()).stream()
                .map(city -> Choice.of(city, city))
                .toList();
    }
}

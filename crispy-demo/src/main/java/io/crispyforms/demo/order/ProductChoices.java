package io.crispyforms.demo.order;

import io.crispyforms.form.Choice;
import io.crispyforms.form.ChoiceContext;
import io.crispyforms.form.ChoiceProvider;
import java.util.List;
import org.springframework.data.domain.Sort;
import org.springframework.stereotype.Component;

@Component
class ProductChoices implements ChoiceProvider {

    private final Products products;

    ProductChoices(Products products) {
        this.products = products;
    }

    @Override
    public List<Choice> choices(ChoiceContext context) {
        return products.findAll(Sort.by("name")).stream()
                .map(product -> Choice.of(product, product.getName()))
                .toList();
    }
}

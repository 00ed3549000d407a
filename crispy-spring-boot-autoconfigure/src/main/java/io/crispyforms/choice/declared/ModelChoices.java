package io.crispyforms.choice.declared;

import io.crispyforms.CrispyException;
import io.crispyforms.bean.BeanShape;
import io.crispyforms.bean.Elements;
import io.crispyforms.bean.Property;
import io.crispyforms.choice.ScopedChoiceContext;
import io.crispyforms.form.Choice;
import io.crispyforms.form.ChoiceContext;
import io.crispyforms.form.ChoiceProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.util.ObjectUtils;

/**
 * The choices in a model attribute.
 *
 * @param type of one value of the field
 */
record ModelChoices(String attribute, String label, Class<?> type) implements ChoiceProvider {
    @Override
    public List<Choice> choices(ChoiceContext given) {
        ScopedChoiceContext context = (ScopedChoiceContext) given;
        Object source = context.modelAttribute(attribute);
        List<Choice> choices = new ArrayList<>();
        if (source instanceof Map<?, ?> map) {
            map.forEach((key, value) -> choices.add(Choice.of(
                    BeanShape.hasProperties(type) && type.isInstance(value) ? value : key,
                    DeclaredChoices.label(value, label, context))));
        } else if (source instanceof Iterable<?> || ObjectUtils.isArray(source)) {
            (source instanceof Iterable<?> all ? all : Elements.of(source))
                    .forEach(value -> choices.add(Choice.of(
                            asFieldValue(Objects.requireNonNull(value)),
                            DeclaredChoices.label(value, label, context))));
        } else {
            throw new CrispyException(
                    "The choices of '" + context.field() + "' are the model attribute '" + attribute + "', which is "
                            + (source == null
                                    ? "missing"
                                    : "a " + source.getClass().getName())
                            + ". Supply a collection or a map from an @ModelAttribute method, so that it is there when the post is bound.");
        }
        return choices;
    }

    /** A field such as {@code Long ownerId} holds the id of the object that is chosen. */
    private Object asFieldValue(Object value) {
        if (type.isInstance(value) || !BeanShape.hasProperties(value.getClass())) {
            return value;
        }
        BeanShape shape = BeanShape.ofInstance(value);
        Property id = shape.ids().size() == 1
                ? shape.ids().get(0)
                : shape.properties().get("id");
        return id == null ? value : Objects.requireNonNullElse(id.read(value), value);
    }
}

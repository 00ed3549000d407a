package io.crispyforms.layout;

import java.util.List;
import java.util.function.Function;

/**
 * A layout object that holds others.
 *
 * <pre>{@code
 * helper.filter(Row.class).replace(row -> div().withChildren(((Row) row).children()))
 * }</pre>
 *
 * @param <S> the concrete type, so that calls chain
 */
public abstract sealed class Container<S extends Container<S>> extends Element<S>
        permits Layout,
                Div,
                Row,
                Column,
                Fieldset,
                MultiField,
                RemainingFields,
                ButtonHolder,
                FormActions,
                TabHolder,
                Tab,
                Accordion,
                AccordionGroup,
                Modal {

    Container(Settings settings, Function<Settings, S> copier) {
        super(settings, copier);
    }

    /** The objects inside, in order. */
    public List<LayoutObject> children() {
        return settings().get(Setting.CHILDREN);
    }

    /** A copy that holds other objects. */
    public S withChildren(List<? extends LayoutObject> children) {
        return with(Setting.CHILDREN, List.copyOf(children));
    }
}

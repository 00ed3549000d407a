package io.crispyforms.layout;

/**
 * One group of an {@link Accordion}. See {@link Layouts#accordionGroup(CharSequence, LayoutObject...)}.
 *
 * <pre>{@code
 * accordionGroup("Phone", "phone").active(false)
 * }</pre>
 */
public final class AccordionGroup extends Container<AccordionGroup> {

    AccordionGroup(Settings settings) {
        super(settings, AccordionGroup::new);
    }

    /** Opens it at first, unless another holds an error. The first group is open unless it is given {@code false}. */
    public AccordionGroup active(boolean active) {
        return with(Setting.ACTIVE, active);
    }
}

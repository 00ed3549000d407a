package io.crispyforms.layout;

/**
 * Groups, of which at most one is open. See {@link Layouts#accordion}.
 *
 * <pre>{@code
 * accordion(accordionGroup("Phone", "phone"), accordionGroup("Trials", "trials"))
 * }</pre>
 */
public final class Accordion extends Container<Accordion> {

    Accordion(Settings settings) {
        super(settings, Accordion::new);
    }
}

package io.crispyforms.layout;

/** Groups, of which at most one is open. See {@link Layouts#accordion}. */
public final class Accordion extends Container<Accordion> {

    Accordion(Settings settings) {
        super(settings, Accordion::new);
    }
}

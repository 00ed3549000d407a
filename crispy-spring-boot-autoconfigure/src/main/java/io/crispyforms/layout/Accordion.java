package io.crispyforms.layout;

/**
 * Groups, of which at most one is open, unless it is {@link #alwaysOpen}. See {@link Layouts#accordion}.
 *
 * <pre>{@code
 * accordion(accordionGroup("Phone", "phone"), accordionGroup("Trials", "trials"))
 * }</pre>
 */
public final class Accordion extends Container<Accordion> {

    Accordion(Settings settings) {
        super(settings, Accordion::new);
    }

    /** Lets several groups be open at once: opening one closes no other. */
    public Accordion alwaysOpen(boolean several) {
        return with(Setting.ALWAYS_OPEN, several);
    }

    /** Leaves out the outer border and the round corners, so that it stands flush in what is around it. */
    public Accordion flush(boolean flush) {
        return flag("data-crispy-flush", flush);
    }
}

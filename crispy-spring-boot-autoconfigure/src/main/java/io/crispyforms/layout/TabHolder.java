package io.crispyforms.layout;

/**
 * Tabs, of which one is open. See {@link Layouts#tabHolder}.
 *
 * <pre>{@code
 * tabHolder(tab("Name", "firstName", "lastName"), tab("Plan", "plan")).pills()
 * }</pre>
 */
public final class TabHolder extends Container<TabHolder> {

    TabHolder(Settings settings) {
        super(settings, TabHolder::new);
    }

    /** Shows the tabs as pills. */
    public TabHolder pills() {
        return with(Setting.PILLS, true);
    }
}

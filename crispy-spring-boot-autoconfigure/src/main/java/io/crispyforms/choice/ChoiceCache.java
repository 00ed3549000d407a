package io.crispyforms.choice;

import io.crispyforms.bean.ObjectScope;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.i18n.Messages;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The choices of one render or one binding. A provider is asked once, unless it looks at a value of its own row. */
public final class ChoiceCache {

    private final LocaleAndZone region;
    private final @Nullable Messages messages;
    private final Map<ChoiceSource, ChoiceList> shared = new HashMap<>();

    /**
     * Starts empty.
     *
     * @param messages null if no label will be shown
     */
    public ChoiceCache(LocaleAndZone region, @Nullable Messages messages) {
        this.region = region;
        this.messages = messages;
    }

    public ChoiceList of(ChoiceSource source, ObjectScope scope) {
        ChoiceList choices = shared.get(source);
        if (choices == null) {
            ScopedChoiceContext context = new ScopedChoiceContext(source.path(), scope, region.locale());
            choices = source.offers(context, region, messages);
            if (!context.hasReadRow()) {
                shared.put(source, choices);
            }
        }
        return choices;
    }
}

package io.crispyforms.choice;

import io.crispyforms.bean.ObjectScope;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.i18n.Messages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The choices of one render or one binding. A provider is asked again only where the values that it looks at differ. */
public final class ChoiceCache {
    /** Bounds what is kept for providers that look at their rows, since each row can have a list of its own. */
    private static final int MOST_KEPT = 5_000;

    private final LocaleAndZone region;
    private final @Nullable Messages messages;
    private final Map<ChoiceSource, ChoiceList> shared = new HashMap<>();
    private final Map<ChoiceSource, List<Answer>> byRow = new HashMap<>();
    private int kept;

    /** What a provider gave, and the values that it had read, by path. */
    private record Answer(Map<String, @Nullable Object> read, ChoiceList choices) {}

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
        if (choices != null) {
            return choices;
        }
        for (Answer answer : byRow.getOrDefault(source, List.of())) {
            ScopedChoiceContext here = new ScopedChoiceContext(source.path(), scope, region.locale());
            if (here.reads(answer.read())) {
                return answer.choices().at(here.hasReadChange());
            }
        }
        ScopedChoiceContext context = new ScopedChoiceContext(source.path(), scope, region.locale());
        choices = source.offers(context, region, messages);
        if (!context.hasReadRow()) {
            shared.put(source, choices);
        } else if (kept < MOST_KEPT) {
            kept += Math.max(choices.size(), MOST_KEPT / 100);
            byRow.computeIfAbsent(source, key -> new ArrayList<>()).add(new Answer(context.read(), choices));
        }
        return choices;
    }
}

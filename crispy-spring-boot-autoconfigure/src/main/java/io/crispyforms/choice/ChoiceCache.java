package io.crispyforms.choice;

import io.crispyforms.bean.ObjectScope;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.i18n.Messages;
import io.crispyforms.text.TextNormalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The choices of one render or one binding. A provider is asked again only where the values that it looks at differ. */
public final class ChoiceCache {
    /** Bounds what is kept for providers that look at their rows, since each row can have a list of its own. */
    private static final int MOST_KEPT = 5_000;

    /** How many results a search shows. */
    public static final int RESULTS = 20;

    private static final int MOST_IDS = 5_000;
    private static final int LONGEST_TEXT = 200;

    private final LocaleAndZone region;
    private final @Nullable Messages messages;
    private final Map<ChoiceSource, ChoiceList> shared = new HashMap<>();
    private final Map<ChoiceSource, List<Answer>> byRow = new HashMap<>();
    private final Function<String, @Nullable Object> model;
    private final Function<ChoiceSource, Stream<String>> held;
    private final Map<ChoiceSource, List<String>> wanted = new HashMap<>();
    private int kept;

    /** What a provider gave, and the values that it had read, by path. */
    private record Answer(Map<String, @Nullable Object> read, ChoiceList choices) {}

    /**
     * Starts empty.
     *
     * @param messages null if no label will be shown
     * @param held the texts of the choices that a field holds in all rows, so that a search source loads them at once
     */
    public ChoiceCache(
            LocaleAndZone region,
            @Nullable Messages messages,
            Function<String, @Nullable Object> model,
            Function<ChoiceSource, Stream<String>> held) {
        this.model = model;
        this.held = held;
        this.region = region;
        this.messages = messages;
    }

    public ChoiceList of(ChoiceSource source, ObjectScope scope) {
        ChoiceList choices = shared.get(source);
        if (choices != null) {
            return choices;
        }
        for (Answer answer : byRow.getOrDefault(source, List.of())) {
            ScopedChoiceContext here = context(source, scope);
            if (here.reads(answer.read())) {
                return answer.choices().at(here);
            }
        }
        ScopedChoiceContext context = context(source, scope);
        choices = source.offers(
                context,
                region,
                messages,
                source.isSearchable() ? wanted.computeIfAbsent(source, this::ids) : List.of());
        if (!context.hasReadRow()) {
            shared.put(source, choices);
        } else if (kept < MOST_KEPT) {
            kept += Math.max(choices.size(), MOST_KEPT / 100);
            byRow.computeIfAbsent(source, key -> new ArrayList<>()).add(new Answer(context.read(), choices));
        }
        return choices;
    }

    /** The matches for a text. There is one more than {@link #RESULTS} if the source has more. */
    public ChoiceList search(ChoiceSource source, ObjectScope scope, String typed) {
        String text = TextNormalizer.strip(typed.substring(0, Math.min(typed.length(), LONGEST_TEXT)));
        return source.search(text, RESULTS + 1, context(source, scope), region);
    }

    private List<String> ids(ChoiceSource source) {
        return held.apply(source)
                .map(TextNormalizer::strip)
                .filter(id -> !id.isEmpty() && id.length() <= LONGEST_TEXT)
                .distinct()
                .limit(MOST_IDS)
                .toList();
    }

    private ScopedChoiceContext context(ChoiceSource source, ObjectScope scope) {
        return new ScopedChoiceContext(source.path(), scope, region.locale(), messages, model);
    }
}

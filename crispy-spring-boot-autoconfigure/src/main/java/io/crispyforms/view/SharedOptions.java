package io.crispyforms.view;

import io.crispyforms.Internal;
import io.crispyforms.choice.ChoiceList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a page from repeating a long list of options in every row. Once rows have used up a budget, a select holds only its
 * chosen options, and refers to one copy of the list.
 */
@Internal
public final class SharedOptions {
    /** A shorter list takes no more room than the other controls of its row. */
    private static final int LONG_LIST = 40;

    /** How many options of long lists the rows of a form may repeat, and how many more they may share. */
    private static final int REPEATED = 5_000;

    private static final int SHARED = 10_000;

    /**
     * A control's link to a shared list.
     *
     * @param id null if the page has no room for the list
     */
    public record Reference(@Nullable String id) {}

    private final Map<String, ChoiceList> unwritten = new LinkedHashMap<>();

    private final IdentityHashMap<Object, String> ids = new IdentityHashMap<>(2);
    private int repeated;
    private int shared;

    /** Null if the control can hold the whole list. */
    public @Nullable Reference refer(ChoiceList choices, String stem) {
        int size = choices.size();
        if (size <= LONG_LIST || repeated < REPEATED) {
            repeated += size <= LONG_LIST ? 0 : size;
            return null;
        } else if (ids.containsKey(choices.identity()) || shared >= SHARED) {
            return new Reference(ids.get(choices.identity()));
        }
        shared += size;
        String id = stem + "-options-" + (ids.size() + 1);
        ids.put(choices.identity(), id);
        unwritten.put(id, choices);
        return new Reference(id);
    }

    /** The lists that have been referred to since the last call, by id. */
    public Map<String, ChoiceList> takeLists() {
        Map<String, ChoiceList> lists = new LinkedHashMap<>(unwritten);
        unwritten.clear();
        return lists;
    }
}

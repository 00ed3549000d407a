package io.crispyforms.form;

import java.util.List;

/**
 * Choices that are too many for a select. The visitor searches them, and only the chosen ones are ever loaded. Name the class
 * in {@link CrispyField#choices}.
 */
public interface SearchableChoices extends ChoiceProvider {
    /**
     * The best matches for a text.
     *
     * @param text what was typed, stripped; empty when the visitor has only opened the list
     * @param limit the most to return
     */
    List<Choice> search(String text, int limit, ChoiceContext context);

    /**
     * The choices with these ids. Only what this returns can be bound, so limit it as {@link #search} is limited.
     *
     * @param ids the texts that stand for choices in the page. They come from the request, and need not be well formed.
     */
    List<Choice> find(List<String> ids, ChoiceContext context);

    /** The library never asks for all of them. */
    @Override
    default List<Choice> choices(ChoiceContext context) {
        return List.of();
    }
}

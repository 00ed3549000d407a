package io.crispyforms.render;

import io.crispyforms.html.SafeHtml;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the tags of one page know of each other. It lasts for the request. */
final class PageState {

    private final Deque<FormRender> openForms = new ArrayDeque<>();
    private final Set<String> summarised = new HashSet<>();
    private final IdentityHashMap<Object, Set<String>> classesByTokenForm = new IdentityHashMap<>();

    static PageState of(Page page) {
        String attribute = PageState.class.getName();
        PageState state = (PageState) page.request().getAttribute(attribute);
        if (state == null) {
            state = new PageState();
            page.request().setAttribute(attribute, state);
        }
        return state;
    }

    SafeHtml inside(FormRender form, Supplier<SafeHtml> body) {
        openForms.push(form);
        try {
            return body.get();
        } finally {
            openForms.pop();
        }
    }

    /** The form whose body is being rendered. */
    @Nullable
    FormRender openForm() {
        return openForms.peek();
    }

    void markSummarised(String model) {
        summarised.add(model);
    }

    boolean isSummarised(String model) {
        return summarised.contains(model);
    }

    /** Whether a hand-written form still lacks a token. Meeting the same class again means that the form is repeated. */
    boolean takeToken(Object form, String className) {
        Set<String> classes = classesByTokenForm.computeIfAbsent(form, key -> new HashSet<>());
        if (classes.contains(className)) {
            classes.clear();
        }
        classes.add(className);
        return classes.size() == 1;
    }
}

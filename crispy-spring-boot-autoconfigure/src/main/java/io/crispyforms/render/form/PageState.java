package io.crispyforms.render.form;

import io.crispyforms.html.SafeHtml;
import io.crispyforms.render.page.HostPage;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the tags of one page know of each other. It lasts for the request. */
public final class PageState {

    private final Deque<FormRendering> openForms = new ArrayDeque<>();
    private final Set<String> summarised = new HashSet<>();
    private final IdentityHashMap<Object, Set<String>> classesByTokenForm = new IdentityHashMap<>();

    public static PageState of(HostPage page) {
        String attribute = PageState.class.getName();
        PageState state = (PageState) page.request().getAttribute(attribute);
        if (state == null) {
            state = new PageState();
            page.request().setAttribute(attribute, state);
        }
        return state;
    }

    SafeHtml inside(FormRendering form, Supplier<SafeHtml> body) {
        openForms.push(form);
        try {
            return body.get();
        } finally {
            openForms.pop();
        }
    }

    /** The form whose body is being rendered. */
    public @Nullable FormRendering openForm() {
        return openForms.peek();
    }

    public void markSummarised(String model) {
        summarised.add(model);
    }

    public boolean isSummarised(String model) {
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

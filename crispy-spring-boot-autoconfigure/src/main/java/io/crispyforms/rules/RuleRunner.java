package io.crispyforms.rules;

import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.FormSchemas;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs the rules of one form in one request.
 *
 * @param loaded the form's object before the post, if there is one
 */
public record RuleRunner(
        FormSchemas schemas,
        FormSchema form,
        HttpServletRequest request,
        @Nullable Object loaded) {

    /** The verdict on an object that no post is about to change. */
    public Verdict on(@Nullable Object shown) {
        return form.rules() == null
                ? Verdict.NONE
                : call(property -> property.read(shown)).verdict();
    }

    /**
     * The verdict on a post. A forged value for a locked field must not sway the rules, yet only they can say what is locked.
     * So they first see the loaded values, and then the posted ones of all that they have left open, until that settles.
     *
     * @param posted gives the values that the post would leave, if it may not change the given paths
     */
    public Verdict onPost(@Nullable Object before, Function<Set<String>, FormState> posted) {
        if (form.rules() == null) {
            return Verdict.NONE;
        }
        RuleCall first = call(property -> property.read(before));
        RuleCall call = first;
        Map<Set<String>, RuleCall> tried = new HashMap<>();
        Set<String> frozen = call.lockedAmongRead();
        while (call.hasRead() && !tried.containsKey(frozen)) {
            call = call(posted.apply(frozen));
            tried.put(frozen, call);
            frozen = call.lockedAmongRead();
        }
        if (tried.isEmpty() || call.equals(tried.get(frozen))) {
            return call.verdict();
        }
        // The posted value itself brings the lock, as a status does that is set to final. That post still counts whole.
        RuleCall open = Collections.min(
                        tried.entrySet(),
                        Comparator.comparingInt(entry -> entry.getKey().size()))
                .getValue();
        open.keepOnlyLocksOf(first);
        return open.verdict();
    }

    private RuleCall call(FormState state) {
        RuleCall call = new RuleCall(this, state);
        schemas.collaborators()
                .get(Objects.requireNonNull(form.rules()), "rules class")
                .apply(call);
        return call;
    }
}

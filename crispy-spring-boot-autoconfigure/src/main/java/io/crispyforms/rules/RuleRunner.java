package io.crispyforms.rules;

import io.crispyforms.CrispyException;
import io.crispyforms.bean.PathReader;
import io.crispyforms.bean.Property;
import io.crispyforms.bean.PropertyValues;
import io.crispyforms.form.RuleContext;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.FormSchemas;
import io.crispyforms.schema.ListField;
import io.crispyforms.schema.MapField;
import io.crispyforms.schema.ObjectSchema;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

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
    /** Gives the value of a top-level property, if the request may not change the given paths. */
    public interface Values {
        Function<Property, @Nullable Object> withLocked(Set<String> paths);
    }

    /** The verdict on an object that no post is about to change. */
    public Verdict on(@Nullable Object shown) {
        return form.rules() == null
                ? Verdict.NONE
                : run(property -> property.read(shown)).verdict();
    }

    /**
     * The verdict on a post. A forged value for a locked field must not sway the rules, yet only they can say what is locked.
     * So they first see the loaded values, and then the posted ones of all that they have left open, until that settles.
     */
    public Verdict onPost(@Nullable Object before, Values posted) {
        if (form.rules() == null) {
            return Verdict.NONE;
        }
        Run run = run(property -> property.read(before));
        Map<Set<String>, Run> tried = new HashMap<>();
        Set<String> frozen = run.lockedAmongRead();
        while (!run.read.isEmpty() && !tried.containsKey(frozen)) {
            run = run(posted.withLocked(frozen));
            tried.put(frozen, run);
            frozen = run.lockedAmongRead();
        }
        if (tried.isEmpty() || tried.get(frozen) == run) {
            return run.verdict();
        }
        // The posted value itself brings the lock, as a status does that is set to final. That post may still set it.
        Map.Entry<Set<String>, Run> open = Collections.min(
                tried.entrySet(),
                Comparator.comparingInt(entry -> entry.getKey().size()));
        Set<String> ownDoing = new HashSet<>(open.getValue().lockedAmongRead());
        ownDoing.removeAll(open.getKey());
        open.getValue().locked.removeAll(ownDoing);
        open.getValue().hidden.removeAll(ownDoing);
        return open.getValue().verdict();
    }

    private Run run(Function<Property, @Nullable Object> values) {
        Run run = new Run(this, values);
        schemas.collaborators()
                .get(Objects.requireNonNull(form.rules()), "rules class")
                .apply(run);
        return run;
    }

    /** One call of the rules. */
    private static final class Run implements RuleContext {
        private final RuleRunner runner;
        private final Function<Property, @Nullable Object> values;
        private final Set<String> hidden = new HashSet<>();
        private final Set<String> locked = new HashSet<>();
        private final Set<String> required = new HashSet<>();
        private final Set<String> read = new HashSet<>();

        Run(RuleRunner runner, Function<Property, @Nullable Object> values) {
            this.runner = runner;
            this.values = values;
        }

        Verdict verdict() {
            return new Verdict(hidden, locked, required);
        }

        /** The locks that lie under a property that the rules have read. */
        Set<String> lockedAmongRead() {
            return locked.stream()
                    .filter(path -> read.contains(new PropertyPath(path).head()))
                    .collect(Collectors.toSet());
        }

        @Override
        public void hide(String... paths) {
            hidden.addAll(checked(paths));
            locked.addAll(checked(paths));
        }

        @Override
        public void readOnly(String... paths) {
            locked.addAll(checked(paths));
        }

        @Override
        public void require(String... paths) {
            required.addAll(checked(paths));
        }

        @Override
        public <T> @Nullable T loaded(Class<T> type) {
            Object loaded = runner.loaded();
            ObjectSchema root = runner.form().root();
            return loaded == null || root.isAsNew(loaded, root.shape().initialValues())
                    ? null
                    : typed("the loaded object", loaded, type);
        }

        @Override
        public <T> @Nullable T value(String path, Class<T> type) {
            PropertyPath steps = new PropertyPath(path);
            Map<String, Property> properties = runner.form().root().shape().properties();
            Property head = properties.get(steps.head());
            if (head == null) {
                throw CrispyException.unknown(
                        subject() + " ask for the unknown property", path, "Properties", properties.keySet());
            }
            read.add(head.name());
            Object value = PathReader.read(values.apply(head), steps, subject());
            return typed("'" + path + "'", value instanceof PropertyValues ? null : value, type);
        }

        @Override
        public HttpServletRequest request() {
            return runner.request();
        }

        @SuppressWarnings("unchecked") // Checked against the boxed type, which Class.cast would not do for int.class.
        private <T> @Nullable T typed(String what, @Nullable Object value, Class<T> type) {
            if (value != null && !ClassUtils.isAssignableValue(type, value)) {
                throw new CrispyException(subject() + " ask for " + what + " as a " + type.getName() + ", but it is a "
                        + value.getClass().getName() + ".");
            }
            return (T) value;
        }

        /** A path with an index for some of its lists, and not for others, would match nothing. */
        private List<String> checked(String[] paths) {
            ObjectSchema root = runner.form().root();
            for (String path : paths) {
                PropertyPath steps = new PropertyPath(path);
                if (root.find(steps) == null) {
                    throw CrispyException.unknown(subject() + " name the unknown field", path, "Fields", root.paths());
                } else if (path.contains("[") && !isFullyIndexed(root, steps)) {
                    throw new CrispyException(subject() + " name '" + path
                            + "'. Give each list in a path a number, or give none of them one.");
                }
            }
            return List.of(paths);
        }

        private static boolean isFullyIndexed(ObjectSchema root, PropertyPath path) {
            return path.enclosing().stream()
                    .filter(at -> !at.isRoot() && !at.parent().isRoot())
                    .allMatch(at -> {
                        FieldSchema holder = Objects.requireNonNull(root.find(at.parent()));
                        return holder instanceof ListField
                                ? at.last().index() != null
                                : at.isElement() == (holder instanceof MapField);
                    });
        }

        private String subject() {
            return "The rules " + Objects.requireNonNull(runner.form().rules()).getName() + " of form "
                    + runner.form().type().getName();
        }
    }
}

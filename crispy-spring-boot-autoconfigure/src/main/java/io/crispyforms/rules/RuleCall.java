package io.crispyforms.rules;

import io.crispyforms.CrispyException;
import io.crispyforms.bean.Elements;
import io.crispyforms.bean.PathReader;
import io.crispyforms.bean.Property;
import io.crispyforms.bean.PropertyValues;
import io.crispyforms.form.RuleContext;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ListField;
import io.crispyforms.schema.MapField;
import io.crispyforms.schema.ObjectSchema;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ObjectUtils;

/** One call of a form's rules. */
final class RuleCall implements RuleContext {

    private final RuleRunner runner;
    private final FormState state;
    private final Set<String> hidden = new HashSet<>();
    private final Set<String> locked = new HashSet<>();
    private final Set<String> required = new HashSet<>();
    private final Set<String> read = new HashSet<>();

    /** The lists that were read whole, in which a row's place is not its number. */
    private final Set<String> wholeLists = new HashSet<>();

    private final Map<PropertyPath, Map<String, Found>> rowsByList = new HashMap<>();

    /** A value, and the path at which it stands now. */
    private record Found(PropertyPath path, @Nullable Object value) {}

    RuleCall(RuleRunner runner, FormState state) {
        this.runner = runner;
        this.state = state;
    }

    Verdict verdict() {
        Stream.concat(locked.stream(), required.stream())
                .forEach(path -> wholeLists.forEach(list -> {
                    if (path.startsWith(list + "[")) {
                        throw new CrispyException(subject() + " read the whole list '" + list + "' and name '" + path
                                + "', but a row's place in that list "
                                + "changes when rows are moved or removed. Go through form.rows(\"" + list
                                + "\") in place of the list.");
                    }
                }));
        return new Verdict(hidden, locked, required);
    }

    boolean hasRead() {
        return !read.isEmpty();
    }

    /** The locks that lie under a property that the rules have read. */
    Set<String> lockedAmongRead() {
        return locked.stream()
                .filter(path -> read.contains(new PropertyPath(path).head()))
                .collect(Collectors.toSet());
    }

    /** Lifts what another call has not hidden or locked too. */
    void keepOnlyLocksOf(RuleCall other) {
        locked.retainAll(other.locked);
        hidden.retainAll(other.hidden);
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
        Object value = find(path).value();
        if (runner.form().root().find(path) instanceof ListField) {
            wholeLists.add(path);
        }
        return typed("'" + path + "'", value instanceof PropertyValues ? null : value, type);
    }

    @Override
    public List<String> rows(String list) {
        if (!(runner.form().root().find(list) instanceof ListField)) {
            throw new CrispyException(subject() + " ask for the rows of '" + list + "', which is no formset.");
        }
        return numbered(find(list)).keySet().stream()
                .map(number -> list + "[" + number + "]")
                .toList();
    }

    private Found find(String path) {
        List<PropertyPath.Step> steps = new PropertyPath(path).steps();
        Map<String, Property> properties = runner.form().root().shape().properties();
        Property head = properties.get(new PropertyPath(path).head());
        if (head == null) {
            throw CrispyException.unknown(
                    subject() + " ask for the unknown property", path, "Properties", properties.keySet());
        }
        read.add(head.name());
        Found at = new Found(PropertyPath.ROOT.child(head.name()), ObjectUtils.unwrapOptional(state.valueOf(head)));
        for (PropertyPath.Step step : steps.subList(1, steps.size())) {
            boolean row = step.index() != null && (at.value() instanceof Collection || ObjectUtils.isArray(at.value()));
            at = row
                    ? numbered(at).getOrDefault(step.text(), new Found(at.path(), null))
                    : new Found(
                            at.path().then(step),
                            PathReader.read(at.value(), new PropertyPath("value").then(step), subject()));
        }
        return at;
    }

    private Map<String, Found> numbered(Found list) {
        return rowsByList.computeIfAbsent(list.path(), path -> {
            Map<String, Found> rows = new LinkedHashMap<>();
            for (Object row : Elements.of(list.value())) {
                PropertyPath place = path.element(rows.size());
                rows.put(state.numberOf(place, row), new Found(place, row));
            }
            return rows;
        });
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

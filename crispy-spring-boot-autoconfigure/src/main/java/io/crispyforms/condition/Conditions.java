package io.crispyforms.condition;

import io.crispyforms.CrispyException;
import io.crispyforms.form.CrispyChoices;
import io.crispyforms.form.Widget;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.MultiChoiceField;
import io.crispyforms.schema.ObjectField;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.PasswordField;
import io.crispyforms.schema.SingleField;
import io.crispyforms.schema.ValueField;
import io.crispyforms.schema.step.Steps;
import io.crispyforms.text.InvalidTextException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The conditions of one form. A wrong name, a wrong constant or a circle is a mistake in its class. */
public final class Conditions {
    private static final Pattern SYNTAX = Pattern.compile("\\s*([\\p{L}\\d_$.]+)\\s*(?:(!?=)(.*))?");
    private static final Set<Widget> COMPARED_AS_SHOWN =
            EnumSet.of(Widget.NUMBER, Widget.RANGE, Widget.DATE, Widget.MONTH, Widget.CHECKBOX, Widget.HIDDEN);

    private final FormSchema form;
    /** A field has up to two: its own, and that of the step which names it. */
    private final Map<FieldSchema, List<Condition>> byField = new LinkedHashMap<>();

    /** What must be shown for a field to be: the objects around it, and the field that its condition reads. */
    private final Map<FieldSchema, List<FieldSchema>> needs = new HashMap<>();

    /** A {@code showWhen} as it stands in the class, and what it stands on. */
    private record Written(String text, String owner) {}

    private Conditions(FormSchema form) {
        this.form = form;
        read(form.root(), List.of());
        byField.keySet().forEach(field -> checkCircle(field, new ArrayList<>()));
    }

    public static Conditions of(FormSchema form) {
        return form.derived(Conditions.class, Conditions::new);
    }

    public List<Condition> of(FieldSchema field) {
        return byField.getOrDefault(field, List.of());
    }

    /** Whether a field of an object is shown, if the object is. A condition on a field that is not shown never holds. */
    public boolean holds(FieldSchema field, Place owner) {
        return of(field).stream().allMatch(condition -> holds(condition, owner));
    }

    public boolean holds(Condition condition, Place owner) {
        Place at = owner;
        for (int i = 0; i < condition.up(); i++) {
            at = at.enclosing();
        }
        for (FieldSchema step : condition.path()) {
            if (!holds(step, at)) {
                return false;
            }
            at = step instanceof ObjectField nested ? at.inside(nested) : at;
        }
        return condition.isMetBy(at.texts(condition.source()));
    }

    /** @param holders the fields that lead from the form to the object */
    private void read(ObjectSchema object, List<FieldSchema> holders) {
        for (FieldSchema field : object.fields().values()) {
            List<FieldSchema> needed = new ArrayList<>(holders);
            List<Condition> conditions = Stream.of(
                            field.showWhen().isEmpty()
                                    ? null
                                    : parse(new Written(field.showWhen(), "'" + field.path() + "'"), holders),
                            ofStep(field, holders.size()))
                    .filter(Objects::nonNull)
                    .toList();
            if (field.isAlwaysCarried() && !field.showWhen().isEmpty()) {
                throw mistake(
                        new Written(field.showWhen(), "'" + field.path() + "'"),
                        "is on a key or a version, which every post needs. Take it off.");
            } else if (!field.showWhen().isEmpty()
                    && comesLater(conditions.get(0).source(), field)) {
                throw mistake(
                        new Written(field.showWhen(), "'" + field.path() + "'"),
                        "reads a field of a later step. Name one of the same step or an earlier one.");
            } else if (!conditions.isEmpty() && !field.isAlwaysCarried()) {
                byField.put(field, conditions);
                conditions.forEach(condition -> needed.add(condition.source()));
            }
            needs.put(field, needed);
            ObjectSchema inner = field.inner();
            if (inner != null) {
                read(inner, Stream.concat(holders.stream(), Stream.of(field)).toList());
            }
        }
    }

    private boolean comesLater(FieldSchema source, FieldSchema field) {
        Steps steps = Steps.of(form);
        int own = steps.holding(new PropertyPath(field.path()));
        return own != Steps.NONE && steps.holding(new PropertyPath(source.path())) > own;
    }

    /** A step's condition is looked up from the form, however deep the field lies. */
    private @Nullable Condition ofStep(FieldSchema field, int depth) {
        Steps steps = Steps.of(form);
        int step = steps.naming(field);
        if (step == Steps.NONE || steps.get(step).showWhen().isEmpty()) {
            return null;
        }
        Written written = new Written(
                steps.get(step).showWhen(), "the step \"" + steps.get(step).title() + "\"");
        Condition condition = parse(written, List.of());
        if (steps.holding(new PropertyPath(condition.source().path())) >= step) {
            throw mistake(written, "reads a field of that step or a later one. Name a field of an earlier step.");
        }
        return new Condition(depth, condition.path(), condition.negated(), condition.values());
    }

    private Condition parse(Written field, List<FieldSchema> holders) {
        Matcher parts = SYNTAX.matcher(field.text());
        if (!parts.matches()) {
            throw mistake(field, "is not a condition. Write \"field\", \"field=A|B\" or \"field!=A\".");
        }
        List<FieldSchema> path = lookUp(field, new PropertyPath(parts.group(1)), holders);
        int shared = 0;
        while (shared < Math.min(holders.size(), path.size() - 1)
                && holders.get(shared).equals(path.get(shared))) {
            shared++;
        }
        List<FieldSchema> own = List.copyOf(path.subList(shared, path.size()));
        FieldSchema source = own.get(own.size() - 1);
        if (!(source instanceof SingleField || source instanceof MultiChoiceField)
                || own.subList(0, own.size() - 1).stream().anyMatch(step -> !(step instanceof ObjectField))) {
            throw mistake(
                    field,
                    "reads '" + source.path()
                            + "', which is not one text, number, date, box or choice. Name a field that is.");
        }
        List<String> values = parts.group(2) == null
                ? List.of()
                : Stream.of(parts.group(3).split("\\|", -1))
                        .map(value -> constant(field, source, value.strip()))
                        .toList();
        return new Condition(holders.size() - shared, own, "!=".equals(parts.group(2)), values);
    }

    /** The fields from the form down to the one that is named. */
    private List<FieldSchema> lookUp(Written field, PropertyPath name, List<FieldSchema> holders) {
        Set<String> known = new LinkedHashSet<>();
        for (int depth = holders.size(); depth >= 0; depth--) {
            ObjectSchema object = depth == 0
                    ? form.root()
                    : Objects.requireNonNull(holders.get(depth - 1).inner());
            known.addAll(object.paths());
            if (object.fields().containsKey(name.head()) && object.find(name) != null) {
                List<FieldSchema> path = new ArrayList<>(holders.subList(0, depth));
                PropertyPath at = PropertyPath.ROOT;
                for (PropertyPath.Step step : name.steps()) {
                    at = at.then(step);
                    path.add(Objects.requireNonNull(object.find(at)));
                }
                return path;
            }
        }
        throw CrispyException.unknown(subject(field) + "names the unknown field", name.text(), "Fields", known);
    }

    private String constant(Written field, FieldSchema source, String value) {
        if (value.isEmpty()) {
            throw mistake(field, "has an empty value. Write only the field's name to ask whether it is filled in.");
        } else if (source instanceof PasswordField
                || (source instanceof ValueField
                        && source.valueType() != String.class
                        && !COMPARED_AS_SHOWN.contains(source.widget()))) {
            throw mistake(
                    field,
                    "compares '" + source.path()
                            + "', whose text a page cannot compare. Write only its name, or make it a choice.");
        }
        Class<?> type = source.valueType();
        CrispyChoices declared = source.property().annotation(CrispyChoices.class);
        List<String> constants = declared != null && declared.values().length > 0
                ? List.of(declared.values())
                : type.isEnum()
                        ? Stream.of(type.getEnumConstants())
                                .map(constant -> ((Enum<?>) constant).name())
                                .toList()
                        : type == Boolean.class ? List.of("true", "false") : List.of();
        if (!constants.isEmpty() && !constants.contains(value)) {
            throw CrispyException.unknown(subject(field) + "names the unknown value", value, "Values", constants);
        } else if (source instanceof ValueField typed && type != String.class) {
            try {
                typed.codec().parseExact(value, new LocaleAndZone(Locale.ROOT, ZoneOffset.UTC));
            } catch (InvalidTextException unreadable) {
                throw mistake(field, "has the value '" + value + "', which is no " + type.getName() + ". Correct it.");
            }
        }
        return Condition.canonical(value, Condition.kindOf(source));
    }

    private void checkCircle(FieldSchema field, List<FieldSchema> trail) {
        if (trail.contains(field)) {
            String circle = Stream.concat(trail.subList(trail.indexOf(field), trail.size()).stream(), Stream.of(field))
                    .map(FieldSchema::path)
                    .collect(Collectors.joining(" -> "));
            throw new CrispyException("Form " + form.type().getName() + " has conditions that form a circle: " + circle
                    + ". Take one showWhen out.");
        }
        trail.add(field);
        needs.getOrDefault(field, List.of()).forEach(needed -> checkCircle(needed, trail));
        trail.remove(trail.size() - 1);
    }

    private CrispyException mistake(Written field, String what) {
        return new CrispyException(subject(field) + what);
    }

    private String subject(Written field) {
        return "Form " + form.type().getName() + " has showWhen = \"" + field.text() + "\" on " + field.owner()
                + ", which ";
    }
}

package io.crispyforms.schema;

import io.crispyforms.CrispyException;
import io.crispyforms.bean.BeanShape;
import io.crispyforms.bean.Property;
import io.crispyforms.choice.ChoiceProviders;
import io.crispyforms.codec.Conversions;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.path.PropertyPath;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.ResolvableType;
import org.springframework.util.StringUtils;

/** Decides which properties of a form class are fields and in what order, and does the same for the objects in it. */
final class ObjectInspector {

    private static final Pattern PREFIX = Pattern.compile("(?:[A-Za-z][\\w-]*)?");

    private static final int MAX_NESTING = 8;

    private final Class<?> form;
    private final FieldInspector fieldInspector;
    private final Deque<ResolvableType> enclosing = new ArrayDeque<>();

    ObjectInspector(Class<?> form, Conversions conversions, ChoiceProviders providers) {
        this.form = form;
        this.fieldInspector = new FieldInspector(this, conversions, providers);
    }

    ObjectSchema inspectForm() {
        CrispyForm annotation = form.getAnnotation(CrispyForm.class);
        if (annotation != null && !PREFIX.matcher(annotation.prefix()).matches()) {
            throw mistake("has the prefix '" + annotation.prefix()
                    + "'. Start it with a letter and use letters, digits, '_' and '-'.");
        }
        return inspect(ResolvableType.forClass(form), "", Picks.ALL);
    }

    /** @param outer what the enclosing forms' {@code fields} and {@code exclude} say of this object */
    ObjectSchema inspect(ResolvableType type, String path, Picks outer) {
        // A type may stand in itself where paths from outside cut it short, as exclude = "manager.manager" does.
        boolean repeated = enclosing.stream().anyMatch(other -> other.toString().equals(type.toString()));
        if (repeated && (outer.equals(Picks.ALL) || enclosing.size() > MAX_NESTING)) {
            throw mistake("has a cycle: '" + path + "' leads back to "
                    + type.toClass().getName() + ". Leave it out with @CrispyForm(exclude = \"" + path
                    + "\"), or make it a select with @CrispyField(choices = ...).");
        }
        enclosing.push(type);
        BeanShape shape = BeanShape.of(type);
        CrispyForm annotation = shape.type().getAnnotation(CrispyForm.class);
        Picks picks = outer.and(annotation);
        Map<String, FieldSchema> fields = new LinkedHashMap<>();
        for (Property property : pick(shape, path, picks)) {
            String fieldPath = new PropertyPath(path).child(property.name()).text();
            Picks inside = picks.inside(property.name());
            FieldSchema field = fieldInspector.inspect(property, fieldPath, inside);
            if (field.inner() == null && !inside.equals(Picks.ALL)) {
                throw mistake(
                        "names a path into '" + fieldPath + "', which has no fields. Name '" + fieldPath + "' itself.");
            }
            fields.put(property.name(), field);
        }
        enclosing.pop();
        check(shape, path, fields);
        FieldSchema key =
                fields.values().stream().filter(FieldSchema::isKey).findFirst().orElse(null);
        return new ObjectSchema(shape, fields, lines(annotation, fields, outer), key);
    }

    private List<Property> pick(BeanShape shape, String path, Picks picks) {
        String where = path.isEmpty() ? "" : " of '" + path + "'";
        Map<String, Property> properties = shape.properties();
        for (String member : List.of("fields", "exclude")) {
            for (String name : Picks.heads(member.equals("fields") ? picks.fields() : picks.exclude())) {
                if (!properties.containsKey(name)) {
                    throw CrispyException.unknown(
                            subject() + "names in '" + member + "' the unknown property" + where,
                            name,
                            "Properties",
                            properties.keySet());
                }
            }
        }
        Stream<Property> picked = picks.fields().isEmpty()
                ? properties.values().stream().filter(ObjectInspector::isFieldByDefault)
                : Picks.heads(picks.fields()).stream().map(name -> Objects.requireNonNull(properties.get(name)));
        return picked.filter(property -> !picks.exclude().contains(property.name()))
                .toList();
    }

    /** A property with only a getter is computed, unless it hands out something to be filled in place. */
    private static boolean isFieldByDefault(Property property) {
        if (property.isWritable() || property.options() != null) {
            return true;
        }
        return property.field() != null
                && (Collection.class.isAssignableFrom(property.type())
                        || (Modifier.isFinal(property.field().getModifiers())
                                && BeanShape.hasProperties(property.type())
                                && Stream.of(BeanUtils.getPropertyDescriptors(property.type()))
                                        .anyMatch(inner -> inner.getWriteMethod() != null)));
    }

    private void check(BeanShape shape, String path, Map<String, FieldSchema> fields) {
        String subject = path.isEmpty()
                ? ""
                : "has '" + path + "' of type " + shape.type().getName() + ", which ";
        if (fields.isEmpty() && !shape.type().isRecord()) {
            throw mistake(subject + "has no fields. Give it getters and setters, or make it a record"
                    + (path.isEmpty() ? "." : "; or exclude it."));
        }
        boolean mayBePreloaded =
                path.isEmpty() && Modifier.isAbstract(shape.type().getModifiers());
        if (shape.constructor() == null && !mayBePreloaded && form.isAnnotationPresent(CrispyForm.class)) {
            throw mistake(
                    subject
                            + "cannot be created. Make it a concrete, top-level or static class with one constructor, or with one that has no parameters.");
        }
        List<String> keys = fields.values().stream()
                .filter(FieldSchema::isKey)
                .map(FieldSchema::path)
                .toList();
        if (keys.size() > 1) {
            throw mistake("has more than one key: " + String.join(", ", keys) + ". Keep key = true on one of them.");
        }
    }

    private List<List<String>> lines(@Nullable CrispyForm annotation, Map<String, FieldSchema> fields, Picks outer) {
        List<List<String>> lines = new ArrayList<>();
        Set<String> left = new LinkedHashSet<>(fields.keySet());
        for (String row : annotation == null ? new String[0] : annotation.rows()) {
            List<String> line = new ArrayList<>();
            for (String name : StringUtils.tokenizeToStringArray(row, ",")) {
                if (left.remove(name)) {
                    line.add(name);
                } else if (fields.containsKey(name)) {
                    throw mistake("names field '" + name + "' twice in 'rows'. Name each field once.");
                } else if (outer.equals(Picks.ALL)) {
                    throw CrispyException.unknown(
                            subject() + "names in 'rows' the unknown field", name, "Fields", fields.keySet());
                }
            }
            if (!line.isEmpty()) {
                lines.add(line);
            }
        }
        left.forEach(name -> lines.add(List.of(name)));
        return lines;
    }

    CrispyException mistake(String what) {
        return new CrispyException(subject() + what);
    }

    private String subject() {
        return "Form " + form.getName() + " ";
    }

    /** The paths of {@code fields} and {@code exclude}, relative to one object. */
    record Picks(List<String> fields, List<String> exclude) {

        static final Picks ALL = new Picks(List.of(), List.of());

        static List<String> heads(List<String> paths) {
            return paths.stream()
                    .map(path -> new PropertyPath(path).head())
                    .distinct()
                    .toList();
        }

        Picks and(@Nullable CrispyForm own) {
            return own == null
                    ? this
                    : new Picks(
                            fields.isEmpty() ? List.of(own.fields()) : fields,
                            Stream.concat(exclude.stream(), Stream.of(own.exclude()))
                                    .toList());
        }

        Picks inside(String name) {
            return new Picks(tails(fields, name + "."), tails(exclude, name + "."));
        }

        private static List<String> tails(List<String> paths, String head) {
            return paths.stream()
                    .filter(path -> path.startsWith(head))
                    .map(path -> path.substring(head.length()))
                    .toList();
        }
    }
}

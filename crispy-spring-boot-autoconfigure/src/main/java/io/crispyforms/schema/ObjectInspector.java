package io.crispyforms.schema;

import io.crispyforms.CrispyException;
import io.crispyforms.bean.BeanShape;
import io.crispyforms.bean.Collaborators;
import io.crispyforms.bean.Property;
import io.crispyforms.codec.Conversions;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.FormRules;
import io.crispyforms.path.PropertyPath;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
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

    /** How deep a class without the annotation is searched past a mistake. A graph of entities has very many paths. */
    private static final int MAX_LENIENT_NESTING = 3;

    private final Class<?> form;
    private final FieldInspector fieldInspector;
    private final Deque<ResolvableType> enclosing = new ArrayDeque<>();

    ObjectInspector(Class<?> form, Conversions conversions, Collaborators providers) {
        this.form = form;
        this.fieldInspector = new FieldInspector(this, conversions, providers);
    }

    ObjectSchema inspectForm() {
        CrispyForm annotation = form.getAnnotation(CrispyForm.class);
        if (annotation != null && !PREFIX.matcher(annotation.prefix()).matches()) {
            throw mistake("has the prefix '" + annotation.prefix()
                    + "'. Start it with a letter and use letters, digits, '_' and '-'.");
        }
        return inspect(ResolvableType.forClass(form), "", Picks.ALL, true);
    }

    /** @param outer what the enclosing forms' {@code fields} and {@code exclude} say of this object */
    ObjectSchema inspect(ResolvableType type, String path, Picks outer, boolean outerBlankAsNull) {
        // A type may stand in itself where paths from outside cut it short, as exclude = "manager.manager" does.
        boolean repeated = enclosing.stream().anyMatch(other -> other.toString().equals(type.toString()));
        if (repeated && (outer.equals(Picks.ALL) || enclosing.size() > MAX_NESTING)) {
            throw mistake("has a cycle: '" + path + "' leads back to "
                    + type.toClass().getName() + ". Leave it out with @CrispyForm(exclude = \"" + path
                    + "\"), or make it a select with @CrispyField(choices = ...).");
        }
        enclosing.push(type);
        try {
            return object(BeanShape.of(type), path, outer, outerBlankAsNull);
        } finally {
            enclosing.pop();
        }
    }

    private ObjectSchema object(BeanShape shape, String path, Picks outer, boolean outerBlankAsNull) {
        List<CrispyForm> annotations = FormSchemas.annotations(shape.type());
        if (!path.isEmpty()
                && annotations.stream().anyMatch(annotation -> annotation.rules() != FormRules.class)
                && shape.type() != form) {
            throw mistake("has '" + path + "' of type " + shape.type().getName() + ", whose rules would not run there. "
                    + "Put them into the rules of the whole form, and take them off that class.");
        }
        Picks picks = outer.and(annotations);
        boolean blankAsNull = outerBlankAsNull && annotations.stream().allMatch(CrispyForm::blankAsNull);
        List<Property> picked = pick(shape, path, picks);
        Stream<Property> versions = shape.properties().values().stream().filter(Declaration::isVersion);
        Map<String, FieldSchema> fields = new LinkedHashMap<>();
        for (Property property :
                Stream.concat(picked.stream(), versions).distinct().toList()) {
            String fieldPath = new PropertyPath(path).child(property.name()).text();
            Declaration declaration = new Declaration(
                    property,
                    fieldPath,
                    property.genericType(),
                    Declaration.Position.PROPERTY,
                    blankAsNull,
                    !picked.contains(property));
            fields.put(property.name(), field(declaration, picks.inside(property.name())));
        }
        check(shape, path, fields);
        return new ObjectSchema(shape, fields, lines(annotations.isEmpty() ? null : annotations.get(0), fields, outer));
    }

    private FieldSchema field(Declaration declaration, Picks inside) {
        FieldSchema field;
        try {
            field = fieldInspector.inspect(declaration, inside);
        } catch (CrispyException mistake) {
            if (FormSchemas.isAnnotated(form) || enclosing.size() > MAX_LENIENT_NESTING) {
                throw mistake;
            }
            return new UnsupportedField(declaration, String.valueOf(mistake.getMessage()));
        }
        if (field.inner() == null && !inside.equals(Picks.ALL)) {
            throw mistake("names a path into '" + field.path() + "', which has no fields. Name '" + field.path()
                    + "' itself.");
        }
        return field;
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
            return property.options() != null || !(property.isPrivate() && property.hasDefault());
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
        boolean mayBePreloaded =
                path.isEmpty() && Modifier.isAbstract(shape.type().getModifiers());
        if (shape.creator() == null && !mayBePreloaded && form.isAnnotationPresent(CrispyForm.class)) {
            throw mistake(subject
                    + "cannot be created. Make it a concrete, top-level or static class with one constructor, or with one that has no parameters."
                    + " A constructor that takes a builder does not count.");
        }
        if (fields.isEmpty() && !shape.type().isRecord()) {
            throw mistake(subject + "has no fields. Give it getters and setters, or make it a record"
                    + (path.isEmpty() ? "." : "; or exclude it."));
        }
        Set<String> names = new HashSet<>();
        for (FieldSchema field : fields.values()) {
            if (!names.add(ParameterNames.of(field))) {
                throw mistake("gives two fields the parameter name '" + ParameterNames.of(field)
                        + "'. Change the @BindParam of one.");
            }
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
}

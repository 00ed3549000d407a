package io.crispyforms.schema;

import io.crispyforms.bean.BeanShape;
import io.crispyforms.bean.Property;
import io.crispyforms.bean.PropertyValues;
import io.crispyforms.bean.Proxies;
import io.crispyforms.path.PropertyPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;
import org.springframework.util.function.SingletonSupplier;

/** The fields of a form, of an object nested in it, or of a list's rows. */
public final class ObjectSchema {

    private final BeanShape shape;
    private final Map<String, FieldSchema> fields;
    private final List<List<String>> lines;
    private final @Nullable FieldSchema key;
    private final Supplier<Set<String>> generated = SingletonSupplier.<Set<String>>of(this::findGenerated)::obtain;

    ObjectSchema(BeanShape shape, Map<String, FieldSchema> fields, List<List<String>> lines) {
        this.shape = shape;
        this.fields = fields;
        this.lines = lines;
        this.key =
                fields.values().stream().filter(FieldSchema::isKey).findFirst().orElse(null);
    }

    /** The fields of a nested object or row that a layout can arrange; null for any other field. */
    public static @Nullable ObjectSchema asFieldset(@Nullable FieldSchema field) {
        return field instanceof ObjectField nested && nested.isFieldset() ? nested.object() : null;
    }

    public BeanShape shape() {
        return shape;
    }

    /** By name, in order. */
    public Map<String, FieldSchema> fields() {
        return fields;
    }

    /** The names on each line of the derived layout. Together they name every field once. */
    public List<List<String>> lines() {
        return lines;
    }

    public @Nullable FieldSchema key() {
        return key;
    }

    /** The fields at any depth, each before those in it. */
    public Stream<FieldSchema> allFields() {
        return fields.values().stream().flatMap(field -> {
            ObjectSchema inner = field.inner();
            return inner == null ? Stream.of(field) : Stream.concat(Stream.of(field), inner.allFields());
        });
    }

    /** The field at a path. {@code lines.sku} and {@code lines[0].sku} are the same field; {@code lines[0]} is a row. */
    public @Nullable FieldSchema find(PropertyPath path) {
        FieldSchema field = null;
        for (PropertyPath.Step step : path.steps()) {
            if (field != null && step.bracketed()) {
                field = Objects.requireNonNullElse(field.element(), field);
                continue;
            }
            ObjectSchema owner = field == null ? this : field.inner();
            field = owner == null ? null : owner.fields.get(step.text());
            if (field == null) {
                return null;
            }
        }
        return field;
    }

    public @Nullable FieldSchema find(String path) {
        return find(new PropertyPath(path));
    }

    /** The field that a validator knows by the name of the Java field behind it, such as {@code isActive}; else null. */
    public @Nullable FieldSchema storedAs(String name) {
        return fields.values().stream()
                .filter(field -> field.property().field() != null
                        && field.property().field().getName().equals(name))
                .findFirst()
                .orElse(null);
    }

    /** The paths of all fields at any depth, for error messages. */
    public List<String> paths() {
        List<String> paths = new ArrayList<>();
        for (FieldSchema field : fields.values()) {
            paths.add(field.name());
            ObjectSchema inner = field.inner();
            if (inner != null) {
                inner.paths().forEach(path -> paths.add(field.name() + "." + path));
            }
        }
        return paths;
    }

    /** Whether an object has a value that a blank control would not stand for. */
    public boolean showsText(@Nullable Object object) {
        return object != null
                && fields.values().stream().anyMatch(field -> {
                    if (field instanceof ObjectField nested) {
                        return nested.object().showsText(field.property().read(object));
                    }
                    return field.showsPresence()
                            && !field.isReadOnly()
                            && !field.isVersion()
                            && isSeen(field.property().read(object));
                });
    }

    private static boolean isSeen(@Nullable Object value) {
        if (value instanceof Double || value instanceof Float) {
            return Double.isFinite(((Number) value).doubleValue());
        }
        return (value instanceof CharSequence || value instanceof Character)
                ? !value.toString().replace('\0', ' ').isBlank()
                : value != null;
    }

    /** Whether a row holds nothing that a new one does not, like the {@code new Line()} that a controller starts with. */
    public boolean isAsNew(Object row, @Nullable Object initial) {
        // A subclass holds more than these properties tell.
        boolean subclass = !(row instanceof PropertyValues) && Proxies.userClass(row.getClass()) != shape.type();
        return !subclass
                && shape.properties().values().stream().allMatch(property -> {
                    FieldSchema field = fields.get(property.name());
                    Object value = field != null
                                    || property.isWritable()
                                    || shape.ids().contains(property)
                            ? property.read(row)
                            : null;
                    ObjectSchema nested = asFieldset(field);
                    if (nested != null && value != null) {
                        return nested.isAsNew(value, property.read(initial));
                    }
                    Object first = property.read(initial);
                    return ObjectUtils.isEmpty(value) || value.equals(first == null ? property.zero() : first);
                });
    }

    /** Whether an instance can hold a value that a post cannot give it. */
    public boolean holdsMoreThanItBinds() {
        return shape.properties().values().stream()
                .filter(Property::isWritable)
                .map(property -> fields.get(property.name()))
                .anyMatch(field -> field == null || field.isReadOnly());
    }

    /** Whether each new instance gives the property another value, as a random id is. */
    public boolean isGenerated(Property property) {
        return generated.get().contains(property.name());
    }

    private Set<String> findGenerated() {
        Object one = shape.initialValues();
        Object other = shape.initialValues();
        return shape.properties().values().stream()
                .filter(property ->
                        shape.ids().contains(property) || fields.get(property.name()) instanceof SingleField)
                .filter(property -> !Objects.equals(property.read(one), property.read(other)))
                .map(Property::name)
                .collect(Collectors.toSet());
    }
}

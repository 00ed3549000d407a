package io.crispyforms.bean;

import io.crispyforms.CrispyException;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Reads the shape of a Java class. */
final class ShapeReader {

    /** An entity often has no accessors for these. */
    private static final Set<String> BOOKKEEPING = Set.of("Id", "EmbeddedId", "Version");

    private ShapeReader() {}

    static BeanShape read(ResolvableType owner) {
        Class<?> type = owner.toClass();
        Map<String, PropertyDraft> drafts = accessors(type);
        Constructor<?> constructor = constructor(type, drafts);
        List<String> names = constructor == null ? List.of() : parameterNames(constructor);
        for (int i = 0; constructor != null && i < names.size(); i++) {
            PropertyDraft draft = drafts.computeIfAbsent(names.get(i), PropertyDraft::new);
            draft.parameter = i;
            draft.declared = resolve(new MethodParameter(constructor, i).getGenericParameterType(), owner, constructor);
            draft.getter = type.isRecord() ? type.getRecordComponents()[i].getAccessor() : draft.getter;
            Collections.addAll(draft.unseen, constructor.getParameters()[i].getAnnotations());
        }
        return new BeanShape(
                type, properties(owner, drafts), constructor == null ? null : JavaCreator.of(constructor, names));
    }

    /** A draft for each pair of accessors, by name. */
    static Map<String, PropertyDraft> accessors(Class<?> type) {
        Map<String, PropertyDraft> drafts = new TreeMap<>();
        for (PropertyDescriptor descriptor : BeanUtils.getPropertyDescriptors(type)) {
            PropertyDraft draft = new PropertyDraft(descriptor.getName());
            draft.getter = descriptor.getReadMethod();
            draft.setter =
                    descriptor.getWriteMethod() != null ? descriptor.getWriteMethod() : setterOfOptional(type, draft);
            if (!draft.name.equals("class") && (draft.getter != null || draft.setter != null)) {
                drafts.put(draft.name, draft);
            }
        }
        return drafts;
    }

    /** Introspection does not always pair {@code Optional<String> getNick()} with {@code setNick(String)}. */
    private static @Nullable Method setterOfOptional(Class<?> type, PropertyDraft draft) {
        if (draft.getter == null || !Wrappers.isOptional(draft.getter.getReturnType())) {
            return null;
        }
        Class<?> content = Wrappers.content(ResolvableType.forMethodReturnType(draft.getter, type))
                .toClass();
        return ClassUtils.getMethodIfAvailable(type, "set" + StringUtils.capitalize(draft.name), content);
    }

    /** Finds each draft's field, and puts the properties in the order of those. */
    static Map<String, Property> properties(ResolvableType owner, Map<String, PropertyDraft> drafts) {
        List<Field> fields = fields(owner.toClass());
        drafts.values()
                .forEach(draft -> draft.field = draft.field != null ? draft.field : backingField(draft.name, fields));
        for (Field field : fields) {
            boolean bookkeeping = Stream.of(field.getAnnotations())
                    .anyMatch(annotation ->
                            BOOKKEEPING.contains(annotation.annotationType().getSimpleName()));
            if (bookkeeping && drafts.values().stream().noneMatch(draft -> field.equals(draft.field))) {
                drafts.computeIfAbsent(field.getName(), PropertyDraft::new).field = field;
            }
        }
        Map<String, Property> properties = new LinkedHashMap<>();
        drafts.values().stream()
                .sorted(Comparator.comparingInt(
                        draft -> draft.field == null ? fields.size() : fields.indexOf(draft.field)))
                .forEach(draft -> properties.put(draft.name, new Property(owner, draft)));
        return properties;
    }

    static ResolvableType resolve(Type type, ResolvableType owner, Member declaredBy) {
        return ResolvableType.forType(type, owner.as(declaredBy.getDeclaringClass()));
    }

    private static @Nullable Constructor<?> constructor(Class<?> type, Map<String, PropertyDraft> accessors) {
        if (type.isRecord()) {
            return declared(
                    type,
                    Stream.of(type.getRecordComponents())
                            .map(RecordComponent::getType)
                            .toArray(Class<?>[]::new));
        } else if (Modifier.isAbstract(type.getModifiers()) || ClassUtils.isInnerClass(type)) {
            return null;
        }
        Constructor<?> empty = declared(type);
        Constructor<?> springs;
        try {
            List<Constructor<?>> all = List.of(type.getDeclaredConstructors());
            List<Constructor<?>> usable =
                    all.stream().filter(one -> !takesBuilder(one)).toList();
            if (usable.isEmpty()) {
                return null;
            }
            springs = usable.size() == 1 ? usable.get(0) : BeanUtils.getResolvableConstructor(type);
        } catch (IllegalStateException ambiguous) {
            return empty;
        }
        // An entity often has a hidden empty constructor beside a public one that refuses nulls.
        boolean settersSuffice = empty != null
                && Stream.of(springs.getParameters())
                        .map(parameter -> parameter.isNamePresent() ? accessors.get(parameter.getName()) : null)
                        .allMatch(draft -> draft == null || draft.setter != null);
        return settersSuffice ? empty : springs;
    }

    /** Lombok's {@code @SuperBuilder} makes such a one, and so do many hand-written builders. */
    private static boolean takesBuilder(Constructor<?> constructor) {
        return Stream.of(constructor.getParameterTypes())
                .anyMatch(type -> type.getDeclaringClass() == constructor.getDeclaringClass()
                        && type.getName().endsWith("Builder"));
    }

    static @Nullable Constructor<?> declared(Class<?> type, Class<?>... parameters) {
        try {
            return type.getDeclaredConstructor(parameters);
        } catch (NoSuchMethodException none) {
            return null;
        }
    }

    private static List<String> parameterNames(Constructor<?> constructor) {
        Class<?> type = constructor.getDeclaringClass();
        if (type.isRecord()) {
            return Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getName)
                    .toList();
        }
        try {
            return constructor.getParameterCount() == 0 ? List.of() : List.of(BeanUtils.getParameterNames(constructor));
        } catch (IllegalStateException e) {
            throw new CrispyException(
                    "The constructor of " + type.getName() + " has no parameter names. "
                            + "Compile with -parameters, or give the class a constructor without parameters.",
                    e);
        }
    }

    /** The instance fields, superclass first. */
    static List<Field> fields(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        for (Class<?> current = type; current != null; current = current.getSuperclass()) {
            fields.addAll(
                    0,
                    Stream.of(current.getDeclaredFields())
                            .filter(field -> !Modifier.isStatic(field.getModifiers()))
                            .toList());
        }
        return fields;
    }

    /** Also finds {@code isActive}, {@code _name} and {@code mName}, whose accessors drop the prefix. */
    private static @Nullable Field backingField(String name, List<Field> fields) {
        return Stream.of("", "is", "_", "m")
                .flatMap(prefix ->
                        fields.stream().filter(field -> field.getName().equalsIgnoreCase(prefix + name)))
                .min(Comparator.comparing(field -> !field.getName().equals(name)))
                .orElse(null);
    }
}

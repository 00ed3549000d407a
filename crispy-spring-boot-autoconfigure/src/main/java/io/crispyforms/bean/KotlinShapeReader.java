package io.crispyforms.bean;

import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import kotlin.jvm.JvmClassMappingKt;
import kotlin.reflect.KClass;
import kotlin.reflect.KFunction;
import kotlin.reflect.KMutableProperty;
import kotlin.reflect.KParameter;
import kotlin.reflect.KProperty;
import kotlin.reflect.KType;
import kotlin.reflect.KTypeProjection;
import kotlin.reflect.full.KClasses;
import kotlin.reflect.jvm.ReflectJvmMapping;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** Reads the shape of a Kotlin class: its nullability, defaults and value classes. It is loaded only if Kotlin is there. */
final class KotlinShapeReader {

    private KotlinShapeReader() {}

    static BeanShape read(ResolvableType owner) {
        Class<?> type = owner.toClass();
        KClass<?> kotlin = JvmClassMappingKt.getKotlinClass(type);
        Map<String, KProperty<?>> members = new HashMap<>();
        KClasses.getMemberProperties(kotlin).forEach(member -> members.put(member.getName(), member));
        boolean concrete = !Modifier.isAbstract(type.getModifiers()) && !ClassUtils.isInnerClass(type);
        KFunction<?> primary = concrete ? KClasses.getPrimaryConstructor(kotlin) : null;
        List<KParameter> parameters = primary == null ? List.of() : primary.getParameters();
        Constructor<?> empty = concrete ? ShapeReader.declared(type) : null;
        boolean settersSuffice = empty != null
                && parameters.stream()
                        .allMatch(parameter -> members.get(parameter.getName()) instanceof KMutableProperty);
        // The empty constructor that the JPA plug-in adds runs no initializer, and Kotlin does not list it.
        boolean useEmpty = settersSuffice
                && kotlin.getConstructors().stream()
                        .anyMatch(one -> one.getParameters().stream().allMatch(KParameter::isOptional));

        Map<String, PropertyDraft> drafts = ShapeReader.accessors(type);
        drafts.keySet().removeIf(name -> name.contains("-") || name.contains("$")); // Mangled by the compiler.
        Map<String, PropertyDraft> byKotlinName = new HashMap<>();
        for (KProperty<?> member : members.values()) {
            boolean inConstructor =
                    parameters.stream().anyMatch(parameter -> member.getName().equals(parameter.getName()));
            PropertyDraft draft = draft(member, drafts, inConstructor, settersSuffice);
            if (draft != null) {
                describe(draft, member.getReturnType());
                byKotlinName.put(member.getName(), draft);
            }
        }
        for (KParameter parameter : parameters) {
            String name = Objects.requireNonNull(parameter.getName());
            PropertyDraft draft = byKotlinName.get(name);
            if (draft == null) {
                draft = drafts.computeIfAbsent(name, PropertyDraft::new);
                draft.declared = ResolvableType.forType(ReflectJvmMapping.getJavaType(parameter.getType()), owner);
                describe(draft, parameter.getType());
            }
            draft.parameter = useEmpty ? -1 : parameter.getIndex();
            draft.hasDefault = !useEmpty && parameter.isOptional();
            draft.unseen.addAll(parameter.getAnnotations());
        }
        Map<String, Property> properties = ShapeReader.properties(owner, drafts);
        if (primary != null && !useEmpty) {
            return new BeanShape(type, properties, new KotlinCreator(primary, properties.values()));
        }
        return new BeanShape(type, properties, empty == null ? null : JavaCreator.of(empty, List.of()));
    }

    /** Java calls {@code isActive} "active". That name holds where the setter binds it, and Kotlin's where the constructor does. */
    private static @Nullable PropertyDraft draft(
            KProperty<?> member, Map<String, PropertyDraft> drafts, boolean inConstructor, boolean settersSuffice) {
        Method getter = ReflectJvmMapping.getJavaGetter(member);
        Method setter = member instanceof KMutableProperty<?> mutable ? ReflectJvmMapping.getJavaSetter(mutable) : null;
        if (!inConstructor && !isPublic(getter)) {
            return null;
        }
        String javaName = drafts.values().stream()
                .filter(known -> known.getter != null
                        && getter != null
                        && known.getter.getName().equals(getter.getName()))
                .map(known -> known.name)
                .findFirst()
                .orElse(member.getName());
        drafts.remove(javaName);
        PropertyDraft draft = new PropertyDraft(inConstructor && !settersSuffice ? member.getName() : javaName);
        draft.getter = getter;
        draft.setter = isPublic(setter) ? setter : null;
        draft.field = ReflectJvmMapping.getJavaField(member);
        draft.lateinit = member.isLateinit();
        draft.unseen.addAll(member.getAnnotations());
        drafts.put(draft.name, draft);
        return draft;
    }

    /** An {@code internal} member is public to Java, under a name with a dollar sign. */
    private static boolean isPublic(@Nullable Method method) {
        return method != null
                && Modifier.isPublic(method.getModifiers())
                && !method.getName().contains("$");
    }

    private static void describe(PropertyDraft draft, KType type) {
        if (type.getClassifier() instanceof KClass<?> classifier) {
            draft.nonNull = !type.isMarkedNullable();
            draft.declared = classifier.isValue()
                    ? ResolvableType.forClass(JvmClassMappingKt.getJavaClass(classifier))
                    : draft.declared;
        }
        boolean emitted = draft.field != null
                && draft.field.getAnnotatedType() instanceof AnnotatedParameterizedType generic
                && Stream.of(generic.getAnnotatedActualTypeArguments())
                        .anyMatch(argument -> argument.getAnnotations().length > 0);
        for (KTypeProjection argument : type.getArguments()) {
            KType element = argument.getType();
            draft.elementsNonNull = element != null && !element.isMarkedNullable();
            if (element != null && !emitted) {
                draft.unseenOnElements.addAll(element.getAnnotations());
            }
        }
    }
}

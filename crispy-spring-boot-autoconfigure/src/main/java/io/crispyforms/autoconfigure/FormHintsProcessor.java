package io.crispyforms.autoconfigure;

import io.crispyforms.bean.BeanShape;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.io.DefaultResourceLoader;

/** At build time, registers each form class, the classes in it and its choice providers for reflection. */
final class FormHintsProcessor implements BeanFactoryInitializationAotProcessor {

    @Override
    public BeanFactoryInitializationAotContribution processAheadOfTime(ConfigurableListableBeanFactory beans) {
        Set<Class<?>> forms = FormClasses.find(beans, new DefaultResourceLoader(beans.getBeanClassLoader()));
        return (generation, code) -> {
            Set<Class<?>> seen = new HashSet<>();
            forms.forEach(form -> register(
                    ResolvableType.forClass(form), generation.getRuntimeHints().reflection(), seen));
        };
    }

    private static void register(ResolvableType type, ReflectionHints hints, Set<Class<?>> seen) {
        Class<?> raw = type.toClass();
        if (type.isArray()) {
            register(type.getComponentType(), hints, seen);
        }
        if (raw.isEnum()) {
            hints.registerType(raw, MemberCategory.INVOKE_PUBLIC_METHODS);
        }
        boolean first = seen.add(raw);
        if (first || !BeanShape.hasProperties(raw)) {
            Stream.of(type.getGenerics())
                    .filter(argument -> argument.toClass() != raw)
                    .forEach(argument -> register(argument, hints, seen));
        }
        if (!first || !BeanShape.hasProperties(raw)) {
            return;
        }
        hints.registerType(
                raw,
                MemberCategory.INVOKE_DECLARED_CONSTRUCTORS,
                MemberCategory.INVOKE_DECLARED_METHODS,
                MemberCategory.INVOKE_PUBLIC_METHODS);
        CrispyForm form = raw.getAnnotation(CrispyForm.class);
        if (form != null) {
            hints.registerType(form.rules(), MemberCategory.INVOKE_DECLARED_CONSTRUCTORS);
        }
        register(type.getSuperType(), hints, seen);
        Stream.of(type.getInterfaces()).forEach(face -> register(face, hints, seen));
        for (Field field : raw.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers())) {
                hints.registerField(field);
                register(ResolvableType.forField(field, type), hints, seen);
            }
        }
        Stream.concat(Stream.of(raw.getDeclaredFields()), Stream.of(raw.getDeclaredMethods()))
                .map(member -> AnnotatedElementUtils.findMergedAnnotation(member, CrispyField.class))
                .filter(Objects::nonNull)
                .forEach(options -> hints.registerType(options.choices(), MemberCategory.INVOKE_DECLARED_CONSTRUCTORS));
    }
}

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
import org.springframework.core.KotlinDetector;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.stereotype.Controller;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;

/** At build time, registers for reflection each form class, the classes in it, its rules, and what it offers as choices. */
final class FormHintsProcessor implements BeanFactoryInitializationAotProcessor {

    @Override
    public BeanFactoryInitializationAotContribution processAheadOfTime(ConfigurableListableBeanFactory beans) {
        Set<Class<?>> forms = FormClasses.find(beans, new DefaultResourceLoader(beans.getBeanClassLoader()));
        return (generation, code) -> {
            Set<Class<?>> seen = new HashSet<>();
            Stream.concat(forms.stream().map(ResolvableType::forClass), collectionsInModels(beans))
                    .forEach(type -> register(type, generation.getRuntimeHints().reflection(), seen));
        };
    }

    /** {@code @CrispyChoices} reads the label and the id of their elements, whose class no form need name. */
    private static Stream<ResolvableType> collectionsInModels(ConfigurableListableBeanFactory beans) {
        return Stream.of(Controller.class, ControllerAdvice.class)
                .flatMap(kind -> Stream.of(beans.getBeanNamesForAnnotation(kind)))
                .map(name -> beans.getType(name, false))
                .filter(Objects::nonNull)
                .flatMap(owner -> Stream.of(ReflectionUtils.getUniqueDeclaredMethods(owner))
                        .filter(method -> AnnotatedElementUtils.hasAnnotation(method, ModelAttribute.class))
                        .map(method -> ResolvableType.forMethodReturnType(method, owner)))
                .filter(type -> type.isArray() || !BeanShape.hasProperties(type.toClass()));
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
        if (KotlinDetector.isKotlinType(raw)) {
            // A property of a value class compiles to a field of the type inside it.
            BeanShape.of(type)
                    .properties()
                    .values()
                    .forEach(property -> register(ResolvableType.forClass(property.declaredClass()), hints, seen));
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

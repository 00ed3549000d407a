package io.crispyforms.autoconfigure;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.schema.FormSchemas;
import java.lang.reflect.Modifier;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.springframework.aot.AotDetector;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.context.TypeExcludeFilter;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.io.ResourceLoader;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.RequestMapping;

/** Finds an application's {@code @CrispyForm} classes: those in its packages, and those that its controllers take. */
final class FormClasses {

    private FormClasses() {}

    static Set<Class<?>> find(ConfigurableListableBeanFactory beans, ResourceLoader resources) {
        Set<Class<?>> forms = new LinkedHashSet<>();
        // An application processed ahead of time was checked when it was built, and may have no class files to scan.
        if (AutoConfigurationPackages.has(beans) && !AotDetector.useGeneratedArtifacts()) {
            ClassPathScanningCandidateComponentProvider scanner =
                    new ClassPathScanningCandidateComponentProvider(false);
            scanner.setResourceLoader(resources);
            scanner.addIncludeFilter(
                    (reader, factory) -> reader.getAnnotationMetadata().hasAnnotation(CrispyForm.class.getName()));
            // As in component scanning, a test's own classes and what a test slice leaves out are passed over.
            beans.getBeansOfType(TypeExcludeFilter.class).values().forEach(scanner::addExcludeFilter);
            for (String base : AutoConfigurationPackages.get(beans)) {
                scanner.findCandidateComponents(base)
                        .forEach(found -> forms.add(ClassUtils.resolveClassName(
                                Objects.requireNonNull(found.getBeanClassName()), beans.getBeanClassLoader())));
            }
        }
        for (String name : beans.getBeanNamesForAnnotation(Controller.class)) {
            Class<?> controller = beans.getType(name, false);
            if (controller != null) {
                ReflectionUtils.doWithMethods(
                        controller,
                        method -> IntStream.range(0, method.getParameterCount())
                                .mapToObj(i -> ResolvableType.forMethodParameter(method, i, controller)
                                        .toClass())
                                .filter(FormSchemas::isAnnotated)
                                .forEach(forms::add),
                        method -> method.getAnnotations().length > 0
                                && AnnotatedElementUtils.hasAnnotation(method, RequestMapping.class));
            }
        }
        // A generic or abstract class is whole only in its subclasses.
        forms.removeIf(form -> form.getTypeParameters().length > 0 || Modifier.isAbstract(form.getModifiers()));
        return forms;
    }
}

package io.crispyforms.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.reflection;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.resource;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.crispyforms.form.CrispyChoices;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.FormRules;
import io.crispyforms.form.RuleContext;
import io.crispyforms.kotlin.Parcel;
import io.crispyforms.kotlin.Sku;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hibernate.proxy.LazyInitializer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.Mockito;
import org.springframework.aot.generate.GenerationContext;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.support.AbstractResourceBasedMessageSource;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;

/** What a native image must be told. The consumer's AheadOfTimeIT shows that a build picks these hints up. */
class RuntimeHintsTest {
    private static RuntimeHints hints;

    record Owner(long id, String name) {}

    record Room(String name) {}

    record Guest(String name) {}

    static final class StayRules implements FormRules {
        @Override
        public void apply(RuleContext context) {
            context.hide("guest");
        }
    }

    @CrispyForm(rules = StayRules.class)
    record Stay(
            @CrispyChoices(model = "owners", label = "name") Long ownerId,
            Map<String, Room> rooms,
            Optional<Guest> guest) {}

    @Controller
    static class Stays {
        @ModelAttribute("owners")
        List<Owner> owners() {
            return List.of();
        }

        @PostMapping("/hinted")
        void save(Stay stay, Parcel parcel) {}
    }

    @BeforeAll
    static void process() {
        DefaultListableBeanFactory beans = new DefaultListableBeanFactory();
        beans.registerBeanDefinition("stays", new RootBeanDefinition(Stays.class));
        hints = new RuntimeHints();
        GenerationContext generation = Mockito.mock(); // The real one is built differently in Spring 6 and 7.
        Mockito.when(generation.getRuntimeHints()).thenReturn(hints);
        new FormHintsProcessor().processAheadOfTime(beans).applyTo(generation, null);
        new CrispyRuntimeHints().registerHints(hints, RuntimeHintsTest.class.getClassLoader());
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                Stay.class,
                StayRules.class,
                Owner.class,
                Room.class,
                Guest.class,
                Sku.class,
                Size.class,
                LazyInitializer.class,
                AbstractResourceBasedMessageSource.class
            })
    void aClassThatIsReachedByReflectionIsRegistered(Class<?> type) {
        assertThat(reflection().onType(type)).accepts(hints);
    }

    @Test
    void everyPartThatATemplateCanOverrideIsRegistered() {
        List<Class<?>> parts = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("io.crispyforms.pack").stream()
                        .filter(type -> type.isRecord() && type.getName().contains("Part"))
                        .<Class<?>>map(JavaClass::reflect)
                        .toList();

        assertThat(parts)
                .isNotEmpty()
                .allMatch(part -> reflection().onType(part).test(hints));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "io/crispyforms/messages_ja.properties",
                "org/hibernate/validator/ValidationMessages_de.properties",
                "META-INF/resources/webjars/crispy-forms/tailwind-classes.txt",
                "META-INF/resources/webjars/crispy-forms/features/conditions.js"
            })
    void aResourceThatIsReadByNameIsRegistered(String name) {
        assertThat(getClass().getClassLoader().getResource(name)).isNotNull();
        assertThat(resource().forResource(name)).accepts(hints);
    }
}

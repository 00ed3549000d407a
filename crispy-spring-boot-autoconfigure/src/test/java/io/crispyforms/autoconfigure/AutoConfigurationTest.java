package io.crispyforms.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.binding.CrispyValidator;
import io.crispyforms.pack.TemplatePackRegistry;
import io.crispyforms.pack.bootstrap3.Bootstrap3Pack;
import io.crispyforms.render.CrispyRenderer;
import io.crispyforms.thymeleaf.CrispyDialect;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.json.JsonParserFactory;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.web.servlet.DispatcherServlet;

class AutoConfigurationTest {

    private final WebApplicationContextRunner runner =
            new WebApplicationContextRunner().withConfiguration(AutoConfigurations.of(CrispyAutoConfiguration.class));

    @Test
    void itNeedsNoPropertyAndNoOtherBean() {
        runner.run(context -> {
            assertThat(context)
                    .hasSingleBean(CrispyRenderer.class)
                    .hasSingleBean(CrispyValidator.class)
                    .hasSingleBean(CrispyDialect.class);
            assertThat(context.getBean(TemplatePackRegistry.class).names())
                    .containsExactly(
                            "bootstrap2",
                            "bootstrap3",
                            "bootstrap4",
                            "bootstrap5",
                            "foundation",
                            "tailwind",
                            "uni_form");
        });
    }

    @Test
    void itStaysOutOfAnApplicationWithoutSpringMvc() {
        new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(CrispyAutoConfiguration.class))
                .run(context -> assertThat(context).doesNotHaveBean(CrispyRenderer.class));
        runner.withClassLoader(new FilteredClassLoader(DispatcherServlet.class))
                .run(context -> assertThat(context).doesNotHaveBean(CrispyRenderer.class));
    }

    @Test
    void itWorksWithoutThymeleaf() {
        runner.withClassLoader(new FilteredClassLoader("org.thymeleaf"))
                .run(context ->
                        assertThat(context).hasSingleBean(CrispyRenderer.class).doesNotHaveBean("crispyDialect"));
    }

    @Test
    void aBeanStepsAsideForTheApplications() {
        TemplatePackRegistry own = new TemplatePackRegistry(List.of(new Bootstrap3Pack()), Map.of());

        runner.withBean(TemplatePackRegistry.class, () -> own)
                .run(context ->
                        assertThat(context).getBean(TemplatePackRegistry.class).isSameAs(own));
    }

    @Test
    void everyBeanIsConditional() {
        List<Method> beans = Stream.concat(
                        Stream.of(CrispyAutoConfiguration.class),
                        Stream.of(CrispyAutoConfiguration.class.getDeclaredClasses()))
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> method.isAnnotationPresent(Bean.class))
                .toList();

        assertThat(beans).isNotEmpty().allMatch(method -> method.isAnnotationPresent(ConditionalOnMissingBean.class));
    }

    @Test
    void anUnknownPackStopsStartUp() {
        runner.withPropertyValues("crispy.template-pack=bootstrap")
                .run(
                        context -> assertThat(context)
                                .getFailure()
                                .rootCause()
                                .hasMessage(
                                        "The property crispy.template-pack names the unknown pack 'bootstrap'. Did you mean 'bootstrap2'? Packs: bootstrap2, bootstrap3, bootstrap4, bootstrap5, foundation, tailwind, uni_form."));
    }

    @Test
    void aLimitThatAllowsNothingStopsStartUp() {
        runner.withPropertyValues("crispy.formset.max-rows=0")
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessage("crispy.formset.max-rows is 0, but must be 1 or more"));
    }

    @Test
    void everyPropertyHasMetadataAndIsInTheManual() throws IOException {
        String metadata =
                Files.readString(java.nio.file.Path.of("target/classes/META-INF/spring-configuration-metadata.json"));
        @SuppressWarnings("unchecked")
        List<Map<String, Object>> properties = (List<Map<String, Object>>)
                JsonParserFactory.getJsonParser().parseMap(metadata).get("properties");
        String manual = Files.readString(java.nio.file.Path.of("../docs/properties.md"));

        assertThat(properties)
                .extracting(property -> property.get("name"))
                .contains(
                        "crispy.template-pack",
                        "crispy.fail-silently",
                        "crispy.assets.mode",
                        "crispy.formset.max-rows");
        assertThat(properties).allSatisfy(property -> {
            assertThat(property).containsKey("description");
            assertThat(manual).contains("`" + property.get("name"));
        });
    }
}

package io.crispyforms.pack;

import io.crispyforms.support.TestApp;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.ClassPathResource;
import org.springframework.format.FormatterRegistry;
import org.springframework.util.FileSystemUtils;

/** The application that the tests of packs share: with packs and a widget of its own, and templates that reload. */
final class PackApp {

    /** The application's {@code templates} folder. */
    static final Path TEMPLATES = Path.of("target", "pack-templates").toAbsolutePath();

    private static TestApp app;

    private PackApp() {}

    static synchronized TestApp get() {
        if (app == null) {
            FileSystemUtils.deleteRecursively(TEMPLATES.toFile());
            List<Object> arguments = new ArrayList<>(List.of(
                    Extensions.class,
                    "spring.thymeleaf.prefix=" + TEMPLATES.toUri().toString().replaceFirst("/?$", "/"),
                    "spring.thymeleaf.cache=false",
                    "crispy.packs.house.parent=bootstrap5",
                    "crispy.packs.annex.parent=house",
                    "crispy.packs.reloaded.parent=bootstrap5"));
            Catalogue.PACKS.forEach(pack -> arguments.add("crispy.packs.copy_of_" + pack + ".parent=" + pack));
            app = TestApp.start(arguments.toArray());
            Catalogue.PACKS.forEach(pack -> app.template("crispy/copy_of_" + pack + "/field", readyField(pack)));
        }
        return app;
    }

    private static String readyField(String pack) {
        try {
            return new ClassPathResource("io/crispyforms/templates/examples/" + pack + "/field.html")
                    .getContentAsString(StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    record Money(BigDecimal amount) {
        public static Money valueOf(String text) {
            return new Money(new BigDecimal(text));
        }

        @Override
        public String toString() {
            return amount.toPlainString();
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class Extensions implements org.springframework.web.servlet.config.annotation.WebMvcConfigurer {

        @Bean
        TemplatePack slatePack() {
            return new SlatePack();
        }

        @Bean
        CustomWidget moneyWidget() {
            return CustomWidget.of(
                    Money.class,
                    (out, control) -> out.open("input", control.attributes())
                            .attr("inputmode", "decimal")
                            .css("form-control text-end"));
        }

        @Override
        public void addFormatters(FormatterRegistry registry) {
            registry.addConverter(String.class, Money.class, Money::valueOf);
            registry.addConverter(Money.class, String.class, Money::toString);
        }
    }
}

package io.crispyforms.binding;

import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import jakarta.servlet.http.Cookie;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.jsoup.nodes.Document;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.format.FormatterRegistry;
import org.springframework.format.number.NumberStyleFormatter;
import org.springframework.util.Assert;
import org.springframework.validation.BindingResult;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.i18n.CookieLocaleResolver;

/** The application that the binding tests share: it has time zones, messages, converters and real controllers. */
final class BindingApp {

    static final String REGION_COOKIE = "region";

    static final TestApp APP = TestApp.start(
            Beans.class,
            ControllerTest.Signups.class,
            ControllerTest.Checked.class,
            ControllerTest.Wizard.class,
            ModelAttributeTest.Tickets.class,
            DraftTest.Resumes.class,
            OnlyFieldsBindTest.Invoices.class,
            "app.date-pattern=dd~MM~yyyy",
            // Spring Data would take every parameter whose type is an interface for a projection.
            "spring.autoconfigure.exclude=org.springframework.boot.autoconfigure.data.web.SpringDataWebAutoConfiguration");

    private BindingApp() {}

    /** Sets the visitor's locale and time zone. */
    static Cookie region(String languageTag, String zone) {
        return new Cookie(REGION_COOKIE, languageTag + "/" + zone);
    }

    /** The text of each error in a form's summary. */
    static List<String> summary(Document page) {
        return page.select(".alert li").eachText();
    }

    /** Each field error as "path: code". */
    static List<String> codes(BindingResult result) {
        return result.getFieldErrors().stream()
                .map(error -> error.getField() + ": " + error.getCode())
                .toList();
    }

    static String shown(Document page, String name) {
        return Submission.of(page).parameters().getFirst(name);
    }

    record Sku(String code) {}

    @Configuration(proxyBeanMethods = false)
    static class Beans implements WebMvcConfigurer {

        @Bean
        LocaleResolver localeResolver() {
            return new CookieLocaleResolver(REGION_COOKIE);
        }

        @Bean
        MessageSource messageSource() {
            StaticMessageSource messages = new StaticMessageSource();
            messages.addMessage("typeMismatch.shoeSize", Locale.ENGLISH, "{0} is not a size that we stock.");
            messages.addMessage("shoeSize", Locale.ENGLISH, "Your size");
            messages.addMessage("crispy.invalid.character", Locale.ENGLISH, "One letter, please.");
            return messages;
        }

        @Override
        public void addFormatters(FormatterRegistry registry) {
            registry.addConverter(Sku.class, String.class, sku -> "SKU-" + sku.code());
            registry.addConverter(String.class, Sku.class, text -> {
                Assert.isTrue(text.startsWith("SKU-"), "No prefix in com.acme.Sku");
                return new Sku(text.substring(4));
            });
            registry.addConverter(String.class, ModelAttributeTest.Ticket.class, ModelAttributeTest.Ticket::load);
            // The application's own formats, for two types that only their tests put into a text control.
            registry.addFormatterForFieldType(Short.class, new NumberStyleFormatter("'#'0"));
            DateTimeFormatter month = DateTimeFormatter.ofPattern("uuuu'M'MM");
            registry.addConverter(YearMonth.class, String.class, month::format);
            registry.addConverter(String.class, YearMonth.class, text -> YearMonth.parse(text, month));
        }
    }
}

package io.crispyforms.schema;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.Layouts;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.lang.reflect.Constructor;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.BeanUtils;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

class WidgetTest {

    enum Plan {
        FREE,
        TEAM_PRO {
            @Override
            public String toString() {
                return "not the value";
            }
        }
    }

    record Everything(
            String text,
            int whole,
            BigInteger huge,
            double real,
            BigDecimal exact,
            boolean flag,
            Boolean maybe,
            Plan plan,
            Set<Plan> plans,
            Plan[] array,
            LocalDate day,
            LocalTime time,
            LocalDateTime moment,
            Instant instant,
            OffsetDateTime offset,
            ZonedDateTime zoned,
            YearMonth month,
            Year year,
            Duration duration,
            DayOfWeek weekday,
            Date legacy,
            UUID uuid,
            URI link,
            Locale locale,
            Currency currency,
            MultipartFile file,
            List<MultipartFile> files,
            @Email String email,
            String password,
            String newPasswordAgain,
            String passwordless,
            Boolean passwordExpired) {}

    @CrispyForm
    record Login(String user, @Size(min = 20) String password) {}

    record Named(
            @NotBlank @Size(max = 500) @CrispyField(widget = Widget.TEXTAREA)
            String bio,

            @Email @CrispyField(widget = Widget.TEXT) String email,

            @Min(1) @Max(5) @CrispyField(widget = Widget.RANGE)
            int stars,

            @NotNull @CrispyField(widget = Widget.RADIO) Plan plan,

            @NotEmpty @CrispyField(widget = Widget.CHECKBOXES)
            Set<Plan> plans,

            @CrispyField(widget = Widget.HIDDEN) long version,
            @CrispyField(readOnly = true) String code) {}

    record Sku(String text) {}

    /** It has a {@code String} constructor, which is all that Spring asks of a type to call it convertible. */
    record Wrapper(String inner) {}

    @CrispyForm
    record Item(Sku sku, Wrapper wrapper) {}

    static class SkuFormat implements WebMvcConfigurer {
        @Override
        public void addFormatters(FormatterRegistry registry) {
            registry.addConverter(String.class, Sku.class, text -> new Sku(text.substring(1)));
            registry.addConverter(Sku.class, String.class, sku -> "#" + sku.text());
        }
    }

    private static Document everything;

    @BeforeAll
    static void render() throws Exception {
        Constructor<?> constructor = Everything.class.getDeclaredConstructors()[0];
        everything = TestApp.shared()
                .render(BeanUtils.instantiateClass(constructor, new Object[constructor.getParameterCount()]));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text | input[type=text]
            whole | input[type=number][step=1]
            huge | input[type=number][step=1]
            real | input[type=number][step=any]
            exact | input[type=number][step=any]
            flag | input[type=checkbox]:not([required])
            maybe | select:not([multiple])
            plan | select:not([multiple])
            plans | select[multiple]
            array | select[multiple]
            day | input[type=date]
            time | input[type=time]
            moment | input[type=datetime-local]
            instant | input[type=datetime-local]
            offset | input[type=datetime-local]
            zoned | input[type=datetime-local]
            month | input[type=month]
            year | input[type=number]
            duration | input[type=text]
            weekday | select
            legacy | input[type=datetime-local]
            uuid | input[type=text]
            link | input[type=url]
            locale | input[type=text]
            currency | input[type=text]
            file | input[type=file]:not([multiple])
            files | input[type=file][multiple]
            email | input[type=email]
            password | input[type=password]
            newPasswordAgain | input[type=password]
            passwordless | input[type=text]
            passwordExpired | select
            """)
    void theTypeChoosesTheWidget(String name, String selector) {
        Element control = everything.expectFirst("#form_" + name);

        assertThat(control.is(selector)).as(control.outerHtml()).isTrue();
    }

    @Test
    void aBoxedBooleanIsUnsetYesOrNo() {
        Elements options = everything.select("#form_maybe option");

        assertThat(options.eachText()).containsExactly("Not set", "Yes", "No");
        assertThat(options.eachAttr("value")).containsExactly("", "true", "false");
    }

    @Test
    void anEnumPostsItsNamesAndShowsThemInWords() {
        Elements options = everything.select("#form_plans option");

        assertThat(options.eachAttr("value")).containsExactly("FREE", "TEAM_PRO");
        assertThat(options.eachText()).containsExactly("Free", "Team pro");
    }

    @Test
    void aPasswordIsNeverWrittenIntoAPage() {
        FormEndpoint<Login> form =
                TestApp.shared().mount(new FormEndpoint<Login>() {}).showing(new Login("ada", "hunter2"));

        assertThat(form.get().html()).doesNotContain("hunter2");
        assertThat(form.post("user", "ada", "password", "hunter2").html())
                .contains("Use at least")
                .doesNotContain("hunter2");
        assertThat(form.helper(FormHelper.create()
                                .layout(Layouts.field("password").hidden()))
                        .get()
                        .html())
                .doesNotContain("hunter2");
    }

    @Test
    void aNamedWidgetKeepsTheConstraints() {
        Document page = TestApp.shared().render(new Named(null, null, 3, null, null, 7, "X"));

        assertThat(page.select("textarea#form_bio[required][maxlength=500]")).hasSize(1);
        assertThat(page.select("input#form_email[type=text]")).hasSize(1);
        assertThat(page.select("input#form_stars[type=range][min=1][max=5][value=3]"))
                .hasSize(1);
        assertThat(page.select("input#form_version[type=hidden][value=7]")).hasSize(1);
        assertThat(page.select("input#form_code[readonly][value=X]")).hasSize(1);
    }

    @Test
    void aGroupIsAFieldsetWhoseFirstInputHasThePlainId() {
        Document page = TestApp.shared().render(new Named(null, null, 3, null, null, 7, "X"));

        assertThat(page.select("fieldset#div_form_plan > legend.requiredField")).hasSize(1);
        assertThat(page.select("#div_form_plan [type=radio][required]").eachAttr("id"))
                .containsExactly("form_plan", "form_plan-1");
        assertThat(page.select("fieldset#div_form_plans > legend.requiredField"))
                .hasSize(1);
        assertThat(page.select("#div_form_plans [type=checkbox]")).hasSize(2).noneMatch(box -> box.hasAttr("required"));
    }

    @Test
    void aTypeThatTheApplicationConvertsIsOneTextField() {
        try (TestApp app = TestApp.start(SkuFormat.class)) {
            Item item = new Item(new Sku("A1"), new Wrapper("b"));
            FormEndpoint<Item> form = app.mount(new FormEndpoint<Item>() {}).showing(item);

            Submission untouched = Submission.of(form.get());
            form.post(untouched);

            assertThat(untouched.parameters().toSingleValueMap()).isEqualTo(Map.of("sku", "#A1", "wrapper.inner", "b"));
            assertThat(form.bound()).isEqualTo(item);
        }
    }
}

package io.crispyforms.test;

import static io.crispyforms.test.CrispyMockMvcConfigurer.crispyForms;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.Choice;
import io.crispyforms.form.ChoiceContext;
import io.crispyforms.form.ChoiceProvider;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Validator;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

class StandaloneSetupTest {

    record Code(String text) {}

    record Sizes(List<String> all) implements ChoiceProvider {
        @Override
        public List<Choice> choices(ChoiceContext context) {
            return all.stream().map(size -> Choice.of(size, size)).toList();
        }
    }

    @CrispyForm(exclude = "role")
    record Signup(@NotBlank String name, String role, Integer age) {}

    @CrispyForm
    record Shirt(@CrispyField(choices = Sizes.class) String size, Code code) {}

    @RestController
    static class SignupController {
        @PostMapping("/plain")
        String plain(@Valid Signup signup, BindingResult errors) {
            return signup.role() + " "
                    + errors.getAllErrors().stream()
                            .map(error -> error.getCode())
                            .toList();
        }

        @PostMapping("/annotated")
        String annotated(@Valid @ModelAttribute("form") Signup signup, BindingResult errors) {
            return plain(signup, errors);
        }

        @PostMapping("/shirt")
        String shirt(Shirt shirt, BindingResult errors) {
            return errors.hasErrors()
                    ? errors.getFieldError().getDefaultMessage()
                    : shirt.size() + " " + shirt.code().text();
        }
    }

    private static String post(MockMvc mvc, String url) throws Exception {
        return mvc.perform(MockMvcRequestBuilders.post(url))
                .andReturn()
                .getResponse()
                .getContentAsString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/plain", "/annotated"})
    void anExcludedPropertyDoesNotBindAndConstraintsAreChecked(String path) throws Exception {
        MockMvc mvc = MockMvcBuilders.standaloneSetup(new SignupController())
                .apply(crispyForms())
                .build();
        MockMvc springs =
                MockMvcBuilders.standaloneSetup(new SignupController()).build();

        assertThat(post(mvc, path + "?name=&role=admin")).isEqualTo("null [NotBlank]");
        assertThat(post(springs, path + "?name=&role=admin")).isEqualTo("admin [NotBlank]");
    }

    @Test
    void theBuildersValidatorRuns() throws Exception {
        MockMvc mvc = MockMvcBuilders.standaloneSetup(new SignupController())
                .apply(crispyForms())
                .setValidator(Validator.forInstanceOf(Signup.class, (signup, errors) -> errors.reject("closed")))
                .build();

        assertThat(post(mvc, "/plain?name=")).isEqualTo("null [closed]");
    }

    @Test
    void theBuildersConversionsAndTheGivenBeansAreUsed() throws Exception {
        DefaultFormattingConversionService conversions = new DefaultFormattingConversionService();
        conversions.addConverter(String.class, Code.class, text -> new Code(text.toUpperCase(Locale.ROOT)));
        conversions.addConverter(Code.class, String.class, Code::text);
        StaticMessageSource messages = new StaticMessageSource();
        messages.addMessage("crispy.invalid.choice", Locale.ENGLISH, "Sold out.");

        MockMvc mvc = MockMvcBuilders.standaloneSetup(new SignupController())
                .setConversionService(conversions)
                .apply(crispyForms(new Sizes(List.of("S", "M")), messages))
                .build();

        assertThat(post(mvc, "/shirt?size=M&code=ab")).isEqualTo("M AB");
        assertThat(post(mvc, "/shirt?size=XL&code=ab")).isEqualTo("Sold out.");
    }
}

package io.crispyforms.script;

import static io.crispyforms.support.Browser.click;
import static io.crispyforms.support.Browser.isShown;
import static io.crispyforms.support.Browser.type;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.Choice;
import io.crispyforms.form.ChoiceContext;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.SearchableChoices;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.Layouts;
import io.crispyforms.support.Browser;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Headless;
import io.crispyforms.support.TestApp;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.constraints.NotNull;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.web.filter.OncePerRequestFilter;

/** A page whose crispy.js loads, but not the files of its features. */
class MissingFeatureTest {

    static class NoFeatures extends OncePerRequestFilter {
        @Override
        protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                throws ServletException, IOException {
            if (request.getRequestURI().contains("/features/")) {
                response.setStatus(HttpServletResponse.SC_NOT_FOUND);
            } else {
                chain.doFilter(request, response);
            }
        }
    }

    static class Ports implements SearchableChoices {
        @Override
        public List<Choice> search(String text, int limit, ChoiceContext context) {
            return List.of(Choice.of("KEL", "Kiel"));
        }

        @Override
        public List<Choice> find(List<String> ids, ChoiceContext context) {
            return ids.contains("KEL") ? search("", 1, context) : List.of();
        }
    }

    @CrispyForm
    record Order(
            boolean rush,
            @CrispyField(showWhen = "rush") String why,
            @NotNull @CrispyField(choices = Ports.class) String port) {}

    @Test
    void everyFieldCanStillBeFilledIn() {
        try (TestApp app = TestApp.start(NoFeatures.class)) {
            FormEndpoint<Order> form = app.mount(new FormEndpoint<Order>() {})
                    .pack("tailwind")
                    .helper(FormHelper.create()
                            .layout(Layouts.tabHolder(
                                    Layouts.tab("When", "rush", "why"), Layouts.tab("Where", "port"))));
            Headless.open(form.url());
            Headless.await(() -> isShown("why") && isShown("_search:port"));

            click("[name=rush]");
            type("why", "Fresh fish");
            type("_search:port", "kiel");
            Headless.clickAndLoad(Browser.SUBMIT);
            Headless.await(() -> isShown("port"));
            Browser.choose("port", "KEL");
            Headless.clickAndLoad(Browser.SUBMIT);

            assertThat(form.bound()).isEqualTo(new Order(true, "Fresh fish", "KEL"));
        }
    }
}

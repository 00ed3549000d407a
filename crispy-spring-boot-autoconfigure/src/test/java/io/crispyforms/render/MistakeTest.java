package io.crispyforms.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crispyforms.CrispyException;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.support.TestApp;
import java.util.ArrayList;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

class MistakeTest {

    record Signup(String email, String plan) {}

    private static final Map<String, Object> MODEL = Map.of(
            "signup",
            new Signup("a", "b"),
            "title",
            "Hello",
            "rows",
            new ArrayList<>(),
            "typo",
            FormHelper.create().layout("emial", "plan"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <crispy:form model="signpu"/> | The model has no form named 'signpu'. Did you mean 'signup'? Forms in the model: signup. Add it to the model, or give the handler method a parameter of its type.
            <crispy:form model="title"/> | The model attribute 'title' is a java.lang.String, which is not a form. A form is a record or a bean; wrap a list in one.
            <crispy:form model="rows"/> | The model attribute 'rows' is a java.util.ArrayList, which is not a form. A form is a record or a bean; wrap a list in one.
            <crispy:form/> | crispy:form does not know its form. Give it model="name", or put it inside th:object or form:form.
            <crispy:form model="${signup}"/> | The attribute 'model' of crispy:form is an object of the class Signup, but must be a name, not the object itself.
            <crispy:form model="signup" helper="typo"/> | The attribute 'helper' of crispy:form is 'typo', but must be a FormHelper, as from an expression like ${helper}.
            <crispy:form model="signup" pack="bootstrap6"/> | There is no template pack 'bootstrap6'. Did you mean 'bootstrap2'? Packs: bootstrap2, bootstrap3, bootstrap4, bootstrap5, foundation, tailwind, uni_form.
            <crispy:field model="signup"/> | crispy:field needs the attribute 'name'.
            <crispy:field model="signup" name="email" size="huge"/> | crispy:field has no size 'huge'. Values: small, medium, large.
            <crispy:field model="signup" name="email" show-label="no"/> | The attribute 'show-label' of crispy:field is 'no', but must be true or false.
            <crispy:errors modle="signup"/> | crispy:errors has no attribute 'modle'. Did you mean 'model'? Attributes: model, helper, pack.
            <crispy:field model="signup" name="emial"/> | Layout of form 'signup' (io.crispyforms.render.MistakeTest$Signup) names field 'emial'. Did you mean 'email'? Fields: email, plan.
            """)
    void aMistakeInATagNamesItsCauseAndFix(String template, String message) {
        assertThatThrownBy(() -> TestApp.shared().page(template, MODEL))
                .isInstanceOf(CrispyException.class)
                .hasMessage(message);
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void failingSilentlyLogsAndRendersTheRest(CapturedOutput log) {
        try (TestApp app = TestApp.start("crispy.fail-silently=true")) {
            Document page = app.page(
                    "<crispy:form model='nothing'/><crispy:form model='title'/><crispy:form model='signup' helper='${typo}'/><p>End</p>",
                    MODEL);

            assertThat(page.select("form input").eachAttr("name")).containsExactly("plan");
            assertThat(page.select("form button, p")).hasSize(2);
            assertThat(log.getAll())
                    .contains("no form named 'nothing'", "'title' is a java.lang.String", "names field 'emial'");
        }
    }
}

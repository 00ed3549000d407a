package io.crispyforms.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crispyforms.CrispyException;
import io.crispyforms.autoconfigure.broken.Misspelt;
import io.crispyforms.form.ChoiceProvider;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import io.crispyforms.support.TestApp;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;

class StartupCheckTest {

    @CrispyForm(rows = {"a", "a"})
    record Repeated(String a) {}

    @CrispyForm(exclude = "pasword")
    record WrongExclude(String name, String password) {}

    @CrispyForm(fields = "nmae")
    record WrongFields(String name) {}

    @CrispyForm
    record ImpossibleWidget(
            @CrispyField(widget = Widget.DATE) int age) {}

    @CrispyForm
    record NoChoices(@CrispyField(widget = Widget.SELECT) String city) {}

    @CrispyForm
    record NoControl(Object extras) {}

    interface NoBean extends ChoiceProvider {}

    @CrispyForm
    record AbstractProvider(
            @CrispyField(choices = NoBean.class) String city) {}

    @CrispyForm
    record BadFormat(@DateTimeFormat(pattern = "dd.bb") LocalDate day) {}

    @CrispyForm(prefix = "a.b")
    record BadPrefix(String name) {}

    @CrispyForm
    static class Empty {
        String name;
    }

    @Controller
    abstract static class Taking<T> {
        @PostMapping("/form")
        void save(T form) {}
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of(
                        new Taking<Repeated>() {}, "Repeated names field 'a' twice in 'rows'. Name each field once."),
                Arguments.of(
                        new Taking<WrongExclude>() {},
                        "WrongExclude names in 'exclude' the unknown property 'pasword'. Did you mean 'password'? Properties: name, password."),
                Arguments.of(
                        new Taking<WrongFields>() {},
                        "WrongFields names in 'fields' the unknown property 'nmae'. Did you mean 'name'? Properties: name."),
                Arguments.of(
                        new Taking<ImpossibleWidget>() {},
                        "ImpossibleWidget gives 'age' (int) the widget DATE, which cannot hold it. Valid widgets: TEXT, PASSWORD, TEL, SEARCH, NUMBER, HIDDEN, RANGE."),
                Arguments.of(new Taking<NoChoices>() {}, "To offer choices, add @CrispyField(choices = ...)."),
                Arguments.of(
                        new Taking<NoControl>() {},
                        "NoControl has 'extras' of type java.lang.Object, which no control can hold."),
                Arguments.of(new Taking<AbstractProvider>() {}, "NoBean, which is abstract and has no bean."),
                Arguments.of(new Taking<BadFormat>() {}, "BadFormat has an invalid format on 'day'"),
                Arguments.of(new Taking<BadPrefix>() {}, "BadPrefix has the prefix 'a.b'."),
                Arguments.of(
                        new Taking<Empty>() {},
                        "Empty has no fields. Give it getters and setters, or make it a record."));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    @SuppressWarnings("unchecked")
    void aMistakeInAControllersFormStopsStartUp(Object controller, String message) {
        new WebApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(CrispyAutoConfiguration.class))
                .withBean((Class<Object>) controller.getClass(), () -> controller)
                .run(context -> assertThat(context)
                        .getFailure()
                        .isInstanceOf(CrispyException.class)
                        .hasMessageStartingWith("Form " + StartupCheckTest.class.getName())
                        .hasMessageContaining(message));
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void aMistakeAnywhereInTheApplicationsPackagesIsReportedWithItsAction(CapturedOutput log) {
        assertThatThrownBy(() -> TestApp.start(Misspelt.InThisPackage.class)).isInstanceOf(CrispyException.class);

        assertThat(log.getAll().replaceAll("\\s+", " "))
                .contains(
                        "Description: Form " + Misspelt.class.getName()
                                + " names in 'rows' the unknown field 'lastNmae'. Action: Did you mean 'lastName'? Fields: firstName, lastName.");
    }
}

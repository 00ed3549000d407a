package io.crispyforms.layout;

import static io.crispyforms.layout.Layouts.*;
import static io.crispyforms.layout.Member.*;
import static org.assertj.core.api.Assertions.*;

import io.crispyforms.form.Widget;
import io.crispyforms.html.Attributes;
import io.crispyforms.layout.LayoutObjectsTest.Card;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SelectionTest {

    private static final FormHelper BASE = FormHelper.create()
            .layout(field("firstName"), div(field("lastName"), row("email", "password")), field("plan"));

    static Stream<Arguments> changes() {
        return Stream.of(
                Arguments.of(BASE.select(0).wrap(div()), "div(firstName), div(lastName, row(email, password)), plan"),
                Arguments.of(BASE.select(1, -1, 0).remove(), "firstName, div(lastName, row(password)), plan"),
                Arguments.of(
                        BASE.select("email").replace(field("news")),
                        "firstName, div(lastName, row(news, password)), plan"),
                Arguments.of(
                        BASE.slice(1, 9).wrapTogether(fieldset("More")),
                        "firstName, fieldset('More', div(lastName, row(email, password)), plan)"),
                Arguments.of(
                        BASE.all().wrapOnce(div()), "div(firstName), div(lastName, row(email, password)), div(plan)"),
                Arguments.of(BASE.filter(Field.class).remove(), "div(lastName, row(email, password))"),
                Arguments.of(
                        BASE.filter(Field.class, 1).wrap(column()),
                        "column(firstName), div(column(lastName), row(email, password)), column(plan)"),
                Arguments.of(
                        BASE.filterGreedy(Field.class).wrapOnce(row()),
                        "row(firstName), div(row(lastName), row(email, password)), row(plan)"),
                Arguments.of(
                        BASE.select(1, 1).insert(1, field("news")),
                        "firstName, div(lastName, row(email, news, password)), plan"),
                Arguments.of(
                        BASE.select(1).append(field("news")).insert(0, field("token")),
                        "token, firstName, div(lastName, row(email, password), news), plan"),
                Arguments.of(
                        BASE.extend(List.of(field("news"), field("token")))
                                .slice(0, 3)
                                .remove(),
                        "news, token"),
                Arguments.of(
                        BASE.select(1).remove().all().wrap(tab("T")).all().wrapTogether(tabHolder()),
                        "tabHolder(tab('T', firstName), tab('T', plan))"));
    }

    @ParameterizedTest
    @MethodSource("changes")
    void aChangeGivesANewLayoutAndLeavesTheOldOne(FormHelper changed, String expected) {
        assertThat(changed.layout()).hasToString("layout(" + expected + ")");
        assertThat(BASE.layout()).hasToString("layout(firstName, div(lastName, row(email, password)), plan)");
    }

    @Test
    void changesApplyToTheDerivedLayout() {
        FormHelper helper = FormHelper.create()
                .filterByWidget(Widget.EMAIL, Widget.PASSWORD)
                .wrapTogether(fieldset("Sign-in"))
                .select("lastName")
                .updateAttributes(Attributes.NONE.with("autocomplete", "family-name"))
                .insert(0, alert("All fields are public."));
        Document page = render(helper);

        assertThat(page.select("fieldset:has(legend:containsOwn(Sign-in)) input")
                        .eachAttr("name"))
                .containsExactly("email", "password");
        assertThat(page.select("form > .alert:first-child, #form_lastName[autocomplete=family-name]"))
                .hasSize(2);
    }

    @Test
    void excludingAWidgetSelectsAllOtherFieldsAtAnyDepth() {
        assertThat(render(BASE.excludeByWidget(Widget.TEXT).updateAttributes(Attributes.NONE.addClass("other")))
                        .select(".other")
                        .eachAttr("name"))
                .containsExactly("email", "password", "plan");
        assertThat(render(FormHelper.create().select("phone.area").wrap(div().id("area")))
                        .select("fieldset > #area input"))
                .hasSize(1);
    }

    @Test
    void whatOneChangeAddsTheNextCanSelect() {
        FormHelper helper = BASE.append(remainingFields())
                .select("news")
                .wrap(div().id("news"))
                .append(new Card("Phone", field("phone")))
                .select("phone.area")
                .remove();

        assertThat(render(helper).select("#news #form_news, section #form_phone_number"))
                .hasSize(2);
        assertThat(fields(render(helper))).doesNotContain("phone.area");
    }

    @Test
    void aFieldThatAChangeNamesLeavesTheRemainingFields() {
        assertThat(fields(render(FormHelper.create().layout(remainingFields()).append(field("firstName")))))
                .startsWith("lastName")
                .endsWith("firstName");
    }

    @Test
    void customObjectsAreSelectedByTheirOwnType() {
        FormHelper helper = FormHelper.create().layout(new Card("A", field("email")), div("plan"));

        assertThat(fields(render(helper.filter(Card.class).remove()))).containsExactly("plan");
    }

    @Test
    void aContainerThatLosesItsLastObjectClosesUp() {
        FormHelper helper =
                FormHelper.create().layout(row("firstName", "email").widths(4, 8), fieldset("Plan", "plan"));
        Document page =
                render(helper.select("firstName").remove().select("plan").remove());

        assertThat(page.select(".row > div").eachAttr("class")).containsExactly("col-md-12");
        assertThat(page.select("fieldset")).isEmpty();
    }

    @Test
    void aWrongSelectionSaysWhatIsThere() {
        assertThatThrownBy(() -> render(BASE.select("emial").remove())).hasMessageContaining("Did you mean 'email'?");
        assertThatThrownBy(() -> render(BASE.select(1, 5).remove()))
                .hasMessage("The layout has nothing at [1, 5]: div(lastName, row(email, password)) holds 2 objects.");
        assertThatThrownBy(() -> render(BASE.select(0).append(div())))
                .hasMessageContaining("Nothing can be added to 'firstName'");
        assertThatThrownBy(() -> render(BASE.insert(9, div()))).hasMessageContaining("Use 0 to 3");
        assertThatThrownBy(() -> render(BASE.all().wrapTogether(tabHolder()))).hasMessageContaining("Put it in a tab");
        assertThatThrownBy(() -> BASE.slice(2, 1)).hasMessageContaining("Use 0 <= from <= to");
    }
}

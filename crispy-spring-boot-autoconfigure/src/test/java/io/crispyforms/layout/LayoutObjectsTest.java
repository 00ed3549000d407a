package io.crispyforms.layout;

import static io.crispyforms.layout.Layouts.*;
import static io.crispyforms.layout.Member.*;
import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crispyforms.html.Attributes;
import io.crispyforms.support.TestApp;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LayoutObjectsTest {

    record Card(String title, LayoutObject body) implements CustomLayout {
        @Override
        public LayoutObject expand() {
            return div(fieldset(title, body)).tag("section").cssClass("card");
        }
    }

    /** Each object, and what it is put in. */
    static Stream<Arguments> objects() {
        Function<LayoutObject, LayoutObject> alone = object -> object;
        Function<LayoutObject, LayoutObject> inRow = object -> row(object);
        return Stream.concat(
                Stream.of(
                                layout("email"),
                                field("email"),
                                field("phone"),
                                remainingFields(),
                                div("email"),
                                row("email"),
                                column("email"),
                                fieldset("Legend", "email"),
                                multiField("Label", "email"),
                                multiWidgetField("phone"),
                                html("<b>x</b>"),
                                submit("a", "A"),
                                button("a", "A"),
                                reset("a", "A"),
                                hidden("a", "A"),
                                strictButton("A"),
                                cancel("/"),
                                buttonHolder(button("a", "A")),
                                formActions(button("a", "A")),
                                prependedText("email", "@"),
                                floatingField("email"),
                                switchField("news"),
                                tabHolder(tab("A", "email")),
                                tab("A", "email"),
                                accordion(accordionGroup("A", "email")),
                                accordionGroup("A", "email"),
                                alert("A"),
                                modal("A", "email"))
                        .map(object -> Arguments.of(object, alone)),
                Stream.of(Arguments.of(column("email"), inRow)));
    }

    @ParameterizedTest
    @MethodSource("objects")
    void idClassesAndAttributesWorkAlikeInEveryPack(Element<?> object, Function<LayoutObject, LayoutObject> parent) {
        Element<?> styled = object.id("it")
                .cssClass("one two")
                .attr("data-a", "1")
                .attr("title", message("crispy.close"))
                .flag("data-on", true)
                .flag("data-off", false);
        for (String pack : List.of("bootstrap3", "bootstrap4", "bootstrap5", "uni_form")) {
            FormHelper helper = FormHelper.create().templatePack(pack);

            assertThat(render(helper.layout(parent.apply(styled)))
                            .select("#it.one.two[data-a=1][title=Close][data-on]:not([data-off])"))
                    .as(pack)
                    .hasSize(1);
            assertThat(render(helper.layout(parent.apply(styled.replaceClasses("only"))))
                            .expectFirst("#it")
                            .className())
                    .isEqualTo("only");
        }
    }

    @Test
    void theLastValueOfAnAttributeCountsWhateverItsKind() {
        Field field = field("email").attr("title", message("crispy.close"));

        assertThat(render(field.attributes(Attributes.NONE.with("title", "Plain")))
                        .select("#form_email")
                        .attr("title"))
                .isEqualTo("Plain");
        assertThat(render(field.attr("TITLE", null)).select("[title]")).isEmpty();
    }

    @Test
    void booleanAttributesAreReal() {
        assertThat(render(field("email").readonly(false).disabled(false)).select("[readonly], [disabled]"))
                .isEmpty();
        assertThat(render(field("email").readonly(true), uneditableField("lastName"))
                        .select("#form_email[readonly], #form_lastName[disabled]"))
                .hasSize(2);
    }

    @Test
    void aDefaultClassCanBeReplaced() {
        Button save = submit("save", "Save").removeClass("btn-primary").cssClass("btn-outline-dark");

        assertThat(render(save).select("button").attr("class")).isEqualTo("btn btn-outline-dark");
    }

    @Test
    void aFieldTakesItsOwnTextsAndWrapperClass() {
        Document page = render(
                field("email").label("Mail").help("Yours").placeholder("a@b").wrapperClass("wide"),
                field("lastName").hidden());

        assertThat(page.select("#div_form_email.wide > *").eachText()).containsExactly("Mail", "Yours");
        assertThat(page.select("[placeholder=a@b], form > [type=hidden][name=lastName][value=Lovelace]"))
                .hasSize(2);
    }

    @Test
    void aNestedObjectIsAFieldsetThatTakesTheFieldsOptions() {
        assertThat(render(field("phone").label("Mobile").wrapperClass("wide").readonly(true))
                        .select("fieldset.wide:has(legend:containsOwn(Mobile)) input[readonly]"))
                .hasSize(2);
        assertThat(render(field("phone").showLabel(false)).select("fieldset[aria-label=Phone]:not(:has(legend))"))
                .hasSize(1);
    }

    @Test
    void aSharedChunkAddsNoMarkupAndGivesARowItsColumns() {
        Layout name = layout("firstName", "lastName");

        assertThat(render(name, field("email")).select("form > [id^=div_]")).hasSize(3);
        assertThat(render(row(name, field("email"))).select(".row > .col-md")).hasSize(3);
    }

    @Test
    void theRemainingFieldsStandWhereTheyAreAskedFor() {
        assertThat(fields(render(field("email"), remainingFields(), field("phone.area"), field("firstName"))))
                .containsExactly(
                        "email",
                        "lastName",
                        "password",
                        "plan",
                        "trials",
                        "news",
                        "token",
                        "phone.number",
                        "phone.area",
                        "firstName");
    }

    @Test
    void rowsShareOutTwelfthsAndNest() {
        FormHelper helper = FormHelper.create()
                .layout(row(
                        column("firstName").width(2),
                        column(row("lastName", "email").widths(3, 9)),
                        column("plan"),
                        field("token")));

        assertThat(render(helper).select(".row > div").eachAttr("class"))
                .containsExactly("col-md-2", "col-md-5", "col-md-3", "col-md-9", "col-md-5");
        assertThatThrownBy(() -> row("a", "b").widths(12))
                .hasMessageContaining("A row of 2 columns was given 1 widths");
        assertThatThrownBy(() -> column("a").width(13)).hasMessageContaining("Use 1 to 12");
    }

    @Test
    void aColumnKeepsGridClassesOfItsOwnAndAWidthOutsideARow() {
        assertThat(render(row(column("email").cssClass("col-6")))
                        .select(".row > div")
                        .attr("class"))
                .isEqualTo("col-6");
        assertThat(render(div(column("email").width(4)).cssClass("row"))
                        .select(".row > div")
                        .attr("class"))
                .isEqualTo("col-md-4");
    }

    @Test
    void aMultiFieldHidesTheLabelsOfItsFieldsButNotOfItsBoxes() {
        Document page = render(multiField("Contact", "email", "news"));

        assertThat(page.select("fieldset > legend").text()).isEqualTo("Contact");
        assertThat(page.select(".visually-hidden").eachText()).containsExactly("Email");
    }

    @Test
    void aMultiWidgetFieldGivesEachPartItsAttributes() {
        Document page = render(multiWidgetField(
                "phone", field("area").attr("size", "4"), field("number").attr("size", "9")));

        assertThat(page.select("fieldset:has(legend:containsOwn(Phone)) input[id]")
                        .eachAttr("size"))
                .containsExactly("4", "9");
        assertThatThrownBy(() -> render(multiWidgetField("email"))).hasMessageContaining("not a nested object");
    }

    @Test
    void buttonsHaveTheirTypesNamesAndValues() {
        Document page = render(
                submit("save", "Save"),
                submit("next", "Next").value("2").novalidate(),
                button("help", "Help"),
                reset("undo", "Undo"),
                strictButton("More").icon("plus"),
                cancel("/home"),
                hidden("step", "1"));

        assertThat(List.of(
                        "[type=submit][name=save][value=Save]",
                        "[name=next][value=2][formnovalidate]",
                        "[type=button][name=help]",
                        "[type=reset][name=undo]",
                        "[type=button]:not([name]) > .bi-plus[aria-hidden]",
                        "a.btn[href=/home]:containsOwn(Cancel)",
                        "[type=hidden][name=step][value=1]"))
                .allMatch(selector -> page.select(selector).size() == 1);
    }

    @Test
    void textAndButtonsAttachToAControl() {
        Document page =
                render(prependedAppendedText("email", "to", "!"), fieldWithButtons("lastName", button("find", "Find")));

        assertThat(page.select(".input-group > *").stream().map(one -> one.id() + one.text()))
                .containsExactly("to", "form_email", "!", "form_lastName", "Find");
        assertThatThrownBy(() -> render(appendedText("news", "!")))
                .hasMessageContaining("which is a checkbox or a group");
    }

    @Test
    void choicesGoOnOneLine() {
        assertThat(render(inlineRadios("plan"), inlineCheckboxes("trials"))
                        .select(".form-check-inline > input")
                        .eachAttr("type"))
                .containsExactly("radio", "radio", "checkbox", "checkbox");
        assertThatThrownBy(() -> render(inlineRadios("email"))).hasMessageContaining("not a single choice");
    }

    @Test
    void anInlineFieldsLabelIsItsPlaceholder() {
        assertThat(render(inlineField("email"))
                        .select("label.visually-hidden + input")
                        .attr("placeholder"))
                .isEqualTo("Email");
    }

    @Test
    void aPackThatLacksFloatingLabelsAndSwitchesRendersPlainFields() {
        FormHelper helper = FormHelper.create().layout(floatingField("email"), switchField("news"));

        assertThat(render(helper.templatePack("bootstrap5"))
                        .select(".form-floating > input[placeholder] + label, .form-switch > [role=switch]"))
                .hasSize(2);
        assertThat(render(helper.templatePack("bootstrap4"))
                        .select("label + #form_email, .custom-switch > [role=switch]"))
                .hasSize(2);
        assertThat(render(helper.templatePack("bootstrap3"))
                        .select("label + #form_email, .checkbox #form_news:not([role])"))
                .hasSize(2);
    }

    @Test
    void theOpenTabIsTheFirstOrTheActiveOneOrTheOneWithTheFirstError() {
        FormHelper helper = FormHelper.create()
                .layout(tabHolder(
                                tab("A", "lastName"),
                                tab("B", "plan").active(true),
                                tab("C", "email"),
                                tab("D", "firstName"))
                        .pills());
        Document invalid = endpoint(helper).post("email", "x");

        assertThat(render(tabHolder(tab("A", "lastName"), tab("B", "plan")))
                        .select(".nav-tabs [aria-selected=true]")
                        .text())
                .isEqualTo("A");
        assertThat(render(helper).select(".nav-pills [aria-selected=true]").text())
                .isEqualTo("B");
        assertThat(invalid.select(".tab-pane.active input").eachAttr("name")).containsExactly("email");
        assertThat(invalid.select(".crispy-has-error").eachText()).containsExactly("C", "D");
    }

    @Test
    void anAccordionCanStartClosedButNotOverAnError() {
        FormHelper helper = FormHelper.create()
                .layout(accordion(accordionGroup("A", "lastName").active(false), accordionGroup("B", "firstName")));

        assertThat(render(helper).select(".collapse.in")).isEmpty();
        assertThat(endpoint(helper).post().select(".collapse.in input").eachAttr("name"))
                .containsExactly("firstName");
    }

    @Test
    void onlyTheModalWithTheFirstErrorIsOpen() {
        FormHelper helper = FormHelper.create().layout(modal("A", "email"), modal("B", "firstName"));

        assertThat(render(helper).select(".modal.in")).isEmpty();
        assertThat(endpoint(helper).post("email", "x").select(".modal.in h2").eachText())
                .containsExactly("A");
    }

    @Test
    void aTabWhoseFieldsAreDroppedIsNotDrawn() {
        assertThat(render(FormHelper.create()
                                .layout(tabHolder(tab("A", "email"), tab("B", "plan")))
                                .without("email"))
                        .select("[role=tab]")
                        .eachText())
                .containsExactly("B");
    }

    @Test
    void anAlertHasItsColourAndRole() {
        assertThat(render(alert("A"), alert("B").variant(Variant.DANGER).dismissible(true))
                        .select(".alert-info[role=status], .alert-danger[role=alert] > .btn-close"))
                .hasSize(2);
    }

    @Test
    void aFragmentSeesThePagesVariables() {
        TestApp.shared()
                .template(
                        "hints",
                        "<p th:fragment=\"hello\" th:text=\"${form.firstName}\"></p><p th:fragment=\"never\" th:if=\"false\"></p><p>Other</p>");

        assertThat(render(fragment("hints :: hello"), fragment("hints :: never"))
                        .select("p")
                        .eachText())
                .containsExactly("Ada");
        assertThatThrownBy(() -> render(fragment("hints :: helo")))
                .hasMessageContaining("'hints :: helo' finds no fragment");
        assertThatThrownBy(() -> render(fragment("hnits"))).hasMessageContaining("There is no template 'hnits'");
    }

    @Test
    void aCustomObjectIsMadeOfOthersAndItsFieldsCountAsNamed() {
        Document page = render(new Card("Contact", field("email")), remainingFields());

        assertThat(page.select("section.card > fieldset #form_email")).hasSize(1);
        assertThat(fields(page)).startsWith("email", "firstName");
    }

    @Test
    void aCustomObjectThatGivesNothingOrItselfIsAnError() {
        CustomLayout nothing = () -> null;
        CustomLayout endless = new CustomLayout() {
            @Override
            public LayoutObject expand() {
                return div(this);
            }
        };

        assertThatThrownBy(() -> render(nothing)).hasMessageContaining("expands to null");
        assertThatThrownBy(() -> render(endless)).hasMessageContaining("expands without end");
    }
}

package io.crispyforms.layout;

import static io.crispyforms.layout.Layouts.*;
import static io.crispyforms.layout.Member.*;
import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crispyforms.CrispyException;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import io.crispyforms.html.Attributes;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.TestApp;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormHelperTest {

    private static final FormHelper PLAIN = FormHelper.create();
    private static final FormHelper TWO = PLAIN.layout("firstName", "email");

    interface Strict {}

    record Draft(@NotBlank(groups = Strict.class) String title) {}

    @CrispyForm(action = "/profiles", submit = "Keep")
    public record Profile(String name, String notes) implements FormHelperProvider {
        @Override
        public FormHelper helper(FormHelper defaults) {
            return defaults.horizontal().select("notes").wrap(fieldset("More"));
        }
    }

    @Test
    void theFormElementTakesAnIdClassesAndAttributes() {
        Element form = render(TWO.id("join")
                        .cssClass("card")
                        .attr("autocomplete", "off")
                        .novalidate(true)
                        .action("/join"))
                .expectFirst("form");

        assertThat(form.is("#join.card[autocomplete=off][novalidate][action=/join][method=post]"))
                .as(form.outerHtml())
                .isTrue();
        assertThat(render(TWO.novalidate(false)).select("[novalidate]")).isEmpty();
    }

    @Test
    void otherMethodsTravelInTheHiddenMethodField() {
        assertThat(render(TWO.method("patch"))
                        .select("form[method=post] > input[type=hidden][name=_method]")
                        .val())
                .isEqualTo("PATCH");
        assertThat(render(TWO.method("get")).select("form[method=get]:not(:has([name=_method]))"))
                .hasSize(1);
        assertThatThrownBy(() -> TWO.method("pots")).hasMessageContaining("Did you mean 'POST'?");
    }

    @Test
    void anIdPrefixStartsEveryId() {
        assertThat(render(TWO.idPrefix("second")).select("[id]").eachAttr("id"))
                .containsExactly(
                        "div_second_firstName",
                        "second_firstName",
                        "div_second_email",
                        "second_email",
                        "second_email-help");
        assertThatThrownBy(() -> TWO.idPrefix("a b")).hasMessageContaining("'a b' cannot start an id");
    }

    @Test
    void withoutTheFormTagThereIsNoDefaultButton() {
        Document page = render(TWO.formTag(false));

        assertThat(page.select("form, button")).isEmpty();
        assertThat(fields(page)).containsExactly("firstName", "email");
    }

    @Test
    void inputsFollowTheLayoutAndReplaceTheDefaultButton() {
        Document page = render(TWO.addInput(submit("save", "Save"))
                .addInput(hidden("step", "2"))
                .addInput(reset("undo", "Undo")));

        assertThat(page.select("[name]").eachAttr("name"))
                .containsExactly("firstName", "email", "step", "save", "undo");
        assertThat(page.select("button")).hasSize(2);
    }

    @Test
    void anInputMayBeAnyLayoutObject() {
        CustomLayout save = () -> submit("save", "Save");
        Document page = render(PLAIN.layout(remainingFields())
                .addInput(field("phone"))
                .addInput(field("firstName"))
                .addInput(buttonHolder(save)));

        assertThat(fields(page)).endsWith("phone.area", "phone.number", "firstName");
        assertThat(page.select("button").eachText()).containsExactly("Save");
    }

    @Test
    void theDefaultButtonCanBeRenamedOrLeftOut() {
        assertThat(render(TWO.submitLabel("Join")).select("button[type=submit]").eachText())
                .containsExactly("Join");
        assertThat(render(TWO.defaultSubmit(false)).select("button")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"<button>Go</button>", "<input type='submit'>", "<BUTTON class=x type=submit>Go</BUTTON>"})
    void aHandWrittenSubmitButtonReplacesTheDefaultOne(String button) {
        Document inBody =
                TestApp.shared().page("<crispy:form model=\"form\">" + button + "</crispy:form>", Map.of("form", ADA));

        assertThat(inBody.select("button, input[type=submit]")).hasSize(1);
        assertThat(render(html(button)).select("button, input[type=submit]")).hasSize(1);
        assertThat(render(html("<button type='button'>Go</button>")).select("button"))
                .hasSize(2);
    }

    @Test
    void errorsHaveATitleOrAreLeftOut() {
        assertThat(endpoint(TWO.formErrorTitle("Not yet"))
                        .post("email", "x")
                        .select("[data-crispy-errors] strong")
                        .text())
                .isEqualTo("Not yet");
        assertThat(endpoint(TWO.showErrors(false))
                        .post("email", "x")
                        .select("[data-crispy-errors], [aria-invalid], .has-error"))
                .isEmpty();
    }

    @Test
    void aFormsetsOwnErrorsHaveATitle() {
        record Basket(@NotEmpty List<String> items) {}
        FormEndpoint<Basket> endpoint =
                TestApp.shared().mount(new FormEndpoint<Basket>() {}).helper(PLAIN.formsetErrorTitle("Basket"));

        assertThat(endpoint.post().select("#form_items-errors strong").text()).isEqualTo("Basket");
    }

    @Test
    void hiddenLabelsStillNameTheirControls() {
        Document page = render(
                PLAIN.showLabels(false).layout(field("email"), field("lastName").showLabel(true)));

        assertThat(page.select("label.sr-only").eachAttr("for")).containsExactly("form_email");
        assertThat(page.select("label.control-label").eachAttr("for")).containsExactly("form_lastName");
    }

    @Test
    void helpThatIsLeftOutIsNotReferredTo() {
        assertThat(render(TWO.showHelp(false)).select(".help-block, [aria-describedby]"))
                .isEmpty();
    }

    @Test
    void labelsBecomePlaceholdersWhereThereIsNone() {
        Document page = render(PLAIN.placeholdersFromLabels(true)
                .layout(field("firstName"), field("email").placeholder("you@work")));

        assertThat(page.select("input").eachAttr("placeholder")).containsExactly("First name", "you@work");
    }

    @Test
    void aLayoutRendersOnlyWhatItNamesUnlessAskedForMore() {
        FormHelper one = PLAIN.layout(field("email"), layout(formActions(submit("save", "Save"))));

        assertThat(fields(render(one))).containsExactly("email");
        assertThat(fields(render(one.renderHiddenFields(true)))).containsExactly("email", "token");
        assertThat(fields(render(one.renderRequiredFields(true)))).containsExactly("email", "firstName");
        assertThat(render(one.renderUnmentionedFields(true)).select("[name]").eachAttr("name"))
                .startsWith("email", "firstName")
                .endsWith("phone.number", "save");
    }

    @Test
    void helpAndErrorsCanRunOn() {
        assertThat(endpoint(TWO).post("email", "x").select("div#form_email-help, div#form_email-errors"))
                .hasSize(2);
        assertThat(endpoint(TWO.helpTextInline(true).errorTextInline(true))
                        .post("email", "x")
                        .select("span#form_email-help, span#form_email-errors"))
                .hasSize(2);
    }

    @Test
    void withoutHtml5RequiredAScreenReaderStillKnows() {
        assertThat(render(TWO).select("[required]").eachAttr("name")).containsExactly("firstName");
        assertThat(render(TWO.html5Required(false))
                        .select("[aria-required=true]:not([required])")
                        .eachAttr("name"))
                .containsExactly("firstName");
    }

    @Test
    void groupsChooseTheConstraintsThatBecomeAttributes() {
        assertThat(TestApp.shared().render(new Draft("")).select("[required]")).isEmpty();
        assertThat(TestApp.shared()
                        .render(new Draft(""), PLAIN.groups(Strict.class))
                        .select("[required]"))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "bootstrap3, col-sm-offset-3, col-lg-offset-2",
        "bootstrap4, offset-sm-3, offset-lg-2",
        "bootstrap5, offset-sm-3, offset-lg-2"
    })
    void aHorizontalFormLinesBoxesAndButtonsUpWithItsControls(String pack, String offset, String ownOffset) {
        FormHelper helper = PLAIN.templatePack(pack).layout("email", "news");
        Document alone = render(helper.horizontal());
        Document own = render(helper.horizontal("col-lg-2", "col-lg-8"));

        assertThat(alone.select("label.col-sm-3 + .col-sm-9 > #form_email")).hasSize(1);
        assertThat(alone.select(".col-sm-9." + offset).select("#form_news, button"))
                .hasSize(2);
        assertThat(own.select("label.col-lg-2 + .col-lg-8 > #form_email")).hasSize(1);
        assertThat(own.select(".col-lg-8." + ownOffset).select("#form_news, button"))
                .hasSize(2);
    }

    @Test
    void classesThatAreNotOfTheGridDoNotBreakAHorizontalForm() {
        assertThat(render(TWO.labelClass("fw-bold").horizontal()).select("label.col-sm-3.fw-bold"))
                .hasSize(2);
        assertThat(render(PLAIN.horizontal("col-lg-2", "col-lg-8")
                                .layout(field("email").labelClass("red")))
                        .select("label.col-lg-2.red"))
                .hasSize(1);
    }

    @Test
    void gridClassesDoNotOutlastTheHorizontalStyle() {
        assertThat(render(TWO.horizontal("col-lg-2", "col-lg-8").stacked()).select("[class*=col-]"))
                .isEmpty();
    }

    @Test
    void anInlineFormHasPlaceholdersAndStillShowsErrors() {
        Document page =
                endpoint(PLAIN.inline().layout(row("firstName", "email"))).post("email", "x");

        assertThat(page.select("form.form-inline > .form-group > label.sr-only + input")
                        .eachAttr("placeholder"))
                .containsExactly("First name", "Email");
        assertThat(page.select("#form_email-errors").text()).contains("email address");
    }

    @ParameterizedTest
    @CsvSource({
        "bootstrap3, input-lg, btn-lg, input-sm",
        "bootstrap4, form-control-lg, btn-lg, form-control-sm",
        "bootstrap5, form-control-lg, btn-lg, form-control-sm",
        "uni_form, roomy, roomy, compact"
    })
    void theSizeReachesControlsAndButtonsUnlessTheyHaveTheirOwn(
            String pack, String input, String button, String small) {
        Document page = render(PLAIN.templatePack(pack)
                .size(ControlSize.LARGE)
                .layout(field("email"), field("lastName").size(ControlSize.SMALL)));

        assertThat(page.select("#form_email." + input + ", button." + button + ", #form_lastName." + small))
                .hasSize(3);
    }

    @Test
    void wrappersShowWhatIsRequiredWrongAndRight() {
        FormEndpoint<Member> endpoint = endpoint(PLAIN.layout("firstName", "lastName", "email")
                .wrapperClass("any")
                .requiredClass("must")
                .errorClass("bad")
                .successClass("good"));
        Document page = endpoint.post("firstName", "Ada", "email", "x");

        assertThat(page.select("[id^=div_]").eachAttr("class"))
                .containsExactly(
                        "form-group has-success any must good", "form-group any", "form-group has-error any bad");
        assertThat(endpoint.showing(ADA).get().select(".good, .bad")).isEmpty();
    }

    @Test
    void attributesForAWidgetAddUp() {
        FormHelper helper = TWO.widgetAttributes(Widget.EMAIL, Attributes.NONE.addClass("a"))
                .widgetAttributes(Widget.EMAIL, Attributes.NONE.with("dir", "ltr"));

        assertThat(render(helper).select(".form-control.a[dir=ltr]").eachAttr("name"))
                .containsExactly("email");
    }

    @Test
    void aDroppedFieldLeavesItsRoomToTheOthers() {
        FormHelper helper = PLAIN.layout(
                row("firstName", "lastName", "email").widths(2, 4, 6), fieldset("Plan", row("plan")), field("phone"));
        Document page = render(helper.without("lastName", "plan", "phone"));

        assertThat(page.select(".row > div").eachAttr("class")).containsExactly("col-md-4", "col-md-8");
        assertThat(page.select("fieldset")).isEmpty();
        assertThat(fields(render(helper))).contains("lastName", "plan");
    }

    @Test
    void aFieldOfARowCannotBeRepeatedInItOrBesideItsFormset() {
        record Line(String sku) {}
        record Basket(List<Line> lines) {}
        Basket basket = new Basket(List.of(new Line("A")));
        for (FormHelper helper : List.of(
                PLAIN.layout("lines", "lines[0].sku"),
                PLAIN.layout("lines[0].sku", "lines"),
                PLAIN.layout(formset("lines").rows(row("sku", "sku"))))) {
            assertThatThrownBy(() -> TestApp.shared().render(basket, helper))
                    .hasMessageContaining("names field 'lines[0].sku' twice");
        }
    }

    @Test
    void aMisspeltOrRepeatedNameIsAnError() {
        assertThatThrownBy(() -> render(PLAIN.layout("emial")))
                .isInstanceOf(CrispyException.class)
                .hasMessageStartingWith(
                        "Layout of form 'form' (io.crispyforms.layout.Member) names field 'emial'. Did you mean 'email'? Fields: firstName, ");
        assertThatThrownBy(() -> render(TWO.without("emial"))).hasMessageContaining("Did you mean 'email'?");
        assertThatThrownBy(() -> render(row("email"), div("email"))).hasMessageContaining("names field 'email' twice");
        assertThatThrownBy(() -> render(field("phone"), field("phone.area")))
                .hasMessageContaining("names field 'phone.area' twice");
    }

    @Test
    void theTagsPackWinsOverTheHelpers() {
        Document page = TestApp.shared()
                .page(
                        "<crispy:form model=\"form\" helper=\"${helper}\" pack=\"uni_form\"/>",
                        Map.of("form", ADA, "helper", TWO.templatePack("bootstrap5")));

        assertThat(page.select("form.uniForm .ctrlHolder")).hasSize(2);
        assertThatThrownBy(() -> render(TWO.templatePack("bootstrap6")))
                .hasMessageContaining(
                        "Packs: bootstrap2, bootstrap3, bootstrap4, bootstrap5, foundation, tailwind, uni_form.");
    }

    @Test
    void theTagsHelperIsLaidOverTheClassesOwn() {
        Document page = TestApp.shared()
                .render(
                        new Profile("Ada", ""),
                        PLAIN.cssClass("wide").select("name").wrap(div().id("first")));

        assertThat(page.select("form.form-horizontal.wide[action=/profiles]")
                        .select("#first #form_name, fieldset #form_notes"))
                .hasSize(2);
        assertThat(page.select("button").text()).isEqualTo("Keep");
    }
}

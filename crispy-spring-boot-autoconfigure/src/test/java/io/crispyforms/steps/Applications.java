package io.crispyforms.steps;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.FormFile;
import io.crispyforms.form.Step;
import io.crispyforms.form.Widget;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.TestApp;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Past;
import java.time.LocalDate;
import java.util.List;

/** A form in steps with most kinds of field. */
final class Applications {

    enum Kind {
        PERSON,
        BUSINESS
    }

    record Line(@NotBlank String what, @Min(1) Integer count) {}

    record Address(@NotBlank String street, String city) {}

    @CrispyForm(
            review = true,
            steps = {
                @Step(
                        title = "You",
                        fields = {"name", "kind", "address.city"}),
                @Step(title = "Company", fields = "vat", showWhen = "kind=BUSINESS"),
                @Step(
                        title = "Details",
                        fields = {"born", "note", "address.street", "news", "lines", "photo"})
            })
    record Application(
            @NotBlank String name,
            @NotNull Kind kind,
            @NotBlank String vat,
            @Past @CrispyField(widget = Widget.TEXT) LocalDate born,
            @CrispyField(widget = Widget.TEXTAREA) String note,
            @Valid Address address,
            boolean news,
            List<@Valid Line> lines,
            FormFile photo) {}

    private Applications() {}

    /** An endpoint whose handler saves as an ordinary one does, and refuses one name. */
    static FormEndpoint<Application> endpoint(List<Application> saved) {
        return TestApp.shared().mount(new FormEndpoint<Application>() {}).afterBinding(errors -> {
            if (!errors.hasErrors() && "Taken".equals(errors.getFieldValue("name"))) {
                errors.rejectValue("name", "taken", "That name is taken.");
            }
            if (!errors.hasErrors()) {
                saved.add((Application) errors.getTarget());
            }
        });
    }
}

package io.crispyforms.layout;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.TestApp;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Document;

/** The form that the tests of layouts arrange. */
@CrispyForm
public record Member(
        @NotBlank String firstName,
        String lastName,
        @Email @CrispyField(help = "Work address") String email,
        @CrispyField(widget = Widget.PASSWORD) String password,
        Plan plan,
        Set<Plan> trials,
        boolean news,
        @CrispyField(widget = Widget.HIDDEN) String token,
        @Valid Phone phone) {

    public enum Plan {
        FREE,
        TEAM
    }

    public record Phone(String area, String number) {}

    static final Member ADA = new Member(
            "Ada", "Lovelace", "ada@example.com", null, Plan.TEAM, Set.of(), true, "t-1", new Phone("020", "555"));

    static Document render(FormHelper helper) {
        return TestApp.shared().render(ADA, helper);
    }

    /** Bootstrap 5 has something for every layout object. */
    static Document render(LayoutObject... objects) {
        return render(FormHelper.create().templatePack("bootstrap5").layout(objects));
    }

    static FormEndpoint<Member> endpoint(FormHelper helper) {
        return TestApp.shared().mount(new FormEndpoint<Member>() {}).helper(helper);
    }

    /** The names of the fields on a page, in order. */
    static List<String> fields(Document page) {
        return page.select("input[id], select[id]").eachAttr("name").stream()
                .distinct()
                .toList();
    }
}

package io.crispyforms.demo.search;

import io.crispyforms.form.CrispyChoices;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.ZoneId;
import java.util.List;

@CrispyForm
public record Meeting(
        @NotNull
        @CrispyChoices(
                label = "name",
                search = {"name", "email"})
        Client customer,

        @Size(max = 5) @CrispyChoices(label = "name", search = "name")
        List<Client> guests,

        @NotNull @CrispyField(widget = Widget.SELECT) ZoneId zone) {}

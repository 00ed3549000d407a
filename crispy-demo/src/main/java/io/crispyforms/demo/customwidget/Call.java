package io.crispyforms.demo.customwidget;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import jakarta.validation.constraints.NotNull;
import java.time.LocalTime;
import java.time.ZoneId;

@CrispyForm(rows = "time, zone")
public record Call(
        @NotNull LocalTime time,
        @NotNull @CrispyField(help = "{call.zone.help}") ZoneId zone) {}

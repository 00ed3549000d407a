package io.crispyforms.demo.typing;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.FormHelperProvider;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.FutureOrPresent;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import org.springframework.format.annotation.NumberFormat;

@CrispyForm(rows = {"day, time", "deposit, discount"})
public record Booking(
        @NotNull @FutureOrPresent @CrispyField(widget = Widget.TEXT)
        LocalDate day,

        @CrispyField(widget = Widget.TEXT) LocalTime time,

        @DecimalMin("1000") @NumberFormat(style = NumberFormat.Style.CURRENCY)
        BigDecimal deposit,

        @NumberFormat(style = NumberFormat.Style.PERCENT) BigDecimal discount,

        @Size(max = 140) @CrispyField(widget = Widget.TEXTAREA)
        String note,

        @Size(min = 8) String password)
        implements FormHelperProvider {
    @Override
    public FormHelper helper(FormHelper defaults) {
        return defaults.characterCount(true).revealPassword(true).novalidate(true);
    }
}

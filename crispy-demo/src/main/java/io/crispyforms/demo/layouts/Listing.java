package io.crispyforms.demo.layouts;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.FormHelperProvider;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Set;

@CrispyForm
public record Listing(
        @NotBlank String title,
        @CrispyField(readOnly = true) String reference,
        String handle,
        @PositiveOrZero Integer weight,
        @PositiveOrZero Integer price,
        String coupon,
        Condition condition,
        Set<Delivery> delivery,
        boolean featured,
        String street,
        String postcode,
        String city,
        @Positive Integer width,
        @Positive Integer depth,
        @Valid Phone phone,
        List<@Size(max = 20) String> tags,
        String brand,
        String keywords,
        String note)
        implements FormHelperProvider {

    public enum Condition {
        NEW,
        USED
    }

    public enum Delivery {
        POST,
        PICKUP
    }

    public record Phone(
            @Size(max = 5) String area, @Size(max = 12) String number) {}

    @Override
    public FormHelper helper(FormHelper defaults) {
        return defaults.layout(ListingLayout.LAYOUT);
    }
}

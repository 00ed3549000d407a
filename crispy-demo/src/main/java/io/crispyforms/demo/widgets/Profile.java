package io.crispyforms.demo.widgets;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Range;
import io.crispyforms.form.Widget;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.net.URI;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.Set;
import java.util.UUID;
import org.springframework.web.multipart.MultipartFile;

@CrispyForm(
        rows = {
            "name, email",
            "password, phone",
            "website, search",
            "about",
            "children, height, volume",
            "birthday, alarm",
            "meeting, cardExpiry",
            "country, newsletter",
            "shirt, interests",
            "color, photo",
            "budget"
        })
public record Profile(
        @NotBlank @Size(max = 80) String name,
        @Email String email,
        @Size(min = 8) String password,
        @CrispyField(widget = Widget.TEL) String phone,
        URI website,
        @CrispyField(widget = Widget.SEARCH) String search,

        @CrispyField(widget = Widget.TEXTAREA) @Size(max = 500)
        String about,

        @Min(0) @Max(20) Integer children,
        @Positive @Digits(integer = 1, fraction = 2) BigDecimal height,
        @CrispyField(widget = Widget.RANGE) @Min(0) @Max(11) Integer volume,
        @Past LocalDate birthday,
        LocalTime alarm,
        LocalDateTime meeting,
        YearMonth cardExpiry,
        @CrispyField(choices = Countries.class) String country,
        Boolean newsletter,
        @CrispyField(widget = Widget.RADIO) @NotNull Shirt shirt,
        @CrispyField(widget = Widget.CHECKBOXES) Set<Interest> interests,
        @CrispyField(widget = Widget.COLOR) String color,
        MultipartFile photo,
        @Min(0) @Max(500) Range<Integer> budget,
        boolean visible,
        @CrispyField(widget = Widget.HIDDEN) UUID invitation) {

    public enum Shirt {
        SMALL,
        MEDIUM,
        LARGE
    }

    public enum Interest {
        BOOKS,
        MUSIC,
        TRAVEL
    }
}

package io.crispyforms.small;

import io.crispyforms.form.CrispyForm;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.PostMapping;

/** The application whose start-up is measured: a controller and two forms, in a package of their own. */
@SpringBootApplication
@Controller
public class SmallApplication {

    public enum Plan {
        FREE,
        TEAM
    }

    @CrispyForm(rows = "firstName, lastName")
    public record Signup(
            @NotBlank String firstName,
            @NotBlank String lastName,
            @Email String email,
            @NotNull Plan plan,
            @AssertTrue boolean terms) {}

    public record Line(@NotBlank String product, @Min(1) int quantity, BigDecimal price) {}

    @CrispyForm
    public record Order(@NotBlank String customer, LocalDate delivery, List<@Valid Line> lines) {}

    @PostMapping("/signup")
    String signup(@Valid Signup signup, BindingResult errors) {
        return "signup";
    }

    @PostMapping("/order")
    String order(@Valid Order order, BindingResult errors) {
        return "order";
    }
}

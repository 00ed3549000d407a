package io.crispyforms.pack;

import io.crispyforms.form.Choice;
import io.crispyforms.form.ChoiceContext;
import io.crispyforms.form.ChoiceProvider;
import io.crispyforms.form.CrispyChoices;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyFile;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.FormFile;
import io.crispyforms.form.Range;
import io.crispyforms.form.SearchableChoices;
import io.crispyforms.form.Widget;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.springframework.web.multipart.MultipartFile;

/** A form with a field for every widget, and every kind of nesting. */
@CrispyForm
public record Specimen(
        @NotBlank @Size(max = 40) String name,

        @Email @CrispyField(help = "We send one confirmation.")
        String email,

        @CrispyField(widget = Widget.PASSWORD) String password,
        @CrispyField(widget = Widget.URL) String website,
        @CrispyField(widget = Widget.TEL) String phone,
        @CrispyField(widget = Widget.SEARCH) String search,

        @CrispyField(widget = Widget.TEXTAREA, help = "A few lines.")
        String notes,

        @CrispyField(widget = Widget.COLOR) String colour,
        @Min(1) @Max(99) Integer seats,
        @Digits(integer = 6, fraction = 2) BigDecimal price,
        @Min(0) @Max(10) @CrispyField(widget = Widget.RANGE) Integer volume,
        LocalDate day,
        LocalTime time,
        LocalDateTime start,
        YearMonth month,

        @AssertTrue @CrispyField(help = "You can leave at any time.")
        boolean terms,

        boolean news,
        @NotNull Plan plan,
        @CrispyField(choices = Cities.class) String city,

        @NotNull @CrispyField(widget = Widget.RADIO, help = "Change it later.")
        Plan support,

        @CrispyField(widget = Widget.RADIO, choices = Cities.class)
        String office,

        @NotEmpty @CrispyField(widget = Widget.CHECKBOXES) Set<Plan> offers,
        @CrispyField(widget = Widget.SELECT) Set<Plan> trials,
        MultipartFile photo,
        List<MultipartFile> papers,
        @CrispyField(widget = Widget.HIDDEN) String token,
        @CrispyField(readOnly = true) String reference,
        @Min(18) @Max(99) @CrispyField(help = "In years.") Range<Integer> age,
        Range<LocalDate> stay,
        @Valid Address address,
        @Valid @CrispyField(help = "One for each product.") List<Line> lines,
        List<String> tags,
        @CrispyField(help = "One for each language.") Map<String, @NotBlank String> titles,
        Optional<String> nick,
        byte[] logo,
        @CrispyField(widget = Widget.TEXT) LocalDate due,
        @CrispyField(showWhen = "plan=TEAM") String team,

        @CrispyChoices(values = {"S", "M"}) @CrispyField(blankOption = false)
        String size,

        @CrispyField(choices = FoundCities.class, help = "Type to search.")
        String home,

        @CrispyField(choices = FoundCities.class) List<String> visited,

        @NotNull @CrispyFile(accept = "image/*", maxSize = "500KB")
        FormFile portrait,

        List<FormFile> letters) {

    public enum Plan {
        FREE,
        TEAM,
        ENTERPRISE
    }

    public record Address(@NotBlank String street, String zip) {}

    public record Line(
            @CrispyField(key = true) Long id,
            @NotBlank String sku,
            @Min(1) Integer quantity,
            Plan plan,
            boolean gift) {}

    public static class Cities implements ChoiceProvider {
        @Override
        public List<Choice> choices(ChoiceContext context) {
            return List.of(
                    Choice.of("ber", "Berlin").group("Europe"),
                    Choice.of("osl", "Oslo").group("Europe").disabled(true),
                    Choice.of("lim", "Lima").group("America"));
        }
    }

    public static class FoundCities extends Cities implements SearchableChoices {
        @Override
        public List<Choice> search(String text, int limit, ChoiceContext context) {
            return choices(context);
        }

        @Override
        public List<Choice> find(List<String> ids, ChoiceContext context) {
            return choices(context).stream()
                    .filter(choice -> ids.contains(choice.value()))
                    .toList();
        }
    }

    static Specimen filled() {
        LocalDate day = LocalDate.of(2030, 5, 17);
        return new Specimen(
                "Ada Lovelace",
                "ada@example.com",
                "secret",
                "https://example.com",
                "555 0100",
                "engines",
                "First line\nSecond line",
                "#336699",
                4,
                new BigDecimal("19.50"),
                7,
                day,
                LocalTime.of(9, 30),
                day.atTime(9, 30),
                YearMonth.of(2030, 5),
                true,
                false,
                Plan.TEAM,
                "ber",
                Plan.FREE,
                "lim",
                EnumSet.of(Plan.FREE, Plan.TEAM),
                EnumSet.of(Plan.TEAM),
                null,
                List.of(),
                "t-1",
                "R-1815",
                new Range<>(30, 60),
                new Range<>(day, day.plusDays(3)),
                new Address("12 St James's Square", "SW1"),
                List.of(new Line(1L, "A-1", 2, Plan.FREE, true), new Line(2L, "B-2", 1, null, false)),
                List.of("maths", "poetry"),
                new TreeMap<>(Map.of("en", "Notes", "pt-BR", "Notas")),
                Optional.of("Ada"),
                null,
                day,
                "Engines",
                "M",
                "ber",
                List.of("ber", "lim"),
                FormFile.stored("ada.svg", "data:image/svg+xml,%3Csvg%20xmlns='http://www.w3.org/2000/svg'/%3E"),
                List.of(FormFile.stored("To Babbage.pdf", "/letters/1"), FormFile.stored("Draft.txt", null)));
    }
}

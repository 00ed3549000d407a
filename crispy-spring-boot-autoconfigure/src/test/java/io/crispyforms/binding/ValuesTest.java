package io.crispyforms.binding;

import static io.crispyforms.binding.BindingApp.*;
import static io.crispyforms.layout.Layouts.*;
import static org.assertj.core.api.Assertions.*;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.*;

import io.crispyforms.binding.EveryType.Size;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.propertyeditors.StringTrimmerEditor;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.web.multipart.MultipartFile;

/** What each kind of control posts, and what that binds to. */
class ValuesTest {

    @CrispyForm
    record Times(LocalDate date, Date utilDate, Instant instant, OffsetDateTime offset, LocalTime time) {}

    @CrispyForm
    record Numbers(
            BigDecimal price,
            Double weight,
            Long id,
            int count,

            @NumberFormat @CrispyField(widget = Widget.NUMBER)
            BigDecimal rate) {}

    @CrispyForm
    record Texts(
            @NotNull String name,
            @jakarta.validation.constraints.Size(min = 3) String nickname,

            @jakarta.validation.constraints.Size(max = 3) @CrispyField(widget = Widget.TEXTAREA)
            String notes,

            String password,
            List<String> tags,
            Sku sku) {}

    @CrispyForm
    @lombok.Data
    public static class Settings {
        String name = "Ada";
        boolean news = true;
        Boolean consent;
        EnumSet<Size> sizes = EnumSet.of(Size.SMALL);
    }

    @CrispyForm
    record Switches(
            boolean news,
            Boolean consent,
            @CrispyField(widget = Widget.CHECKBOX) Boolean box,
            List<Size> sizes) {}

    record Address(@NotBlank String city, Integer zip, boolean primary) {}

    @CrispyForm
    record Customer(String name, @Valid Address address) {}

    @CrispyForm
    record Upload(String title, MultipartFile file) {}

    @Test
    void aDateIsShownInTheWireFormatWithItsCentury() {
        Document page = APP.mount(new FormEndpoint<Times>() {})
                .showing(new Times(LocalDate.of(1985, 3, 4), null, null, null, LocalTime.of(9, 5, 7)))
                .get(Locale.US);

        assertThat(page.select("input[type=date]").val()).isEqualTo("1985-03-04");
        assertThat(page.select("input[type=time]").val()).isEqualTo("09:05:07");
    }

    @Test
    void instantsAreReadAndShownInTheTimeZoneOfTheRequest() {
        FormEndpoint<Times> form = APP.mount(new FormEndpoint<Times>() {});
        String local = "2025-07-01T12:00";

        Document page = APP.parse(post(form.path())
                .cookie(region("de-DE", "Europe/Berlin"))
                .param("utilDate", local)
                .param("instant", local)
                .param("offset", local));

        Instant instant = Instant.parse("2025-07-01T10:00:00Z");
        assertThat(form.bound())
                .isEqualTo(new Times(null, Date.from(instant), instant, instant.atOffset(ZoneOffset.ofHours(2)), null));
        assertThat(shown(page, "instant")).isEqualTo(local);
    }

    @Test
    void aTimeThatTheClocksSkipIsRefusedAndStaysInItsControl() {
        FormEndpoint<Times> form = APP.mount(new FormEndpoint<Times>() {});

        Document page = APP.parse(
                post(form.path()).cookie(region("en", "Europe/Berlin")).param("instant", "2025-03-30T02:30"));

        assertThat(summary(page))
                .containsExactly("Instant: That time does not exist, because the clocks go forward on that day.");
        assertThat(page.select("[name=instant][type=datetime-local]").val()).isEqualTo("2025-03-30T02:30");
    }

    @Test
    void anEditedTimeWinsOverTheExactValueThatThePageCarried() {
        FormEndpoint<Times> form = APP.mount(new FormEndpoint<Times>() {})
                .showing(new Times(null, null, null, null, LocalTime.of(9, 5, 7, 1)));

        form.post(Submission.of(form.get()).set("time", "10:00"));

        assertThat(form.bound().time()).isEqualTo(LocalTime.of(10, 0));
    }

    @Test
    void aLoadedDateThatIsATimestampKeepsItsNanoseconds() {
        Date stored = java.sql.Timestamp.from(Instant.parse("2025-07-01T10:00:00.123456789Z"));
        FormEndpoint<Times> form =
                APP.mount(new FormEndpoint<Times>() {}).preload(() -> new Times(null, stored, null, null, null));

        form.post(Submission.of(form.get()));

        assertThat(form.bound().utilDate()).isSameAs(stored);
    }

    @Test
    void aNumberControlIsReadInTheWireFormatInGerman() {
        FormEndpoint<Numbers> form = APP.mount(new FormEndpoint<Numbers>() {});

        Document page = form.post(
                Submission.of("price", "1234.5670", "weight", "1e21", "id", "9007199254740993", "rate", "1.5"),
                Locale.GERMANY);

        assertThat(form.bound())
                .isEqualTo(new Numbers(new BigDecimal("1234.5670"), 1e21, 9007199254740993L, 0, new BigDecimal("1.5")));
        assertThat(page.select("input[type=number]").eachAttr("value"))
                .containsExactly("1234.5670", "1000000000000000000000", "9007199254740993", "0", "1.5");
    }

    @Test
    void aRefusedNumberStaysInANumberControlUnlessThatWouldDiscardIt() {
        Document page = APP.mount(new FormEndpoint<Numbers>() {}).post("id", "1.5", "price", "1,5");

        assertThat(page.select("[name=id][type=number]").val()).isEqualTo("1.5");
        assertThat(page.select("[name=price][type=text]").val()).isEqualTo("1,5");
    }

    @Test
    void aGermanThousandIsNotTakenForOne() {
        assertThat(summary(APP.mount(new FormEndpoint<Numbers>() {}).post("id", "1.000")))
                .containsExactly("Id: Enter a whole number.");
    }

    @Test
    void aLoadedNaNSurvivesButCannotBePosted() {
        FormEndpoint<Numbers> form =
                APP.mount(new FormEndpoint<Numbers>() {}).preload(() -> new Numbers(null, Double.NaN, null, 0, null));
        Submission untouched = Submission.of(form.get());
        form.post(untouched);
        assertThat(form.bound().weight()).isNaN();

        form.preload(null).post(untouched);
        assertThat(codes(form.result())).containsExactly("weight: typeMismatch");
    }

    @Test
    void aBlankPrimitiveAsksForANumber() {
        assertThat(summary(APP.mount(new FormEndpoint<Numbers>() {}).post("count", "")))
                .containsExactly("Count: Enter a whole number.");
    }

    @Test
    void blankTextIsNullSoThatNotNullFailsAndAnOptionalSizePasses() {
        FormEndpoint<Texts> form = APP.mount(new FormEndpoint<Texts>() {});

        form.post("name", " \t\u00A0", "nickname", "");

        assertThat(codes(form.result())).containsExactly("name: NotNull");
    }

    @Test
    void textIsStrippedButAPasswordIsNot() {
        FormEndpoint<Texts> form = APP.mount(new FormEndpoint<Texts>() {});

        Document page = form.post("name", "\u00A0 Ada L. ", "password", " secret ");

        assertThat(form.bound().name()).isEqualTo("Ada L.");
        assertThat(form.bound().password()).isEqualTo(" secret ");
        assertThat(page.html()).doesNotContain("secret");
    }

    @Test
    void aBlankPasswordKeepsTheLoadedOne() {
        FormEndpoint<Texts> form = APP.mount(new FormEndpoint<Texts>() {})
                .preload(() -> new Texts("Ada", null, null, "secret", List.of(), null));

        form.post(Submission.of(form.get()));

        assertThat(form.bound().password()).isEqualTo("secret");
    }

    @Test
    void aLineEndCountsAsOneCharacterAsItDoesForMaxlength() {
        FormEndpoint<Texts> form = APP.mount(new FormEndpoint<Texts>() {});

        form.post("name", "Ada", "notes", "a\r\nb");

        assertThat(form.bound().notes()).isEqualTo("a\nb");
        assertThat(form.result().hasErrors()).isFalse();
    }

    @Test
    void aStringEditorChangesNeitherBlanksNorLineEnds() {
        FormEndpoint<Texts> form = APP.mount(new FormEndpoint<Texts>() {})
                .initBinder(binder -> binder.registerCustomEditor(String.class, new StringTrimmerEditor("-", false)));

        form.post("name", "A-da", "nickname", " ", "notes", "a\r\nb");

        assertThat(form.bound()).isEqualTo(new Texts("Ada", null, "a\nb", null, List.of(), null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tags", "tags[]", "tags[0]"})
    void aCommaNeverSplitsAValue(String name) {
        FormEndpoint<Texts> form = APP.mount(new FormEndpoint<Texts>() {});

        form.post(name, "a,b");

        assertThat(form.bound().tags()).containsExactly("a,b");
    }

    @Test
    void theApplicationsConvertersPrintAndRead() {
        FormEndpoint<Texts> form = APP.mount(new FormEndpoint<Texts>() {})
                .showing(new Texts("Ada", null, null, null, List.of(), new Sku("7")));
        Document page = form.get();

        form.post(Submission.of(page));

        assertThat(shown(page, "sku")).isEqualTo("SKU-7");
        assertThat(form.bound().sku()).isEqualTo(new Sku("7"));
        assertThat(summary(form.post("name", "Ada", "sku", "7"))).containsExactly("Sku: Enter a valid value.");
    }

    @Test
    void anUntickedBoxIsFalseAndAnEmptiedSelectIsEmpty() {
        FormEndpoint<Settings> form = APP.mount(new FormEndpoint<Settings>() {});

        form.post(Submission.of(form.get()).remove("news").remove("sizes"));

        assertThat(form.bound().isNews()).isFalse();
        assertThat(form.bound().getSizes()).isEqualTo(EnumSet.noneOf(Size.class));
        assertThat(form.bound().getConsent()).isNull();
    }

    @Test
    void aRecordNeedsNoMarkerForAnUntickedBox() {
        FormEndpoint<Switches> form = APP.mount(new FormEndpoint<Switches>() {});

        form.post();

        assertThat(form.result().hasErrors()).isFalse();
        assertThat(form.bound()).isEqualTo(new Switches(false, null, null, List.of()));
    }

    @Test
    void aBooleanBoxThatWasTickedBecomesFalseNotNull() {
        FormEndpoint<Switches> form =
                APP.mount(new FormEndpoint<Switches>() {}).showing(new Switches(true, null, true, List.of()));

        form.post(Submission.of(form.get()).remove("box"));

        assertThat(form.bound().box()).isFalse();
    }

    @Test
    void springsDefaultParameterStandsInForAMissingOne() {
        FormEndpoint<Settings> form = APP.mount(new FormEndpoint<Settings>() {});

        form.post("!name", "Nobody", "!consent", "false", "consent", "true");

        assertThat(form.bound().getName()).isEqualTo("Nobody");
        assertThat(form.bound().getConsent()).isTrue();
    }

    @Test
    void aFieldThatIsLeftOutOrDisabledKeepsItsValue() {
        FormEndpoint<Settings> form = APP.mount(new FormEndpoint<Settings>() {})
                .helper(FormHelper.create()
                        .layout(
                                field("consent"),
                                field("news").disabled(true),
                                field("sizes").disabled(true)));

        form.post(Submission.of(form.get()));

        assertThat(form.bound()).isEqualTo(new Settings());
    }

    @Test
    void aFileFieldWithNoNewFileKeepsTheOldOne() {
        MultipartFile old = new MockMultipartFile("file", "old.txt", null, new byte[] {1});
        FormEndpoint<Upload> form = APP.mount(new FormEndpoint<Upload>() {}).preload(() -> new Upload("Old", old));

        APP.html(multipart(form.path())
                .file(new MockMultipartFile("file", "", null, new byte[0]))
                .param("title", "New"));
        assertThat(form.bound()).isEqualTo(new Upload("New", old));

        APP.html(multipart(form.path()).file(new MockMultipartFile("file", "empty.txt", null, new byte[0])));
        assertThat(form.bound().file().getOriginalFilename()).isEqualTo("empty.txt");
    }

    @Test
    void anOptionalObjectLeftBlankStaysNullAndOneThatIsBegunIsValidated() {
        FormEndpoint<Customer> form = APP.mount(new FormEndpoint<Customer>() {});
        form.post(Submission.of(form.get()));
        assertThat(form.bound()).isEqualTo(new Customer(null, null));
        assertThat(form.result().hasErrors()).isFalse();

        form.post(Submission.of(form.get()).set("address.zip", "1234"));
        assertThat(codes(form.result())).containsExactly("address.city: NotBlank");
    }

    @Test
    void aLoadedOptionalObjectIsRemovedByEmptyingIt() {
        FormEndpoint<Customer> form = APP.mount(new FormEndpoint<Customer>() {})
                .preload(() -> new Customer("Ada", new Address("Bonn", 1, false)));

        form.post(Submission.of(form.get()).set("address.city", "").set("address.zip", ""));

        assertThat(form.bound()).isEqualTo(new Customer("Ada", null));
    }
}

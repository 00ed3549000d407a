package io.crispyforms.binding;

import static io.crispyforms.binding.BindingApp.APP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Headless;
import io.crispyforms.support.Submission;
import jakarta.servlet.http.Cookie;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriver;

/** The first promise: a form that is submitted untouched binds to the values that it was rendered from. */
class RoundTripTest {

    private static final List<String> REGIONS = List.of(
            "en-US/America/New_York",
            "de-DE/Europe/Berlin",
            "tr-TR/Europe/Istanbul",
            "ar-EG/Africa/Cairo",
            "fr-FR/UTC",
            "hi-IN/Asia/Kolkata",
            "ja-JP/Asia/Tokyo",
            "de-CH/Europe/Zurich");

    private static final int SEEDS = 12;

    static Stream<Arguments> forms() {
        return Stream.of(
                Arguments.of(EveryType.AsRecord.class, APP.mount(new FormEndpoint<EveryType.AsRecord>() {})),
                Arguments.of(EveryType.AsBean.class, APP.mount(new FormEndpoint<EveryType.AsBean>() {})),
                Arguments.of(
                        EveryType.NestedInRecord.class, APP.mount(new FormEndpoint<EveryType.NestedInRecord>() {})),
                Arguments.of(EveryType.NestedInBean.class, APP.mount(new FormEndpoint<EveryType.NestedInBean>() {})));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("forms")
    <T> void everyValueComesBackInEveryRegion(Class<T> type, FormEndpoint<T> form) {
        for (int seed = 0; seed < SEEDS * REGIONS.size(); seed++) {
            Cookie region = region(seed);
            form.showing(RandomForms.of(type, seed));

            Submission untouched = Submission.of(APP.parse(get(form.path()).cookie(region)));
            Document again =
                    APP.parse(post(form.path()).params(untouched.parameters()).cookie(region));
            assertCameBack(type, form, seed);

            // The page that answers a POST holds the same values, as it must after an error in another field.
            APP.parse(
                    post(form.path()).params(Submission.of(again).parameters()).cookie(region));
            assertCameBack(type, form, seed);
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("forms")
    <T> void aLoadedFormIsLeftAsItWas(Class<T> type, FormEndpoint<T> form) {
        for (int seed = 0; seed < 3 * REGIONS.size(); seed++) {
            int fixed = seed;
            form.preload(() -> RandomForms.of(type, fixed));

            Submission untouched = Submission.of(APP.parse(get(form.path()).cookie(region(seed))));
            APP.parse(post(form.path()).params(untouched.parameters()).cookie(region(seed)));

            assertCameBack(type, form, seed);
        }
    }

    /** The browser's own checks stay on, so it also shows that no control refuses the value that it was given. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("forms")
    <T> void everyValueComesBackFromABrowser(Class<T> type, FormEndpoint<T> form) {
        WebDriver.Options cookies = Headless.open(form.url()).manage();
        try {
            for (int seed = 0; seed < 4; seed++) {
                cookies.addCookie(new org.openqa.selenium.Cookie(
                        BindingApp.REGION_COOKIE, region(seed).getValue()));
                Headless.open(form.showing(RandomForms.of(type, seed)).url());
                assertThat(
                                (List<?>)
                                        Headless.driver()
                                                .executeScript(
                                                        "return [...document.querySelectorAll('input:invalid')].map(input => input.outerHTML)"))
                        .isEmpty();

                Headless.clickAndLoad(By.cssSelector("[type=submit]"));

                assertCameBack(type, form, seed);
            }
        } finally {
            cookies.deleteAllCookies();
        }
    }

    private static Cookie region(int seed) {
        return new Cookie(BindingApp.REGION_COOKIE, REGIONS.get(seed % REGIONS.size()));
    }

    private static <T> void assertCameBack(Class<T> type, FormEndpoint<T> form, int seed) {
        String where = "seed " + seed + " in " + region(seed).getValue();
        assertThat(form.result().getAllErrors()).as(where).isEmpty();
        Map<String, Object> bound = RandomForms.flatten(form.bound());
        RandomForms.flatten(RandomForms.of(type, seed))
                .forEach((path, value) ->
                        assertThat(bound.get(path)).as("%s, %s", path, where).isEqualTo(value));
    }
}

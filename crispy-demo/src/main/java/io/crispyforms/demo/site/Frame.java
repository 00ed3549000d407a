package io.crispyforms.demo.site;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriComponentsBuilder;

/**
 * What the frame shows for one request.
 *
 * @param example null on a page that is no example
 * @param query the request's query, which the switches keep
 */
public record Frame(@Nullable Example example, @Nullable String query) {

    static final List<String> PACKS =
            List.of("bootstrap3", "bootstrap4", "bootstrap5", "tailwind", "foundation", "bootstrap2", "uni_form");

    public List<String> packs() {
        return PACKS;
    }

    public List<Locale> languages() {
        return List.of(Locale.ENGLISH, Locale.GERMAN);
    }

    public List<Example> examples() {
        return List.of(Example.values());
    }

    /** A link to this page with one parameter changed. */
    public String with(String name, String value) {
        return UriComponentsBuilder.newInstance()
                .query(query)
                .replaceQueryParam(name, value)
                .build()
                .toUriString();
    }
}

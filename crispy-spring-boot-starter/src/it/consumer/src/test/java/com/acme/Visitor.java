package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Goes through the sign-up over HTTP: shown, rejected with its errors, corrected, accepted. */
final class Visitor {

    private Visitor() {}

    static void signUp(String site) throws IOException {
        Connection session = Jsoup.newSession().ignoreContentType(true);
        Document shown = session.newRequest(site + "/signup").get();
        assertThat(shown.select(".row [name]").eachAttr("name")).containsExactly("firstName", "lastName");
        assertThat(shown.select("[aria-invalid]")).isEmpty();
        assertThat(shown.select("link, script")).hasSizeGreaterThan(3);
        for (String asset : shown.select("link, script").stream()
                .map(tag -> tag.absUrl(tag.nameIs("link") ? "href" : "src"))
                .toList()) {
            assertThat(session.newRequest(asset).execute().body()).isNotBlank();
        }

        shown.expectFirst("#signup_firstName").val("Ada");
        shown.expectFirst("#signup_email").val("ada");
        Document rejected = shown.expectForm("form").submit().post();
        assertThat(rejected.select("[aria-invalid]").eachAttr("name"))
                .containsExactly("lastName", "email", "plan", "terms");
        assertThat(rejected.select("[role=alert] a")).hasSize(4);
        assertThat(rejected.expectFirst("#signup_firstName").val()).isEqualTo("Ada");

        rejected.expectFirst("#signup_lastName").val("Lovelace");
        rejected.expectFirst("#signup_email").val("ada@example.com");
        rejected.select("option").removeAttr("selected").select("[value=TEAM]").attr("selected", "");
        rejected.expectFirst("#signup_terms").attr("checked", "");
        assertThat(rejected.expectForm("form").submit().post().text()).isEqualTo("Welcome");
    }
}

package com.example.books;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.test.context.SpringBootTest;

/** What the tutorial says that its reader will see. The Kotlin project runs this test too. */
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT, properties = "server.address=127.0.0.1")
class TutorialTest {
    @Test
    void aBookIsRefusedAndThenStored(@Value("${local.server.port}") int port) throws IOException {
        Document page = Jsoup.newSession()
                .header("Accept-Language", "en")
                .newRequest("http://127.0.0.1:" + port)
                .get();
        assertThat(page.select("option").eachText()).endsWith("Jules Verne", "Mary Shelley");
        assertThat(page.select("label[for=bookForm_published]").text()).isEqualTo("First published");
        assertThat(page.select("[required]").eachAttr("name")).containsExactly("title", "author");

        page.expectFirst("[name=title]").val("   ");
        page.select("option").removeAttr("selected").select("[value=1]").attr("selected", "");
        page.expectFirst("[name=published]").val("1818-01-01");
        page = page.expectForm("form").submit().post();
        assertThat(page.select("#bookForm_title-errors").text()).isEqualTo("Fill in this field.");
        assertThat(page.select("option[selected]").text()).isEqualTo("Mary Shelley");

        page.expectFirst("[name=title]").val("Frankenstein");
        page = page.expectForm("form").submit().post();
        assertThat(page.select("section > ul li").eachText()).containsExactly("Frankenstein, by Mary Shelley");
    }
}

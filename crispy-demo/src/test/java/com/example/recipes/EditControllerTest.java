package com.example.recipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors.csrf;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.model;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.redirectedUrl;

import io.crispyforms.support.Submission;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.web.servlet.MockMvc;

@RecipeTest
class EditControllerTest {
    @Autowired
    MockMvc mvc;

    @Autowired
    Articles articles;

    private Long id;

    @BeforeEach
    void store() {
        articles.deleteAll();
        Article article = new Article();
        article.setTitle("Old");
        id = articles.save(article).getId();
    }

    @Test
    void aBlankTitleIsRefused() throws Exception {
        String html = mvc.perform(post("/articles/" + id).param("title", " ").with(csrf()))
                .andExpect(model().attributeHasFieldErrorCode("article", "title", "NotBlank"))
                .andReturn()
                .getResponse()
                .getContentAsString();

        assertThat(Jsoup.parse(html).select("#article_title-errors").text()).isEqualTo("Fill in this field.");
    }

    @Test
    void onlyTheFieldsAreSaved() throws Exception {
        mvc.perform(post("/articles/" + id)
                        .param("title", "New")
                        .param("approved", "true")
                        .with(csrf()))
                .andExpect(redirectedUrl("/articles"));

        Article saved = articles.findById(id).orElseThrow();
        assertThat(saved.getTitle()).isEqualTo("New");
        assertThat(saved.isApproved()).isFalse();
    }

    @Test
    void aPostFromAnOlderPageIsRefused() throws Exception {
        Submission older =
                Submission.of(page("/articles/" + id)).set("title", "Mine").remove("_csrf");
        mvc.perform(post("/articles/" + id).param("title", "Theirs").with(csrf()));

        mvc.perform(post("/articles/" + id).params(older.parameters()).with(csrf()))
                .andExpect(model().attributeHasErrors("article"));

        assertThat(articles.findById(id).orElseThrow().getTitle()).isEqualTo("Theirs");
    }

    @Test
    void theFilterStaysInTheFormAndInTheLinksToOtherPages() throws Exception {
        for (String title : List.of("Older", "Oldest", "New")) {
            Article article = new Article();
            article.setTitle(title);
            articles.save(article);
        }

        Document found = page("/articles?words=old&size=2");

        assertThat(found.select("section > p")).hasSize(2);
        assertThat(found.select("form[method=get] [name=words]").val()).isEqualTo("old");
        assertThat(found.select("nav a").eachAttr("href")).isNotEmpty().allMatch(link -> link.contains("words=old"));
        assertThat(page("/articles").select("section > p")).hasSize(4);
    }

    private Document page(String url) throws Exception {
        return Jsoup.parse(mvc.perform(get(url)).andReturn().getResponse().getContentAsString());
    }
}

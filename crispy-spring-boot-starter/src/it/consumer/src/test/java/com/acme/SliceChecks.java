package com.acme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.model;

import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.web.servlet.MockMvc;

/** What must hold in a {@code @WebMvcTest}. That annotation moved in Boot 4, so a subclass for each Boot carries it. */
abstract class SliceChecks {

    @Test
    void theSliceBindsAndRendersTheForm(@Autowired MockMvc mvc) throws Exception {
        String html = mvc.perform(post("/signup").param("firstName", " Ada ").param("plan", "GOLD"))
                .andExpect(model().attribute("signup", new Signup("Ada", null, null, null, false)))
                .andExpect(model().attributeHasFieldErrorCode("signup", "plan", "typeMismatch"))
                .andReturn()
                .getResponse()
                .getContentAsString();

        assertThat(Jsoup.parse(html).expectFirst("#signup_plan-errors").text())
                .isEqualTo("Choose one of the options offered.");
    }
}

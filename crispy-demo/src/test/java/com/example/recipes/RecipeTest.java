package com.example.recipes;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.springframework.boot.test.autoconfigure.web.servlet.AutoConfigureMockMvc;
import org.springframework.boot.test.context.SpringBootTest;

/** Starts the recipes' application, with none of the demo's settings. */
@Retention(RetentionPolicy.RUNTIME)
@AutoConfigureMockMvc
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {
            "spring.config.name=none",
            "server.address=127.0.0.1",
            "server.shutdown=immediate",
            "logging.level.root=error",
            "spring.main.banner-mode=off",
            "spring.sql.init.mode=never",
            "spring.thymeleaf.prefix=classpath:/templates/recipes/",
            "crispy.template-pack=tailwind",
            "photos=target/photos"
        })
@interface RecipeTest {}

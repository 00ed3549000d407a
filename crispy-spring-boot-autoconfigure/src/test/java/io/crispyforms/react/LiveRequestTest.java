package io.crispyforms.react;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import lombok.Data;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.aop.Advisor;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Role;
import org.springframework.http.ResponseEntity;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockHttpSession;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.authorization.method.AuthorizationManagerBeforeMethodInterceptor;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.SessionAttributes;

/** A live request is a new way in. It must get no further than a submit, and change nothing. */
class LiveRequestTest {
    private static final AtomicInteger BODIES = new AtomicInteger();
    private static TestApp app;

    @Data
    public static class Address {
        private String city = "Leeds";
    }

    @CrispyForm(live = true, exclude = "history")
    @Data
    public static class Profile {
        @Size(max = 5)
        private String name = "Ada";

        private final Address address = new Address();
        private final List<Address> others = new ArrayList<>(List.of(new Address()));
        private List<String> history = new ArrayList<>();

        public void setName(String name) {
            history.add(name);
            this.name = name;
        }
    }

    @CrispyForm
    public record Quiet(String name) {}

    @Controller
    @SessionAttributes({"profile", "address"})
    public static class Profiles {
        @ModelAttribute
        Profile profile() {
            return new Profile();
        }

        @PostMapping("/profiles/{owner}")
        @PreAuthorize("#owner == authentication.name")
        @ResponseBody
        public int save(
                @ModelAttribute("address") Address address,
                @Valid Profile profile,
                BindingResult errors,
                @PathVariable String owner) {
            return BODIES.incrementAndGet();
        }

        @PostMapping("/quiet")
        @ResponseBody
        public int quiet(Quiet quiet) {
            return BODIES.incrementAndGet();
        }

        @PostMapping("/delete")
        @ResponseBody
        public int delete() {
            return BODIES.incrementAndGet();
        }

        @ExceptionHandler(AccessDeniedException.class)
        ResponseEntity<String> denied() {
            return ResponseEntity.status(403).build();
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class Security {
        @Bean
        @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
        static Advisor preAuthorize() {
            return AuthorizationManagerBeforeMethodInterceptor.preAuthorize();
        }
    }

    private final MockHttpSession session = new MockHttpSession();

    @BeforeAll
    static void start() {
        app = TestApp.start(Profiles.class, Security.class);
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @BeforeEach
    void signIn() {
        SecurityContextHolder.getContext().setAuthentication(new TestingAuthenticationToken("ada", "", "USER"));
        session.setAttribute("profile", new Profile());
        session.setAttribute("address", new Address());
    }

    @AfterEach
    void noBodyHasRunAndNothingHasChanged() {
        SecurityContextHolder.clearContext();
        assertThat(BODIES).hasValue(0);
        assertThat(session.getAttribute("profile")).isEqualTo(new Profile());
        assertThat(session.getAttribute("address")).isEqualTo(new Address());
    }

    private MockHttpServletResponse ask(String path, String header) throws Exception {
        Submission post = Submission.of(
                "name",
                "Augusta",
                "city",
                "York",
                "address.city",
                "York",
                "others[0].city",
                "York",
                "others[1].city",
                "Hull");
        return app.mvc()
                .perform(MockMvcRequestBuilders.post(path)
                        .session(session)
                        .header("Crispy-Live", header)
                        .params(post.parameters()))
                .andReturn()
                .getResponse();
    }

    @Test
    void itIsAnsweredWithTheErrors() throws Exception {
        assertThat(Jsoup.parse(ask("/profiles/ada", "ask=check&form=profile").getContentAsString())
                        .select("[data-name=name]")
                        .text())
                .isEqualTo("Use at most 5 characters.");
    }

    @Test
    void theHandlersMethodSecurityIsChecked() throws Exception {
        MockHttpServletResponse response = ask("/profiles/eve", "ask=check&form=profile");

        assertThat(response.getStatus()).isEqualTo(403);
        assertThat(response.getContentAsString()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "/quiet, ask=check&form=quiet",
        "/delete, ask=check&form=profile",
        "/profiles/ada, ask=check&form=address",
        "/profiles/ada, ask=search&form=profile&name=name",
        "/profiles/ada, ask=check&form=profile&pack=none",
        "/profiles/ada, ask=check&form=profile&id=%",
        "/profiles/ada, save"
    })
    void whatTheFormHasNotAskedForIsRefused(String path, String header) throws Exception {
        assertThat(ask(path, header).getStatus()).isEqualTo(400);
    }
}

package io.crispyforms.script;

import static io.crispyforms.support.Browser.*;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.support.Headless;
import io.crispyforms.support.TestApp;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.web.DefaultSecurityFilterChain;
import org.springframework.security.web.FilterChainProxy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.security.web.csrf.CsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfTokenRequestAttributeHandler;
import org.springframework.security.web.csrf.CsrfTokenRequestHandler;
import org.springframework.security.web.csrf.HttpSessionCsrfTokenRepository;
import org.springframework.security.web.csrf.XorCsrfTokenRequestAttributeHandler;
import org.springframework.security.web.servlet.support.csrf.CsrfRequestDataValueProcessor;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.support.RequestDataValueProcessor;

/** The header with each of Spring Security's ways to keep and to read a token. A path's first step names the way. */
class CsrfHeaderTest {

    private static final List<String> RECEIVED = new CopyOnWriteArrayList<>();

    private static TestApp app;

    @CrispyForm
    record Login(String name) {}

    /** As {@code csrf.spa()} of Spring Security 7 has it: masked in pages and parameters, plain in the header. */
    static class SpaHandler extends CsrfTokenRequestAttributeHandler {
        private final CsrfTokenRequestHandler masking = new XorCsrfTokenRequestAttributeHandler();

        @Override
        public void handle(HttpServletRequest request, HttpServletResponse response, Supplier<CsrfToken> token) {
            masking.handle(request, response, token);
            token.get();
        }

        @Override
        public String resolveCsrfTokenValue(HttpServletRequest request, CsrfToken token) {
            String header = request.getHeader(token.getHeaderName());
            return header != null ? header : masking.resolveCsrfTokenValue(request, token);
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class Security {
        private static SecurityFilterChain chain(
                String way, CsrfTokenRepository tokens, CsrfTokenRequestHandler handler) {
            CsrfFilter filter = new CsrfFilter(tokens);
            filter.setRequestHandler(handler);
            return new DefaultSecurityFilterChain(
                    request -> request.getRequestURI().startsWith("/" + way + "/"), filter);
        }

        @Bean
        SecurityFilterChain session() {
            return chain("session", new HttpSessionCsrfTokenRepository(), new XorCsrfTokenRequestAttributeHandler());
        }

        @Bean
        SecurityFilterChain cookie() {
            return chain(
                    "cookie", CookieCsrfTokenRepository.withHttpOnlyFalse(), new XorCsrfTokenRequestAttributeHandler());
        }

        @Bean
        SecurityFilterChain plain() {
            return chain(
                    "plain", CookieCsrfTokenRepository.withHttpOnlyFalse(), new CsrfTokenRequestAttributeHandler());
        }

        @Bean
        SecurityFilterChain spa() {
            return chain("spa", CookieCsrfTokenRepository.withHttpOnlyFalse(), new SpaHandler());
        }

        @Bean
        SecurityFilterChain unreadable() {
            return chain("unreadable", new HttpSessionCsrfTokenRepository(), new SpaHandler());
        }

        @Bean
        FilterChainProxy filters(List<SecurityFilterChain> chains) {
            return new FilterChainProxy(chains);
        }

        @Bean
        RequestDataValueProcessor requestDataValueProcessor() {
            return new CsrfRequestDataValueProcessor();
        }
    }

    @Controller
    @RequestMapping("/{way}")
    static class Pages {
        @GetMapping({"/login", "/home"})
        String page(Login login, HttpServletRequest request, Model model) {
            model.addAttribute("home", request.getRequestURI().endsWith("home"));
            return "csrf-page";
        }

        /** Signing in throws the token away. */
        @PostMapping("/login")
        String login(HttpServletRequest request, HttpServletResponse response) {
            new HttpSessionCsrfTokenRepository().saveToken(null, request, response);
            CookieCsrfTokenRepository.withHttpOnlyFalse().saveToken(null, request, response);
            return "redirect:home";
        }

        @RequestMapping("/call")
        @ResponseBody
        String call(HttpServletRequest request) {
            RECEIVED.add(
                    request.getHeader("X-CSRF-TOKEN") != null || request.getHeader("X-XSRF-TOKEN") != null
                            ? "header"
                            : "body");
            return "";
        }
    }

    @BeforeAll
    static void start() {
        app = TestApp.start(Security.class, Pages.class, "server.servlet.session.tracking-modes=cookie");
        app.template("csrf-page", """
                <!DOCTYPE html><html><head><link rel="icon" href="data:,"><crispy:csrf/>
                <script src="/webjars/htmx.org/2.0.4/dist/htmx.min.js"></script><crispy:bootstrap_javascript/></head>
                <body hx-boost="true"><h1 th:if="${home}">Home</h1><crispy:form model="login"/><p id="out"></p></body></html>""");
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    /** How the token reached the handler, or nothing if the call was refused. */
    private static String sent(String call) {
        RECEIVED.clear();
        run("const form = document.forms[0]; return Promise.resolve(" + call + ").then(() => 0, () => 0)");
        return String.join("", RECEIVED);
    }

    private static void assertThatCallsGetThrough() {
        assertThat(List.of(
                        "fetch('call', { method: 'POST' })",
                        "fetch('call', { method: 'POST', body: '_csrf=text' })",
                        "fetch('call', { method: 'PUT', body: new URLSearchParams(new FormData(form)) })",
                        "$.post('call', { name: 'Ada' })",
                        "htmx.ajax('POST', 'call', { source: '#out', target: '#out' })"))
                .allSatisfy(call -> assertThat(sent(call)).as(call).isEqualTo("header"));
        assertThat(List.of(
                        "fetch('call', { method: 'POST', body: new FormData(form) })",
                        "fetch('call', { method: 'POST', body: new URLSearchParams(new FormData(form)) })",
                        "fetch(new Request('call', { method: 'POST', body: new FormData(form) }))",
                        "$.post('call', $(form).serialize())",
                        "$.ajax('call', { method: 'POST', data: new FormData(form), processData: false, contentType: false })",
                        "htmx.ajax('POST', 'call', { source: form, target: '#out' })"))
                .allSatisfy(call -> assertThat(sent(call)).as(call).isEqualTo("body"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"session", "cookie", "plain", "spa", "unreadable"})
    void callsGetThroughBeforeAndAfterABoostedLogin(String way) {
        Headless.open(app.url("/" + way + "/login"));
        assertThatCallsGetThrough();

        run("window.samePage = true");
        click("[type=submit]");
        await("h1");

        assertThat(run("return window.samePage")).isEqualTo(true);
        assertThatCallsGetThrough();
    }

    @ParameterizedTest
    @ValueSource(strings = {"fetch('login', { method: 'POST' })", "$.post('login')"})
    void aLoginByThePagesOwnCallRenewsTheHeaderAndTheFormsOfThePage(String login) {
        Headless.open(app.url("/session/login"));

        sent(login);

        assertThatCallsGetThrough();
    }

    @Test
    void aTokenThatChangedElsewhereIsReadFromItsCookieAndThePageNeverHoldsItUnmasked() {
        String token = Headless.open(app.url("/spa/login"))
                .manage()
                .getCookieNamed("XSRF-TOKEN")
                .getValue();
        assertThat(Headless.driver().getPageSource()).doesNotContain(token);

        run("document.cookie = 'XSRF-TOKEN=renewed; path=/'");

        assertThat(sent("fetch('call', { method: 'POST' })")).isEqualTo("header");
    }

    @Test
    void htmxSendsTheHeaderWhenAnExtensionTurnsTheBodyIntoJson() {
        Headless.open(app.url("/session/login"));
        run("""
                htmx.defineExtension('json', {
                  onEvent(name, event) { if (name === 'htmx:configRequest') event.detail.headers['Content-Type'] = 'application/json'; },
                  encodeParameters: (xhr, parameters) => JSON.stringify(Object.fromEntries(parameters)),
                });
                document.forms[0].setAttribute('hx-ext', 'json')""");

        assertThat(sent("htmx.ajax('POST', 'call', { source: form, target: '#out' })"))
                .isEqualTo("header");
    }
}

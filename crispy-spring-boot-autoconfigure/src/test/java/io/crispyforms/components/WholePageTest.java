package io.crispyforms.components;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.layout.Layouts;
import io.crispyforms.render.FlashMessages;
import io.crispyforms.support.NuChecker;
import io.crispyforms.support.Packs;
import io.crispyforms.support.TestApp;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Every component on one page, and the base page, through a real server in Thymeleaf and JSP. */
class WholePageTest {

    private static final String ELEMENTS = """
            <div id="label"><crispy:label text="Search"/></div>
            <div id="button"><crispy:button text="Orders" href="/orders" variant="info" size="large" icon="search"/></div>
            <div id="buttons"><crispy:buttons submit="Save" reset="Undo"/></div>
            <div id="alert"><crispy:alert text="Mind the gap." variant="warning" dismissible="true"/></div>
            <div id="messages"><crispy:messages/></div>
            <div id="icon"><crispy:icon name="star" label="Favourite"/></div>
            <div id="pagination"><crispy:pagination current="3" total="20" window="3" first-index="0"/></div>
            <div id="nav"><crispy:nav items="${sections}" pills="true"/></div>
            <div id="formset_errors"><crispy:formset_errors model="basket" name="items"/></div>
            <div id="asset_url"><crispy:asset_url name="crispy.js"/></div>""";

    private static final String FRAGMENTS = """
            <div id="label" th:insert="~{crispy :: label('Search')}"></div>
            <div id="button" th:insert="~{crispy :: button(text='Orders', href='/orders', variant='info', size='large', icon='search')}"></div>
            <div id="buttons" th:insert="~{crispy :: buttons(submit='Save', reset='Undo')}"></div>
            <div id="alert" th:insert="~{crispy :: alert(text='Mind the gap.', variant='warning', dismissible=true)}"></div>
            <div id="messages" th:insert="~{crispy :: messages}"></div>
            <div id="icon" th:insert="~{crispy :: icon(name='star', label='Favourite')}"></div>
            <div id="pagination" th:insert="~{crispy :: pagination(current=3, total=20, window=3, firstIndex=0)}"></div>
            <div id="nav" th:insert="~{crispy :: nav(items=${sections}, pills=true)}"></div>
            <div id="formset_errors" th:insert="~{crispy :: formset_errors('basket', 'items')}"></div>
            <div id="asset_url" th:insert="~{crispy :: asset_url('crispy.js')}"></div>""";

    private static final String BASE_PAGE = """
            <!DOCTYPE html>
            <html th:replace="~{crispy_page :: page(title=~{::title}, content=~{::section}, footer=~{::footer})}">
              <title>Your basket</title>
              <section><crispy:form model="basket"/></section>
              <footer>Free delivery</footer>
            </html>""";

    private static TestApp app;

    private String language = "de-CH";
    private final HttpClient visitor = HttpClient.newBuilder()
            .cookieHandler(new CookieManager())
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();

    @CrispyForm
    record Basket(@NotEmpty List<String> items) {}

    @Controller
    static class Pages {

        @RequestMapping("/basket")
        String page(
                @Valid Basket basket,
                BindingResult errors,
                @RequestHeader String view,
                @RequestHeader String pack,
                Model model) {
            Map<String, String> sections = new LinkedHashMap<>();
            sections.put("/basket", "Basket");
            sections.put("/orders", "Orders");
            model.addAttribute("sections", sections).addAttribute("crispyPack", pack);
            model.addAttribute("header", "A model attribute, and no part of the page");
            FlashMessages.info(model, "Prices include tax.");
            return view;
        }

        @PostMapping("/orders")
        String order(RedirectAttributes redirect) {
            FlashMessages.success(redirect, "The order was saved.");
            FlashMessages.warning(redirect, Layouts.message("crispy.row", 2));
            FlashMessages.error(redirect, "<b>Text</b>");
            return "redirect:/basket";
        }
    }

    @BeforeAll
    static void start() {
        app = TestApp.start(
                Pages.class,
                "server.servlet.context-path=/shop",
                "server.servlet.session.tracking-modes=cookie",
                "spring.thymeleaf.view-names=inline-*",
                "spring.mvc.view.prefix=/WEB-INF/jsp/",
                "spring.mvc.view.suffix=.jsp");
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @Packs
    void allThreeWaysGiveTheSameValidHtml(String pack) throws Exception {
        Document elements = fetch("POST", "/basket", app.view(ELEMENTS), pack);

        assertThat(elements.select("body > div"))
                .hasSize(10)
                .allMatch(component -> !component.html().isBlank());
        assertThat(elements.select("#button a, #nav a").eachAttr("href"))
                .containsExactly("/shop/orders", "/shop/basket", "/shop/orders");
        assertThat(elements.select("#nav [aria-current=page]").text()).isEqualTo("Basket");
        assertThat(fetch("POST", "/basket", app.view(FRAGMENTS), pack).body().html())
                .isEqualTo(elements.body().html());
        assertThat(fetch("POST", "/basket", "components", pack).body().html())
                .isEqualTo(elements.body().html());
        assertThat(NuChecker.faults(elements.body().html())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bootstrap3", "bootstrap5"})
    void theBasePageIsTheSameInThymeleafAndJsp(String pack) throws Exception {
        Document page = fetch("GET", "/basket", app.view(BASE_PAGE), pack);

        assertThat(page.title()).isEqualTo("Your basket");
        assertThat(page.select("html[lang=de-CH] > head > link").first().attr("href"))
                .startsWith("/shop/webjars/bootstrap/" + pack.substring(9));
        assertThat(page.select("body > main > .alert + section > form, body > footer + script"))
                .hasSize(2);
        assertThat(fetch("GET", "/basket", "base-page", pack).html()).isEqualTo(page.html());
    }

    @Test
    void flashMessagesSurviveOneRedirectInOrderAndInTheVisitorsLanguage() throws Exception {
        String view = app.view("<crispy:messages dismissible='false'/>");
        Document next = fetch("POST", "/orders", view, "bootstrap5");

        assertThat(next.select(".alert").eachAttr("class"))
                .containsExactly(
                        "alert alert-success", "alert alert-warning", "alert alert-danger", "alert alert-info");
        assertThat(next.select(".alert").eachText())
                .containsExactly("The order was saved.", "Zeile 2", "<b>Text</b>", "Prices include tax.");
        assertThat(fetch("GET", "/basket", view, "bootstrap5").select(".alert").eachText())
                .containsExactly("Prices include tax.");
    }

    @Test
    void theBasePageIsRightToLeftInArabicInThymeleafAndJsp() throws Exception {
        language = "ar";
        Document page = fetch("GET", "/basket", "base-page", "bootstrap5");

        assertThat(page.select("html[dir=rtl] link[href$=bootstrap.rtl.min.css]"))
                .hasSize(1);
        assertThat(fetch("GET", "/basket", app.view(BASE_PAGE), "bootstrap5").html())
                .isEqualTo(page.html());
    }

    private Document fetch(String method, String path, String view, String pack) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(app.url("/shop" + path)))
                .headers("view", view, "pack", pack, "Accept-Language", language)
                .method(method, HttpRequest.BodyPublishers.noBody())
                .build();
        HttpResponse<String> response = visitor.send(request, HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).isEqualTo(200);
        return Jsoup.parse(response.body());
    }
}

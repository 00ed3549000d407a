package io.crispyforms.render;

import static io.crispyforms.layout.Layouts.*;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.layout.FormHelper;
import io.crispyforms.support.Packs;
import io.crispyforms.support.TestApp;
import java.net.URI;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

class KeptParametersTest {

    record Filter(String name, String city) {}

    private static Document render(FormHelper helper, String body, String query) {
        TestApp app = TestApp.shared();
        String path = app.serve(
                "<crispy:form model='filter' helper='${helper}'>" + body + "</crispy:form>",
                Map.of("filter", new Filter("Ada", null), "helper", helper));
        return app.parse(MockMvcRequestBuilders.get(URI.create(path + query)));
    }

    @Packs
    void aGetFormSendsTheNamedParametersAgainWithAllTheirValues(String pack) {
        FormHelper helper = FormHelper.create().method("get").keepParameters("sort", "size");

        Document page = render(helper.templatePack(pack), "", "?sort=name,desc&page=3&sort=%22%3E%C3%A4+b&size=50");

        assertThat(page.select("[type=hidden]"))
                .map(input -> input.attr("name") + "=" + input.val())
                .containsExactly("sort=name,desc", "sort=\">\u00e4 b", "size=50");
        assertThat(render(helper, "", "").select("[type=hidden]")).isEmpty();
    }

    @Test
    void aNameThatAControlHasIsLeftToIt() {
        FormHelper helper = FormHelper.create()
                .method("get")
                .layout(field("name"), hidden("view", "list"))
                .keepParameters("name", "city", "view", "size", "sort", "sort");

        Document page = render(
                helper,
                "<select title='a > b' name=size></select><input data-name='sort' name='sorted'>",
                "?name=x&city=Oslo&view=grid&size=5&sort=age");

        assertThat(page.select("[name]").eachAttr("name"))
                .containsExactlyInAnyOrder("name", "city", "view", "size", "sort", "sorted");
    }

    @Test
    void aPostFormKeepsItsQueryInItsActionAndNeedsNoInput() {
        Document page = render(FormHelper.create().keepParameters("sort"), "", "?sort=age");

        assertThat(page.expectFirst("form").attr("action")).endsWith("?sort=age");
        assertThat(page.select("[name=sort]")).isEmpty();
    }
}

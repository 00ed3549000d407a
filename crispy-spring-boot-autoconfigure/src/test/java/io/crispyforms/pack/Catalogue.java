package io.crispyforms.pack;

import static io.crispyforms.layout.Layouts.*;

import io.crispyforms.layout.ControlSize;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.FormStyle;
import io.crispyforms.layout.Variant;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;

/** The examples that every pack must render: each widget and layout object, in each state and style. */
final class Catalogue {

    enum State {
        BLANK,
        FILLED,
        INVALID
    }

    /** @param groups the objects, lists and rows that get an error of their own, beside every control */
    record Example(String name, FormHelper helper, String... groups) {}

    /** One example as a pack has rendered it, with the errors that it was given. */
    record Rendering(String id, State state, String html, List<String> errors) {
        Document parsed() {
            return Jsoup.parse(html);
        }
    }

    static final List<String> PACKS =
            List.of("bootstrap2", "bootstrap3", "bootstrap4", "bootstrap5", "foundation", "tailwind", "uni_form");

    static final List<Example> EXAMPLES = List.of(
            new Example(
                    "text",
                    FormHelper.create()
                            .layout(
                                    "name",
                                    "email",
                                    "password",
                                    "website",
                                    "phone",
                                    "search",
                                    "notes",
                                    "token",
                                    "reference")),
            new Example(
                    "picked",
                    FormHelper.create()
                            .layout(
                                    "colour", "seats", "price", "volume", "day", "time", "start", "month", "photo",
                                    "papers")),
            new Example(
                    "choices",
                    FormHelper.create().layout("terms", "plan", "city", "support", "office", "offers", "trials")),
            new Example(
                    "fields",
                    FormHelper.create()
                            .layout(
                                    prependedText("name", "@"),
                                    appendedText("seats", "people").size(ControlSize.SMALL),
                                    prependedAppendedText("price", "$", "net").size(ControlSize.LARGE),
                                    fieldWithButtons("search", button("go", "Go"), strictButton("Clear")),
                                    prependedText("city", "Near"),
                                    inlineRadios("support"),
                                    inlineCheckboxes("offers"),
                                    inlineField("phone"),
                                    uneditableField("website"),
                                    floatingField("email"),
                                    floatingField("plan"),
                                    switchField("news"),
                                    field("day").readonly(true),
                                    field("notes").hidden())),
            new Example(
                    "groups",
                    FormHelper.create()
                            .layout(
                                    fieldset(
                                            "Person",
                                            row("name", "email"),
                                            row("day", "website").widths(4, 8)),
                                    row(column("phone"), column(row("seats", "price"))),
                                    div("plan").tag("section").cssClass("extra"),
                                    multiField("Consent", "terms", "news"),
                                    multiWidgetField("address"),
                                    field("age"),
                                    field("stay")),
                    "address",
                    "age"),
            new Example(
                    "content",
                    FormHelper.create()
                            .helpTextInline(true)
                            .errorTextInline(true)
                            .layout(
                                    html("<p>Booking for <strong>{{ form.name }}</strong></p>"),
                                    fragment("catalogue :: note"),
                                    alert("Prices are net.").dismissible(true),
                                    alert("Two seats are left.").variant(Variant.WARNING),
                                    field("email"),
                                    field("address"),
                                    hidden("step", "1"),
                                    buttonHolder(
                                            button("help", "Help").variant(Variant.LINK),
                                            button("drop", "Delete").variant(Variant.DANGER),
                                            cancel("/", "Back").disabled(true)),
                                    formActions(
                                            submit("save", "Save").asDefault(),
                                            submit("draft", "Draft")
                                                    .novalidate()
                                                    .variant(Variant.SECONDARY),
                                            reset("undo", "Reset"),
                                            cancel("/"))),
                    "address"),
            new Example(
                    "panels",
                    FormHelper.create()
                            .layout(
                                    tabHolder(tab("Person", "name"), tab("Contact", "email")),
                                    tabHolder(tab("Seats", "seats"), tab("Price", "price"))
                                            .pills(),
                                    accordion(accordionGroup("Plan", "plan"), accordionGroup("Support", "support")),
                                    accordion(
                                                    accordionGroup("Day", "day").active(true),
                                                    accordionGroup("Time", "time")
                                                            .active(true))
                                            .alwaysOpen(true)
                                            .flush(true),
                                    modal("Phone", "phone").titleClass("loud").footer(false),
                                    modal("Notes", "notes").trigger("Add notes"))),
            new Example(
                    "rows",
                    FormHelper.create()
                            .layout(
                                    formset("lines").extra(0).rows(row("sku", "quantity"), remainingFields()),
                                    formset("tags")),
                    "lines",
                    "lines[0]"),
            new Example(
                    "hints",
                    FormHelper.create()
                            .characterCount(true)
                            .revealPassword(true)
                            .layout("name", "password", "due")),
            new Example("reacting", FormHelper.create().layout("plan", "team", "size", "home", "visited")),
            new Example("files", FormHelper.create().layout("portrait", "letters")),
            new Example("entries", FormHelper.create().layout("titles", "nick", "logo"), "titles"),
            new Example("table", FormHelper.create().layout(formset("lines").table()), "lines", "lines[0]"));

    private static final Map<String, List<Rendering>> RENDERED = new HashMap<>();

    private Catalogue() {}

    static List<Rendering> in(String pack) {
        return Stream.of(FormStyle.values())
                .flatMap(style -> in(pack, style).stream())
                .toList();
    }

    static synchronized List<Rendering> in(String pack, FormStyle style) {
        return RENDERED.computeIfAbsent(
                pack + style,
                key -> EXAMPLES.stream()
                        .flatMap(example -> render(example, pack, style))
                        .toList());
    }

    /** A page with the pack's real stylesheet and scripts. */
    static String page(String pack, List<Rendering> renderings) {
        String body = renderings.stream().map(Rendering::html).collect(Collectors.joining("<hr>"));
        String source = FormEndpoint.PAGE.replaceFirst("<crispy:form .*?/>", "[(\\${body})]");
        return PackApp.get().serve(source, Map.of("pack", pack, "body", body));
    }

    private static Stream<Rendering> render(Example example, String pack, FormStyle style) {
        TestApp app = PackApp.get();
        app.template("catalogue", "<p th:fragment=\"note\" th:text=\"|Reference: ${form?.reference ?: 'none'}|\"></p>");
        FormHelper helper = switch (style) {
            case STACKED -> example.helper();
            case HORIZONTAL -> example.helper().horizontal();
            case INLINE -> example.helper().inline();
        };
        FormEndpoint<Specimen> endpoint = app.mount(new FormEndpoint<Specimen>() {})
                .template("<crispy:form model=\"form\" helper=\"${helper}\"/>");
        List<Rendering> renderings = new ArrayList<>();
        for (State state : State.values()) {
            String id = (example.name() + "-" + style + "-" + state).toLowerCase(Locale.ROOT);
            endpoint.helper(helper.templatePack(pack).idPrefix(id).action("/catalogue"));
            List<String> errors = new ArrayList<>();
            MockHttpServletRequestBuilder request = MockMvcRequestBuilders.get(endpoint.path());
            if (state == State.FILLED) {
                endpoint.showing(Specimen.filled());
            } else if (state == State.INVALID) {
                Document filled = renderings.get(1).parsed();
                endpoint.preload(Specimen::filled).afterBinding(result -> reject(example, filled, result, errors));
                request = MockMvcRequestBuilders.post(endpoint.path())
                        .params(Submission.of(filled).parameters());
            }
            renderings.add(new Rendering(id, state, app.html(request.locale(Locale.ENGLISH)), errors));
        }
        return renderings.stream();
    }

    private static void reject(Example example, Document page, BindingResult result, List<String> errors) {
        Set<String> paths = new LinkedHashSet<>(List.of(example.groups()));
        page.select("input:not([type=hidden]), select, textarea").stream()
                .filter(control -> control.closest("template, [data-crispy-no-js]") == null)
                .map(control -> control.attr("name"))
                .filter(name -> !name.contains("[2]") && !name.startsWith("_"))
                .forEach(paths::add);
        result.reject("closed", "Bookings are closed.");
        for (String path : paths) {
            errors.add("Check " + path + ".");
            result.addError(new FieldError("form", path, "Check " + path + "."));
        }
    }
}

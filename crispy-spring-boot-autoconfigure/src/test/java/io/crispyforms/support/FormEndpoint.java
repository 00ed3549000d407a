package io.crispyforms.support;

import io.crispyforms.layout.FormHelper;
import jakarta.validation.Valid;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jsoup.nodes.Document;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;

/**
 * An ordinary controller for any form class, which remembers what it was given. Subclass it to fix the type, and
 * {@link TestApp#mount} it. The form's name is "form", and a POST always shows the page again.
 */
public abstract class FormEndpoint<T> {

    /** A whole page, with the assets of the helper's pack. */
    public static final String PAGE = """
            <!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>Form</title><link rel="icon" href="data:,">
            <meta name="viewport" content="width=device-width, initial-scale=1"><crispy:bootstrap_css pack="${pack}"/></head>
            <body><main class="container"><h1>Form</h1><crispy:form model="form" helper="${helper}" pack="${pack}"/></main>
            <crispy:bootstrap_javascript pack="${pack}"/></body></html>""";

    private TestApp app;
    private String path;
    private volatile String view;
    private volatile String pack;
    private volatile FormHelper helper = FormHelper.create();
    private volatile Supplier<? extends T> preloader;
    private volatile Supplier<? extends T> shown;
    private volatile Consumer<WebDataBinder> initializer = binder -> {};
    private volatile Consumer<BindingResult> afterBinding = errors -> {};
    private volatile Map<String, ?> attributes = Map.of();
    private volatile T bound;
    private volatile BindingResult result;

    void mounted(TestApp app, String path) {
        this.app = app;
        this.path = path;
        template(PAGE);
    }

    public FormEndpoint<T> template(String source) {
        view = app.view(source);
        return this;
    }

    public FormEndpoint<T> helper(FormHelper helper) {
        this.helper = helper;
        return this;
    }

    /** Gives both GET and POST more in their model. */
    public FormEndpoint<T> model(Map<String, ?> attributes) {
        this.attributes = attributes;
        return this;
    }

    public FormEndpoint<T> pack(String pack) {
        this.pack = pack;
        return this;
    }

    /** Supplies the object to both GET and POST, as an {@code @ModelAttribute} method does. */
    public FormEndpoint<T> preload(Supplier<? extends T> preloader) {
        this.preloader = preloader;
        return this;
    }

    /** Shows this object on GET. A POST starts from nothing. */
    public FormEndpoint<T> showing(T form) {
        this.shown = () -> form;
        return this;
    }

    public FormEndpoint<T> initBinder(Consumer<WebDataBinder> initializer) {
        this.initializer = initializer;
        return this;
    }

    /** Runs in the POST handler, where a controller would reject values. */
    public FormEndpoint<T> afterBinding(Consumer<BindingResult> action) {
        this.afterBinding = action;
        return this;
    }

    public String path() {
        return path;
    }

    public String url() {
        return app.url(path);
    }

    /** The object of the last POST. */
    public T bound() {
        return bound;
    }

    /** The result of the last POST. */
    public BindingResult result() {
        return result;
    }

    public Document get() {
        return get(Locale.ENGLISH);
    }

    public Document get(Locale locale) {
        return app.parse(MockMvcRequestBuilders.get(path).locale(locale));
    }

    /** Posts names and values in turn. */
    public Document post(String... namesAndValues) {
        return post(Submission.of(namesAndValues));
    }

    public Document post(Submission submission) {
        return post(submission, Locale.ENGLISH);
    }

    public Document post(Submission submission, Locale locale) {
        return app.parse(MockMvcRequestBuilders.post(path)
                .params(submission.parameters())
                .locale(locale));
    }

    @ModelAttribute
    public void load(Model model) {
        model.addAllAttributes(attributes).addAttribute("helper", helper).addAttribute("pack", pack);
        if (preloader != null) {
            model.addAttribute("form", preloader.get());
        }
    }

    @InitBinder("form")
    public void init(WebDataBinder binder) {
        initializer.accept(binder);
    }

    public String show(@ModelAttribute("form") T form, Model model) {
        if (shown != null) {
            model.addAttribute("form", shown.get());
        }
        return view;
    }

    public String save(@Valid @ModelAttribute("form") T form, BindingResult errors) {
        afterBinding.accept(errors);
        bound = form;
        result = errors;
        return view;
    }
}

package io.crispyforms.request;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.PrintWriterOutput;
import gg.jte.resolve.DirectoryCodeResolver;
import io.crispyforms.benchmark.Case;
import io.crispyforms.benchmark.Forms;
import io.crispyforms.benchmark.HandWritten;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.view.InternalResourceView;
import org.thymeleaf.spring6.view.ThymeleafViewResolver;

/** Shows the 20 text fields, filled in, in the view that the path names. */
@Controller
class Pages {
    private final Forms.Text plain = filled(new Forms.Text());
    private final Forms.Text annotated = filled(new Forms.CrispyText());
    private final ThymeleafViewResolver thymeleaf;
    private final View jte = precompiledJte();

    Pages(ThymeleafViewResolver thymeleaf) throws IOException {
        this.thymeleaf = thymeleaf;
    }

    @GetMapping("/plain/{view}")
    ModelAndView plain(@PathVariable String view) throws Exception {
        return new ModelAndView(view(view), view.equals("constant") ? Map.of() : Map.of("form", plain));
    }

    @GetMapping("/annotated/{view}")
    ModelAndView annotated(@PathVariable String view) throws Exception {
        return new ModelAndView(view(view), Map.of("form", annotated));
    }

    /** A JSP is included, since a forward would end by sending the response, which the other views leave for later. */
    private View view(String name) throws Exception {
        return name.equals("jte")
                ? jte
                : name.endsWith("jsp")
                        ? new InternalResourceView("/" + name + ".jsp", true)
                        : thymeleaf.resolveViewName(name, Locale.ENGLISH);
    }

    private static Forms.Text filled(Forms.Text form) {
        new BeanWrapperImpl(form).setPropertyValues(Case.TEXT_20.parameters());
        return form;
    }

    private static View precompiledJte() throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "jte"));
        Files.writeString(folder.resolve("form.jte"), HandWritten.jte());
        Path classes = folder.resolve("classes");
        TemplateEngine.create(
                        new DirectoryCodeResolver(folder),
                        classes,
                        ContentType.Html,
                        null,
                        "gg.jte.generated.precompiled")
                .precompileAll();
        TemplateEngine engine = TemplateEngine.createPrecompiled(classes, ContentType.Html);
        return (model, request, response) -> {
            response.setContentType("text/html;charset=UTF-8");
            engine.render(
                    "form.jte",
                    Map.of(
                            "form", model.get("form"),
                            "errors", model.get(BindingResult.MODEL_KEY_PREFIX + "form"),
                            "token", ((CsrfToken) request.getAttribute(CsrfToken.class.getName())).getToken()),
                    new PrintWriterOutput(response.getWriter()));
        };
    }
}

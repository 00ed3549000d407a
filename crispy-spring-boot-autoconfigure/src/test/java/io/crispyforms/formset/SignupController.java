package io.crispyforms.formset;

import static io.crispyforms.layout.Layouts.formActions;
import static io.crispyforms.layout.Layouts.submit;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.render.CrispyRenderer;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.TestApp;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.net.URI;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.csrf.HttpSessionCsrfTokenRepository;
import org.springframework.security.web.servlet.support.csrf.CsrfRequestDataValueProcessor;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.servlet.support.RequestDataValueProcessor;

/** The handlers that answer without a page load, in an application that checks CSRF tokens. */
@Controller
public class SignupController {

    private static TestApp app;

    private final CrispyRenderer renderer;

    SignupController(CrispyRenderer renderer) {
        this.renderer = renderer;
    }

    /** It is started once, and must not be closed. */
    public static synchronized TestApp app() {
        if (app == null) {
            app = TestApp.start(SignupController.class, Csrf.class);
            app.template("signup", FormEndpoint.PAGE.replace("model=\"form\"", "model=\"signup\""));
            app.template("welcome", """
                    <!DOCTYPE html><html><head><title>Welcome</title><link rel="icon" href="data:,"></head><body><h1 th:text="${greeting}"></h1></body></html>""");
            app.template("checkout", """
                    <crispy:form model="billing" helper="${buttons}">
                      <crispy:form model="shipping" helper="${inner}"/>
                    </crispy:form>""");
        }
        return app;
    }

    @CrispyForm
    public record Signup(@NotBlank @Email String email, List<@Size(max = 5) String> tags) {}

    @GetMapping("/signup")
    String show(Signup signup, Model model) {
        model.addAttribute("helper", FormHelper.create().async());
        return "signup";
    }

    @PostMapping("/signup")
    String save(@Valid Signup signup, BindingResult errors, Model model, RedirectAttributes flash) {
        if (errors.hasErrors()) {
            return show(signup, model);
        }
        flash.addFlashAttribute("greeting", "Welcome, " + signup.email());
        return "redirect:/welcome";
    }

    @GetMapping("/welcome")
    String welcome() {
        return "welcome";
    }

    @PostMapping("/signup/email")
    @ResponseBody
    String checkEmail(@Valid Signup signup, BindingResult errors) {
        return renderer.of(errors).field("email");
    }

    @PostMapping("/signup/json")
    ResponseEntity<?> saveAsJson(@Valid Signup signup, BindingResult errors) {
        if ("taken@example.org".equals(signup.email())) {
            errors.reject("taken", "This account exists.");
        }
        return errors.hasErrors()
                ? ResponseEntity.badRequest().body(renderer.of(errors).errorMap())
                : ResponseEntity.noContent().build();
    }

    @RequestMapping("/signup/part")
    @ResponseBody
    String part(@Valid Signup signup, BindingResult errors, @RequestParam(defaultValue = "bootstrap3") String pack) {
        FormHelper helper = FormHelper.create().attr("hx-post", "/signup/part").attr("hx-swap", "outerHTML");
        return renderer.of(errors).helper(helper.templatePack(pack)).form();
    }

    @PostMapping("/thanks")
    @ResponseBody
    String thanks() {
        return "<p id=\"thanks\">Thank you.</p>";
    }

    @PostMapping("/thanks/page")
    String thanksPage(Model model) {
        model.addAttribute("greeting", "Thank you.");
        return "welcome";
    }

    @PostMapping("/broken")
    ResponseEntity<String> broken() {
        return ResponseEntity.internalServerError()
                .contentType(MediaType.TEXT_HTML)
                .body(renderer.of("form", new Signup(null, List.of()))
                        .helper(FormHelper.create().async())
                        .form());
    }

    @PostMapping("/onward")
    ResponseEntity<Void> onward(@RequestParam int port) {
        return ResponseEntity.status(HttpStatus.TEMPORARY_REDIRECT)
                .location(URI.create("http://127.0.0.1:" + port + "/redirected"))
                .build();
    }

    @CrispyForm(prefix = "billing")
    record Billing(@NotBlank String city) {}

    @CrispyForm(prefix = "shipping")
    record Shipping(@NotBlank String city) {}

    @GetMapping("/checkout")
    String checkout(Billing billing, Shipping shipping, Model model) {
        model.addAttribute("inner", FormHelper.create().formTag(false));
        model.addAttribute(
                "buttons",
                FormHelper.create().append(formActions(submit("pay", "Pay"), submit("draft", "Save a draft"))));
        return "checkout";
    }

    @PostMapping(path = "/checkout", params = "pay")
    String pay(
            @Valid Billing billing,
            BindingResult billingErrors,
            @Valid Shipping shipping,
            BindingResult shippingErrors,
            Model model) {
        return checkout(billing, shipping, model);
    }

    @PostMapping(path = "/checkout", params = "draft")
    @ResponseBody
    String draft(Billing billing, Shipping shipping) {
        return "Draft: " + billing.city() + ", " + shipping.city();
    }

    @Configuration(proxyBeanMethods = false)
    static class Csrf {
        @Bean
        CsrfFilter csrfFilter() {
            return new CsrfFilter(new HttpSessionCsrfTokenRepository());
        }

        @Bean
        RequestDataValueProcessor requestDataValueProcessor() {
            return new CsrfRequestDataValueProcessor();
        }
    }
}

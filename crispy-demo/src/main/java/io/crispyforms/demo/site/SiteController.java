package io.crispyforms.demo.site;

import io.crispyforms.demo.signup.Signup;
import io.crispyforms.layout.FormHelper;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
class SiteController {

    @GetMapping("/")
    String home(Signup signup, Model model) {
        model.addAttribute("sources", List.of(Source.read("signup/Signup.java"), Source.read("signup.html")));
        model.addAttribute("helper", FormHelper.create().action("/signup"));
        return "site/home";
    }

    /** A JSP includes the same frame that the Thymeleaf pages have. */
    @RequestMapping("/frame/{part:assets|bar|intro|results|examples}")
    String part(@PathVariable String part, @RequestAttribute Frame frame) {
        return "site/frame :: " + part;
    }
}

package io.crispyforms.benchmark;

import jakarta.validation.Valid;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;

/** One handler for each form class. Only the form with errors is validated, since both binders share that cost. */
@Controller
public class Handlers {

    /** Spring stops at 256 rows unless it is told. */
    @InitBinder
    public void allowManyRows(WebDataBinder binder) {
        binder.setAutoGrowCollectionLimit(1000);
    }

    @PostMapping("/text")
    public String take(@ModelAttribute("form") Forms.Text form, BindingResult errors) {
        return "form";
    }

    @PostMapping("/crispytext")
    public String take(@ModelAttribute("form") Forms.CrispyText form, BindingResult errors) {
        return "form";
    }

    @PostMapping("/wide")
    public String take(@ModelAttribute("form") Forms.Wide form, BindingResult errors) {
        return "form";
    }

    @PostMapping("/crispywide")
    public String take(@ModelAttribute("form") Forms.CrispyWide form, BindingResult errors) {
        return "form";
    }

    @PostMapping("/longselect")
    public String take(@ModelAttribute("form") Forms.LongSelect form, BindingResult errors) {
        return "form";
    }

    @PostMapping("/crispylongselect")
    public String take(@ModelAttribute("form") Forms.CrispyLongSelect form, BindingResult errors) {
        return "form";
    }

    @PostMapping("/mixed")
    public String take(@Valid @ModelAttribute("form") Forms.Mixed form, BindingResult errors) {
        return "form";
    }

    @PostMapping("/crispymixed")
    public String take(@Valid @ModelAttribute("form") Forms.CrispyMixed form, BindingResult errors) {
        return "form";
    }

    @PostMapping("/select")
    public String take(@ModelAttribute("form") Forms.Select form, BindingResult errors) {
        return "form";
    }

    @PostMapping("/crispyselect")
    public String take(@ModelAttribute("form") Forms.CrispySelect form, BindingResult errors) {
        return "form";
    }

    @PostMapping("/rows")
    public String take(@ModelAttribute("form") Forms.Rows form, BindingResult errors) {
        return "form";
    }

    @PostMapping("/crispyrows")
    public String take(@ModelAttribute("form") Forms.CrispyRows form, BindingResult errors) {
        return "form";
    }
}

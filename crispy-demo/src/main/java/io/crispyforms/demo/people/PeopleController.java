package io.crispyforms.demo.people;

import static io.crispyforms.layout.Layouts.field;

import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.LayoutObject;
import jakarta.validation.Valid;
import org.springframework.data.domain.Pageable;
import org.springframework.data.web.PageableDefault;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;

@Controller
class PeopleController {

    private final People people;

    PeopleController(People people) {
        this.people = people;
    }

    @GetMapping("/people")
    String list(
            @Valid @ModelAttribute("filter") PeopleFilter filter,
            BindingResult errors,
            @PageableDefault(
                            size = 8,
                            sort = {"age", "name"})
                    Pageable pageable,
            Model model) {
        LayoutObject slider = field("age").bounds(people.youngest(), people.oldest());
        model.addAttribute(
                "helper",
                FormHelper.create().method("get").keepParameters("sort", "size").layout(slider));
        if (!errors.hasErrors()) {
            model.addAttribute(
                    "people", people.aged(filter.age().low(), filter.age().high(), pageable));
            model.addAttribute("bound", filter);
        }
        return "people";
    }
}

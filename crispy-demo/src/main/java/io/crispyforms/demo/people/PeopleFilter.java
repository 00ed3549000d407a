package io.crispyforms.demo.people;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Range;
import java.util.Objects;

@CrispyForm(submit = "{filter}")
public record PeopleFilter(Range<Integer> age) {

    public PeopleFilter {
        age = Objects.requireNonNullElse(age, new Range<>(null, null));
    }
}

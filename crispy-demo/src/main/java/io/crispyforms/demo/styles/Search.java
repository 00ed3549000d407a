package io.crispyforms.demo.styles;

import io.crispyforms.form.CrispyForm;

@CrispyForm(submit = "{search}")
public record Search(String keywords, String city, boolean open) {}

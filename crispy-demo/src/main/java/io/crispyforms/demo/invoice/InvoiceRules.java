package io.crispyforms.demo.invoice;

import io.crispyforms.form.FormRules;
import io.crispyforms.form.RuleContext;
import java.math.BigDecimal;

class InvoiceRules implements FormRules {

    private static final BigDecimal LARGE = new BigDecimal("10000");

    @Override
    public void apply(RuleContext form) {
        if (!form.request().isUserInRole("FINANCE")) {
            form.hide("margin");
            form.readOnly("total");
        }
        BigDecimal total = form.value("total", BigDecimal.class);
        if (total != null && total.compareTo(LARGE) > 0) {
            form.require("reason");
        }
    }
}

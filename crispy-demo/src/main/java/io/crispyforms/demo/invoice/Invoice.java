package io.crispyforms.demo.invoice;

import io.crispyforms.form.CrispyForm;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import java.math.BigDecimal;

@CrispyForm(
        live = true,
        rules = InvoiceRules.class,
        rows = {"subject", "total, margin"})
public record Invoice(
        @NotBlank String subject, @NotNull @Positive BigDecimal total, BigDecimal margin, String reason) {}

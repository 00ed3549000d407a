package io.crispyforms.autoconfigure.broken;

import io.crispyforms.form.CrispyForm;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;

/** Wrong on purpose, and alone in its package so that scanning finds nothing else. */
@CrispyForm(rows = "firstName, lastNmae")
public record Misspelt(String firstName, String lastName) {

    @AutoConfigurationPackage
    public static class InThisPackage {}
}

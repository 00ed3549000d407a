package io.crispyforms.support;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs a test once for each built-in pack. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@ValueSource(strings = {"bootstrap2", "bootstrap3", "bootstrap4", "bootstrap5", "foundation", "tailwind", "uni_form"})
public @interface Packs {}

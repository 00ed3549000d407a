package io.crispyforms.demo.signup;

public enum Plan {
    FREE,
    TEAM,
    ENTERPRISE
}

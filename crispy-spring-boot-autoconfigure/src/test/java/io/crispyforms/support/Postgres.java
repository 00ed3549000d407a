package io.crispyforms.support;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** The PostgreSQL server that {@code CRISPY_POSTGRES_URL} names. Without one a test is skipped, but in CI it fails. */
public final class Postgres {

    private Postgres() {}

    /** A JDBC URL with the user in it. */
    public static String url() {
        String url = System.getenv("CRISPY_POSTGRES_URL");
        if (url == null) {
            String message = "This test needs a PostgreSQL server. Run it under .ci/with-postgres.";
            Assertions.assertNull(System.getenv("CI"), message);
            Assumptions.abort(message);
        }
        return url;
    }
}

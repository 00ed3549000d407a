package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Runs the packaged jar on the code that Spring generated for it at build time. */
class AheadOfTimeIT {

    private static final String JAR = System.getProperty("jar");
    private static final String SERVER = System.getProperty("server");

    @Test
    @Timeout(180)
    void theProcessedApplicationRendersAndBinds() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process server = new ProcessBuilder(
                        java, "-Dspring.aot.enabled=true", "-jar", JAR, "--server.port=0", "--server.address=127.0.0.1")
                .redirectErrorStream(true)
                .start();
        try {
            StringBuilder log = new StringBuilder();
            String port = server.inputReader()
                    .lines()
                    .peek(line -> log.append(line).append('\n'))
                    .flatMap(line -> Pattern.compile(SERVER + " started on port (\\d+)")
                            .matcher(line)
                            .results())
                    .map(match -> match.group(1))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(log));

            assertThat(log).contains("AOT-processed");
            Visitor.signUp("http://127.0.0.1:" + port);
        } finally {
            server.destroyForcibly();
        }
    }

    @Test
    void theHintsCoverFormsMessagesAndTemplates() throws IOException {
        StringBuilder hints = new StringBuilder();
        try (JarFile jar = new JarFile(JAR)) {
            for (var entry : jar.stream()
                    .filter(one -> one.getName().matches(".*native-image/.*\\.json"))
                    .toList()) {
                hints.append(new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)
                        .replace("\\/", "/"));
            }
        }

        assertThat(hints)
                .contains(
                        "com.acme.Signup\"",
                        "com.acme.Plan\"",
                        "io.crispyforms.messages",
                        "io/crispyforms/templates/",
                        "io.crispyforms.pack.FieldPart");
    }
}

package io.crispyforms.support;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.remote.RemoteWebDriver;

/** What differs between the browsers that the tests drive. */
interface Engine {
    RemoteWebDriver driver();

    /** Sets the browser up for the next page. */
    void prepare(int width, boolean scripts);

    /** The errors that the console has shown since the last call. */
    List<String> consoleErrors();

    /** The whole page, as a PNG. */
    byte[] screenshot();

    /** The first of these programs on the PATH. Without one a test is skipped, but in CI it fails. */
    static File program(String... names) {
        String message = "Browser tests need " + names[0] + " on the PATH.";
        return Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst()
                .orElseGet(() -> {
                    Assertions.assertNull(System.getenv("CI"), message);
                    return Assumptions.abort(message);
                });
    }
}

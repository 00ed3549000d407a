package io.crispyforms.demo.site;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The examples, in the order of the menu, with the files that each shows. */
public enum Example {
    SIGNUP("signup/Signup.java", "signup/SignupController.java", "signup.html"),
    SIGNUP_JSP("jsp/signup.jsp", "signup/Signup.java", "signup/JspSignupController.java");

    private final String files;

    Example(String... files) {
        this.files = String.join(" ", files);
    }

    /** The example that a path belongs to, by its first segment. */
    static @Nullable Example at(String path) {
        return Stream.of(values())
                .filter(example -> (path + "/").startsWith("/" + example.slug() + "/"))
                .findFirst()
                .orElse(null);
    }

    /** Its path, and the key of its texts. */
    public String slug() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public List<Source> sources() {
        return Stream.of(files.split(" ")).map(Source::read).toList();
    }
}

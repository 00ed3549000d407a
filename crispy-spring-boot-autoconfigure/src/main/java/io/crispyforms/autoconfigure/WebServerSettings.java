package io.crispyforms.autoconfigure;

import io.crispyforms.render.form.ServerLimits;
import io.crispyforms.render.form.ServerLimits.Limit;
import jakarta.servlet.ServletContext;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringBootVersion;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;

/** What Boot's own properties say of the server. They are read by name, since their classes moved in Boot 4. */
record WebServerSettings(Environment environment) {

    private static final int TOMCAT_10_PARAMETERS = 10_000;
    private static final int TOMCAT_11_PARAMETERS = 1_000;
    private static final int TOMCAT_PARTS = 50;
    private static final int JETTY_KEYS = 1_000;
    private static final int UNDERTOW_PARAMETERS = 1_000;

    String servletPath() {
        return stem(environment.getProperty("spring.mvc.servlet.path", ""));
    }

    String webJarsPath() {
        return stem(environment.getProperty("spring.mvc.webjars-path-pattern", "/webjars/**")) + "/";
    }

    /** Tomcat's jars may be there only for JSP, so a running server is asked for its name. */
    ServerLimits limits(int rows, @Nullable ServletContext servlet) {
        String server = servlet == null
                ? ""
                : Objects.toString(servlet.getServerInfo(), "").toLowerCase(Locale.ROOT);
        if (server.contains("jetty")) {
            Limit keys = limit("server.jetty.max-form-keys", JETTY_KEYS);
            return new ServerLimits(keys, keys, rows);
        } else if (server.contains("undertow")) {
            return new ServerLimits(limit("server.undertow.max-parameters", UNDERTOW_PARAMETERS), Limit.NONE, rows);
        } else if (!ClassUtils.isPresent("org.apache.catalina.startup.Tomcat", null)) {
            return new ServerLimits(Limit.NONE, Limit.NONE, rows);
        }
        int parameters = String.valueOf(SpringBootVersion.getVersion()).startsWith("3.")
                ? TOMCAT_10_PARAMETERS
                : TOMCAT_11_PARAMETERS;
        return new ServerLimits(
                limit("server.tomcat.max-parameter-count", parameters),
                limit("server.tomcat.max-part-count", TOMCAT_PARTS),
                rows);
    }

    private Limit limit(String property, int fallback) {
        return new Limit(environment.getProperty(property, Integer.class, fallback), property);
    }

    private static String stem(String pattern) {
        return pattern.replaceFirst("[/*]+$", "");
    }
}

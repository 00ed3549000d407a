package io.crispyforms.autoconfigure;

import io.crispyforms.submit.ServerLimits;
import io.crispyforms.submit.ServerLimits.Limit;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletContext;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringBootVersion;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;
import org.springframework.util.unit.DataSize;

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
    ServerLimits limits(int rows, @Nullable ServletContext servlet, @Nullable MultipartConfigElement files) {
        String server = servlet == null
                ? ""
                : Objects.toString(servlet.getServerInfo(), "").toLowerCase(Locale.ROOT);
        Limit multipart = new Limit(
                files == null ? -1 : files.getMaxRequestSize(), "spring.servlet.multipart.max-request-size", true);
        Limit file =
                new Limit(files == null ? -1 : files.getMaxFileSize(), "spring.servlet.multipart.max-file-size", true);
        if (server.contains("jetty")) {
            Limit keys = count("server.jetty.max-form-keys", JETTY_KEYS);
            return new ServerLimits(
                    keys, keys, size("server.jetty.max-http-form-post-size", "200000B"), multipart, file, rows);
        } else if (server.contains("undertow")) {
            return new ServerLimits(
                    count("server.undertow.max-parameters", UNDERTOW_PARAMETERS),
                    Limit.NONE,
                    Limit.NONE,
                    multipart,
                    file,
                    rows);
        } else if (!ClassUtils.isPresent("org.apache.catalina.startup.Tomcat", null)) {
            return new ServerLimits(Limit.NONE, Limit.NONE, Limit.NONE, multipart, file, rows);
        }
        int parameters = String.valueOf(SpringBootVersion.getVersion()).startsWith("3.")
                ? TOMCAT_10_PARAMETERS
                : TOMCAT_11_PARAMETERS;
        return new ServerLimits(
                count("server.tomcat.max-parameter-count", parameters),
                count("server.tomcat.max-part-count", TOMCAT_PARTS),
                size("server.tomcat.max-http-form-post-size", "2MB"),
                multipart,
                file,
                rows);
    }

    private Limit count(String property, int fallback) {
        return new Limit(environment.getProperty(property, Integer.class, fallback), property, false);
    }

    private Limit size(String property, String fallback) {
        long bytes = DataSize.parse(environment.getProperty(property, fallback)).toBytes();
        return new Limit(bytes == 0 ? -1 : bytes, property, true);
    }

    private static String stem(String pattern) {
        return pattern.replaceFirst("[/*]+$", "");
    }
}

package io.crispyforms.autoconfigure;

import io.crispyforms.render.form.ServerLimits;
import org.springframework.boot.SpringBootVersion;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;

/** What Boot's own properties say of the server. They are read by name, since their classes moved in Boot 4. */
record WebServerSettings(Environment environment) {

    private static final int TOMCAT_10_PARAMETERS = 10_000;
    private static final int TOMCAT_11_PARAMETERS = 1_000;
    private static final int TOMCAT_PARTS = 50;

    String servletPath() {
        return stem(environment.getProperty("spring.mvc.servlet.path", ""));
    }

    String webJarsPath() {
        return stem(environment.getProperty("spring.mvc.webjars-path-pattern", "/webjars/**")) + "/";
    }

    ServerLimits limits(int rows) {
        if (!ClassUtils.isPresent("org.apache.catalina.startup.Tomcat", null)) {
            return new ServerLimits(-1, -1, rows);
        }
        int parameters = String.valueOf(SpringBootVersion.getVersion()).startsWith("3.")
                ? TOMCAT_10_PARAMETERS
                : TOMCAT_11_PARAMETERS;
        return new ServerLimits(
                environment.getProperty("server.tomcat.max-parameter-count", Integer.class, parameters),
                environment.getProperty("server.tomcat.max-part-count", Integer.class, TOMCAT_PARTS),
                rows);
    }

    private static String stem(String pattern) {
        return pattern.replaceFirst("[/*]+$", "");
    }
}

package io.crispyforms.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.jetbrains.kotlin.cli.common.ExitCode;
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler;
import org.springframework.util.ClassUtils;

/** Writes and compiles a class for each style and type, with a form that nests it, one that lists it, and their controllers. */
final class GeneratedClasses {
    private static final String IMPORTS = """
            package generated;
            import io.crispyforms.form.*;
            import io.crispyforms.matrix.Types.Cell;
            import io.crispyforms.matrix.Types.Cells;
            import io.crispyforms.matrix.Types.Isbn;
            import io.crispyforms.matrix.Types.Money;
            import io.crispyforms.matrix.Types.Phone;
            import io.crispyforms.matrix.Types.Size;
            import java.math.*;
            import java.time.*;
            import java.util.*;
            """;
    private static final String RECORDS = """
            @CrispyForm public record Nested(String title, X inner) {}
            @CrispyForm public record Listed(String title, List<X> rows) {}
            """;
    private static final String BEANS = """
            @CrispyForm @lombok.Getter @lombok.Setter public static class Nested { String title; X inner; }
            @CrispyForm @lombok.Getter @lombok.Setter public static class Listed { String title; List<X> rows; }
            """;
    private static final String CONTROLLERS = """
            public static class ForX extends io.crispyforms.support.FormEndpoint<X> {}
            public static class ForNested extends io.crispyforms.support.FormEndpoint<Nested> {}
            public static class ForListed extends io.crispyforms.support.FormEndpoint<Listed> {}
            """;

    private final ClassLoader loader;

    GeneratedClasses(Path folder) throws IOException {
        StringBuilder java = new StringBuilder(IMPORTS + "public class All {\n");
        StringBuilder kotlin = new StringBuilder(IMPORTS);
        for (ClassStyle style : ClassStyle.values()) {
            for (FieldType type : FieldType.ALL) {
                String name = name(style, type);
                String holders = (style.isMutable() ? BEANS : RECORDS) + CONTROLLERS;
                if (style.isKotlin()) {
                    kotlin.append(style.source(type).replaceAll("\\bX\\b", "K" + name))
                            .append('\n');
                }
                java.append("public static class %s {\n%s\n}\n"
                        .formatted(
                                name,
                                style.isKotlin()
                                        ? holders.replaceAll("\\bX\\b", "K" + name)
                                        : style.source(type) + holders));
            }
        }
        String classPath = System.getProperty("java.class.path");
        assertThat(new K2JVMCompiler()
                        .exec(
                                System.err,
                                "-no-stdlib",
                                "-no-reflect",
                                "-nowarn",
                                "-java-parameters",
                                "-jvm-target",
                                "17",
                                "-cp",
                                classPath,
                                "-d",
                                folder.toString(),
                                Files.writeString(folder.resolve("All.kt"), kotlin)
                                        .toString()))
                .isEqualTo(ExitCode.OK);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-parameters",
                                "-nowarn",
                                "-processor",
                                "lombok.launch.AnnotationProcessorHider$AnnotationProcessor",
                                "-cp",
                                classPath + File.pathSeparator + folder,
                                "-d",
                                folder.toString(),
                                Files.writeString(folder.resolve("All.java"), java.append('}'))
                                        .toString()))
                .isZero();
        loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
    }

    private static String name(ClassStyle style, FieldType type) {
        return style + "_" + FieldType.ALL.indexOf(type);
    }

    Class<?> find(ClassStyle style, FieldType type, String simpleName) {
        String name = name(style, type);
        return ClassUtils.resolveClassName(
                style.isKotlin() && simpleName.equals("X")
                        ? "generated.K" + name
                        : "generated.All$" + name + "$" + simpleName,
                loader);
    }
}

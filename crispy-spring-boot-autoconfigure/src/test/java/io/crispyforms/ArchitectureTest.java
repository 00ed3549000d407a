package io.crispyforms;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.servlet.http.HttpSession;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    /** In the order that data flows. */
    private static final List<String> PACKAGES = List.of(
            "html",
            "form",
            "layout",
            "schema",
            "binding",
            "view",
            "pack",
            "render",
            "thymeleaf",
            "jsp",
            "autoconfigure");

    static final JavaClasses LIBRARY = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.crispyforms");

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        for (int i = 0; i < PACKAGES.size() - 1; i++) {
            String[] later = PACKAGES.subList(i + 1, PACKAGES.size()).stream()
                    .map(ArchitectureTest::within)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(within(PACKAGES.get(i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(LIBRARY);
        }
    }

    @Test
    void optionalDependenciesStayInTheirAdapters() {
        noClasses()
                .that()
                .resideOutsideOfPackages(within("thymeleaf"), within("autoconfigure"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.thymeleaf..", within("thymeleaf"))
                .check(LIBRARY);
        noClasses()
                .that()
                .resideOutsideOfPackage(within("jsp"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jakarta.servlet.jsp..")
                .check(LIBRARY);
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework.security..", "org.apache.catalina..", "org.hibernate..")
                .check(LIBRARY);
    }

    @Test
    void nothingIsKeptInTheSession() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .areAssignableTo(HttpSession.class)
                .check(LIBRARY);
    }

    private static String within(String name) {
        return "io.crispyforms." + name + "..";
    }
}

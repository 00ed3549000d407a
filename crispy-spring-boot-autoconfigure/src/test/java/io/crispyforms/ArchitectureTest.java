package io.crispyforms;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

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
            "path",
            "i18n",
            "bean",
            "text",
            "codec",
            "constraint",
            "choice",
            "choice.declared",
            "upload",
            "upload.store",
            "schema",
            "schema.step",
            "condition",
            "rules",
            "state",
            "persistence",
            "submit",
            "binding.wire",
            "binding",
            "steps",
            "binder",
            "wording",
            "view",
            "view.control",
            "view.display",
            "pack..",
            "render.page",
            "render.part",
            "render.tree",
            "render.resolve",
            "render.display",
            "render.step",
            "render.write",
            "render.form",
            "render",
            "render.tag",
            "live",
            "web",
            "thymeleaf",
            "jsp",
            "freemarker",
            "jte",
            "test",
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
    void everyPackageHasItsPlaceInTheOrder() {
        classes()
                .that()
                .resideOutsideOfPackage("io.crispyforms")
                .should()
                .resideInAnyPackage(
                        PACKAGES.stream().map(ArchitectureTest::within).toArray(String[]::new))
                .check(LIBRARY);
    }

    @Test
    void noPackagesFormACircle() {
        slices().matching("io.crispyforms.(**)").should().beFreeOfCycles().check(LIBRARY);
    }

    @Test
    void theFirstPassWritesNoPartAndTheSecondReadsNoLayout() {
        noClasses()
                .that()
                .resideInAnyPackage(within("render.resolve"), within("render.tree"))
                .should()
                .dependOnClassesThat()
                .haveSimpleName("PartWriter")
                .check(LIBRARY);
        noClasses()
                .that()
                .resideInAPackage(within("render.write"))
                .should()
                .dependOnClassesThat(resideInAPackage(within("render.resolve"))
                        .or(simpleName("Settings"))
                        .or(simpleName("BoundForm")))
                .check(LIBRARY);
    }

    @Test
    void onlyPacksKnowAFramework() {
        noClasses()
                .that()
                .resideOutsideOfPackages(within("pack.."), within("autoconfigure"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(within("pack.*"))
                .check(LIBRARY);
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
        return "io.crispyforms." + name;
    }
}

package io.crispyforms;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is public is kept forever, so no member gets there, or leaves, unnoticed. */
class PublicApiTest {

    private static final List<Class<?>> API = ArchitectureTest.LIBRARY.stream()
            .<Class<?>>map(JavaClass::reflect)
            .filter(PublicApiTest::isApi)
            .sorted(Comparator.comparing(Class::getName))
            .toList();

    @Test
    void theApiIsWhatItsListSays() throws IOException {
        List<String> actual = new ArrayList<>();
        for (Class<?> type : API) {
            actual.add(type.getName());
            members(type).map(member -> "  " + describe(member)).sorted().forEach(actual::add);
        }
        Files.write(Path.of("target", "api.txt"), actual);

        assertThat(actual)
                .as("If the change is meant, copy target/api.txt to src/test/resources")
                .isEqualTo(Files.readAllLines(Path.of("src", "test", "resources", "api.txt")));
    }

    @Test
    void theApiMentionsNoInternalType() {
        Stream<String> leaks = API.stream()
                .flatMap(PublicApiTest::members)
                .filter(member ->
                        types(member).anyMatch(type -> type.getName().startsWith("io.crispyforms") && !isApi(type)))
                .map(Object::toString);

        assertThat(leaks).isEmpty();
    }

    private static boolean isApi(Class<?> type) {
        return isVisible(type.getModifiers())
                && !type.isAnnotationPresent(Internal.class)
                && !type.getPackage().isAnnotationPresent(Internal.class)
                && (type.getEnclosingClass() == null || isApi(type.getEnclosingClass()));
    }

    private static Stream<Member> members(Class<?> type) {
        return Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> isVisible(member.getModifiers())
                        && !member.isSynthetic()
                        && !((AnnotatedElement) member).isAnnotationPresent(Internal.class))
                .filter(member -> !List.of("equals", "hashCode", "toString", "values", "valueOf")
                        .contains(member.getName()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    /** The result first, then the parameters. */
    private static Stream<Class<?>> types(Member member) {
        if (member instanceof Field field) {
            return Stream.of(field.getType());
        }
        Class<?> result = member instanceof Method method ? method.getReturnType() : member.getDeclaringClass();
        return Stream.concat(Stream.of(result), Stream.of(((Executable) member).getParameterTypes()));
    }

    private static String describe(Member member) {
        List<String> types = types(member).map(Class::getSimpleName).toList();
        String parameters =
                member instanceof Field ? "" : "(" + String.join(", ", types.subList(1, types.size())) + ")";
        return (member instanceof Constructor ? "new" : member.getName()) + parameters + ": " + types.get(0);
    }
}

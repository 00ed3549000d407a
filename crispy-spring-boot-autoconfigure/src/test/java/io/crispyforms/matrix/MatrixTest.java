package io.crispyforms.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crispyforms.CrispyException;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.BeanUtils;

/** Class style by field type by position, loaded and new. A class is refused, or it makes the round trip exactly. */
class MatrixTest {
    enum Position {
        TOP("X", ""),
        NESTED("Nested", "inner."),
        ROW("Listed", "rows[1].");

        private final String form;
        private final String path;

        Position(String form, String path) {
            this.form = form;
            this.path = path;
        }
    }

    private static GeneratedClasses classes;

    @BeforeAll
    static void generate(@TempDir Path folder) throws IOException {
        classes = new GeneratedClasses(folder);
    }

    static Stream<Arguments> cells(boolean holdable) {
        return Stream.of(ClassStyle.values())
                .flatMap(style -> FieldType.ALL.stream()
                        .filter(type -> holdable == (type.edit() != null))
                        .flatMap(type ->
                                Stream.of(Position.values()).map(position -> Arguments.of(style, type, position))));
    }

    static Stream<Arguments> holdable() {
        return cells(true);
    }

    static Stream<Arguments> unholdable() {
        return cells(false);
    }

    @ParameterizedTest(name = "{0} {1} {2}")
    @MethodSource("unholdable")
    void aTypeThatNoControlCanHoldIsRefusedByName(ClassStyle style, FieldType type, Position position) {
        assertThatThrownBy(() -> new Cell(style, type, position, false).mount().get())
                .isInstanceOf(CrispyException.class)
                .hasMessageMatching("Form generated\\S+ has (the map )?'(\\w+\\.)?value'.*exclude.*");
    }

    @ParameterizedTest(name = "{0} {1} {2}")
    @MethodSource("holdable")
    void untouchedIsEqualAndAnEditChangesOnlyItsField(ClassStyle style, FieldType type, Position position) {
        Random random = new Random((style.name() + type + position).hashCode());
        FormEndpoint<Object> form = new Cell(style, type, position, true).mount();
        for (boolean loaded : type.needsLoadedObject() ? List.of(true) : List.of(true, false)) {
            Cell cell = new Cell(style, type, position, loaded);
            List<Object> values = new ArrayList<>(type.values());
            Collections.shuffle(values, random);
            Object value = values.get(0);
            Object last = values.get(values.size() - 1);

            Submission page = cell.open(form, value);
            cell.expect(form, page, value, 1);
            cell.expect(form, page.set(position.path + "after", "2"), value, 2);
            cell.expect(form, cell.open(form, last), last, 1);

            FieldType.Edit edit = type.edit();
            cell.expect(
                    form,
                    cell.open(form, edit.from()).set(position.path + "value" + edit.control(), edit.text()),
                    edit.result(),
                    1);
        }
    }

    private record Cell(ClassStyle style, FieldType type, Position position, boolean loaded) {
        @SuppressWarnings("unchecked")
        FormEndpoint<Object> mount() {
            FormEndpoint<Object> form =
                    (FormEndpoint<Object>) BeanUtils.instantiateClass(classes.find(style, type, "For" + position.form));
            return TestApp.shared().mount(form).template("<crispy:form model=\"form\"/>");
        }

        Submission open(FormEndpoint<Object> form, Object value) {
            return Submission.of(form.preload(loaded ? () -> form(value, 1) : null)
                    .showing(form(value, 1))
                    .get());
        }

        void expect(FormEndpoint<Object> form, Submission post, Object value, int after) {
            form.post(post);
            assertThat(form.result().getAllErrors()).as("loaded: %s", loaded).isEmpty();
            assertThat(Instances.deep(form.bound()))
                    .as("loaded: %s", loaded)
                    .isEqualTo(Instances.deep(form(value, after)));
        }

        private Object form(Object value, int after) {
            Object own = instance(value, after, 8L);
            if (position == Position.TOP) {
                return own;
            }
            List<Object> rows = List.of(
                    instance(type.edit().from(), 0, 7L),
                    own,
                    instance(type.edit().from(), 0, 9L));
            return Instances.of(
                    classes.find(style, type, position.form), Map.of("title", "Title", "inner", own, "rows", rows));
        }

        /** What a page does not show, only a loaded object has. Text that was loaded may be anything. */
        private Object instance(Object value, int after, Long secret) {
            Map<String, Object> values =
                    new HashMap<>(Map.of("before", loaded ? "  x\n" : "x", "after", after, "version", 4));
            values.put("value", value);
            values.put("secret", loaded ? secret : null);
            values.put("version", loaded ? 4 : 0);
            return Instances.of(
                    classes.find(style, type, loaded && style == ClassStyle.SUBCLASS ? "Loaded" : "X"), values);
        }
    }
}

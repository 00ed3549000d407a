package io.crispyforms.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the inputs in {@code resources/fuzz}, with no fuzzer. */
class FuzzInputsTest {
    static List<Arguments> inputs() throws IOException {
        List<Arguments> all = new ArrayList<>();
        for (FuzzTarget target : FuzzTarget.values()) {
            target.inputs().forEach(input -> all.add(Arguments.of(target, input)));
        }
        return all;
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void thePromisesHold(FuzzTarget target, String input) {
        assertThatCode(() -> target.check.accept(input)).doesNotThrowAnyException();
    }
}

package io.crispyforms.benchmark;

import io.crispyforms.autoconfigure.CrispyAutoConfiguration;
import io.crispyforms.small.SmallApplication;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.context.ConfigurableApplicationContext;

/** Starts a small application in a new JVM each time. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(20)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class StartUp {

    @Param({"with", "without"})
    public String starter;

    private ConfigurableApplicationContext context;

    @Benchmark
    public Object start() {
        context = Site.builder(SmallApplication.class)
                .properties("spring.autoconfigure.exclude="
                        + (starter.equals("with") ? "" : CrispyAutoConfiguration.class.getName()))
                .run();
        return context;
    }

    @TearDown
    public void stop() {
        context.close();
    }
}

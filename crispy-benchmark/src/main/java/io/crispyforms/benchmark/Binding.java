package io.crispyforms.benchmark;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.util.Assert;
import org.springframework.validation.BindingResult;

/** Calls a handler through Spring MVC's own adapter, which binds the form. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(
        value = 2,
        jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 5, time = 1)
public class Binding {

    @Param
    public Case form;

    @Param({"crispy", "spring"})
    public String way;

    private Site site;
    private Callable<Map<String, Object>> post;

    @Setup
    public void start() throws Exception {
        site = new Site(Map.of());
        post = site.post(form, way.equals("crispy") ? form.annotated : form.plain);
        BindingResult result = (BindingResult) bind().get(BindingResult.MODEL_KEY_PREFIX + "form");
        Assert.state(result.getErrorCount() == (form == Case.MIXED_WITH_ERRORS ? 4 : 0), result::toString);
    }

    @Benchmark
    public Map<String, Object> bind() throws Exception {
        return post.call();
    }

    @TearDown
    public void stop() throws IOException {
        site.close();
    }
}

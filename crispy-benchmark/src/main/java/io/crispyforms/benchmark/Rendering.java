package io.crispyforms.benchmark;

import io.crispyforms.form.Choice;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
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
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.Assert;
import org.springframework.web.servlet.View;

/** Renders a whole view, from the model that a POST left behind. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(
        value = 2,
        jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 6, time = 2)
@Measurement(iterations = 5, time = 1)
public class Rendering {

    private static final String TAG = "<crispy:form model='form'/>";

    @Param
    public Case form;

    @Param({"crispy", "thymeleaf", "crispy-override", "crispy-jsp", "jsp"})
    public String way;

    private Site site;
    private View view;
    private Map<String, Object> model;

    @Setup
    public void start() throws Exception {
        Map<String, String> files = new HashMap<>(Map.of(
                "crispy.jsp",
                "<%@ page session='false' %><%@ taglib prefix='crispy' uri='urn:crispy-forms' %>" + TAG,
                "ours.html",
                TAG,
                "hand.html",
                HandWritten.thymeleaf(form),
                "hand.jsp",
                HandWritten.jsp(form)));
        if (way.equals("crispy-override")) {
            files.put(
                    "crispy/bootstrap3/field.html",
                    new ClassPathResource("io/crispyforms/templates/examples/bootstrap3/field.html")
                            .getContentAsString(StandardCharsets.UTF_8));
        }
        site = new Site(files);
        view = site.view(Map.of("thymeleaf", "hand", "jsp", "hand.jsp", "crispy-jsp", "crispy.jsp")
                .getOrDefault(way, "ours"));
        model = new HashMap<>(site.post(form, way.startsWith("crispy") ? form.annotated : form.plain)
                .call());
        model.put("countries", labels(Forms.COUNTRIES));
        model.put("places", labels(Forms.PLACES));
        model.put(
                "days",
                Stream.of(DayOfWeek.values())
                        .collect(Collectors.toMap(DayOfWeek::name, DayOfWeek::name, (a, b) -> a, LinkedHashMap::new)));
        checkThatEveryValueIsShown();
    }

    private static Map<Object, Object> labels(List<Choice> choices) {
        return choices.stream()
                .collect(Collectors.toMap(Choice::value, Choice::label, (a, b) -> a, LinkedHashMap::new));
    }

    @Benchmark
    public Object render() throws Exception {
        return site.render(view, model);
    }

    @TearDown
    public void stop() throws IOException {
        site.close();
    }

    private void checkThatEveryValueIsShown() throws Exception {
        Map<String, String> shown = new HashMap<>();
        Jsoup.parse(render().toString())
                .expectForm("form")
                .formData()
                .forEach(field -> shown.put(field.key(), field.value().strip()));
        Assert.state(shown.entrySet().containsAll(form.parameters().entrySet()), () -> way + " shows only " + shown);
    }
}

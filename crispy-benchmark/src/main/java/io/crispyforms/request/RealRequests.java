package io.crispyforms.request;

import io.crispyforms.benchmark.Case;
import io.crispyforms.benchmark.HandWritten;
import io.crispyforms.benchmark.Site;
import java.io.IOException;
import java.net.CookieManager;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.util.Assert;

/**
 * Asks one application for the same form in each view, in turn, and prints the median times. Taking turns lets a slow
 * spell of the machine hit all views alike.
 */
public final class RealRequests {
    private static final List<String> VIEWS = List.of("constant", "jte", "ours", "ours-jsp", "jsp", "thymeleaf");
    private static final int TURN = Integer.getInteger("turn", 200);
    private static final int WARM_UP = Integer.getInteger("warmUp", 20_000);
    private static final int MEASURED = Integer.getInteger("measured", 10_000);

    private final HttpClient client = HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();
    private final Site site;

    private RealRequests(Site site) {
        this.site = site;
    }

    public static void main(String[] arguments) throws Exception {
        String tag = "<crispy:form model='form'/>";
        Map<String, String> files = Map.of(
                "constant.html",
                "<p>Nothing to work out.</p>",
                "ours.html",
                tag,
                "ours-jsp.jsp",
                "<%@ page session='false' %><%@ taglib prefix='crispy' uri='urn:crispy-forms' %>" + tag,
                "thymeleaf.html",
                HandWritten.thymeleaf(Case.TEXT_20),
                "jsp.jsp",
                HandWritten.jsp(Case.TEXT_20));
        try (Site site = new Site(files, Pages.class, ViewTimer.class, HoldBackFilter.class)) {
            RealRequests requests = new RealRequests(site);
            requests.checkThatEveryValueIsShown();
            requests.medians(WARM_UP);
            Map<String, Double> medians = requests.medians(MEASURED);
            System.out.printf("%-12s %8s %12s %8s%n", "View", "us", "of th:field", "of JSP");
            medians.forEach((view, time) -> System.out.printf(
                    "%-12s %8.1f %12.3f %8.3f%n",
                    view, time, time / medians.get("thymeleaf"), time / medians.get("jsp")));
        }
    }

    private void checkThatEveryValueIsShown() throws IOException, InterruptedException {
        for (String view : VIEWS.subList(1, VIEWS.size())) {
            String page = get(view);
            site.bean(ViewTimer.class).take();
            Assert.state(
                    page.contains("_csrf")
                            && Case.TEXT_20.parameters().values().stream().allMatch(page::contains),
                    () -> view + " shows only " + page);
        }
    }

    private Map<String, Double> medians(int rounds) throws IOException, InterruptedException {
        ViewTimer timer = site.bean(ViewTimer.class);
        long[][] times = new long[VIEWS.size()][rounds];
        for (int first = 0; first < rounds; first += TURN) {
            for (int view = 0; view < VIEWS.size(); view++) {
                for (int i = first; i < Math.min(rounds, first + TURN); i++) {
                    get(VIEWS.get(view));
                    times[view][i] = timer.take();
                }
            }
        }
        Map<String, Double> medians = new LinkedHashMap<>();
        for (int view = 0; view < VIEWS.size(); view++) {
            Arrays.sort(times[view]);
            medians.put(VIEWS.get(view), times[view][rounds / 2] / 1000.0);
        }
        return medians;
    }

    private String get(String view) throws IOException, InterruptedException {
        String path = (view.startsWith("ours") ? "/annotated/" : "/plain/") + view;
        HttpResponse<String> response =
                client.send(HttpRequest.newBuilder(site.url(path)).build(), HttpResponse.BodyHandlers.ofString());
        Assert.state(response.statusCode() == 200, response::body);
        return response.body();
    }
}

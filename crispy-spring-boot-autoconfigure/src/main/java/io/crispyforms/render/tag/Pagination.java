package io.crispyforms.render.tag;

import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.ControlSize;
import io.crispyforms.pack.Link;
import io.crispyforms.pack.NavPart;
import io.crispyforms.render.page.Urls;
import io.crispyforms.render.part.PartType;
import io.crispyforms.render.part.PartWriter;
import io.crispyforms.render.resolve.ComponentResolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Links to a window of pages around the current one, with the first and last always in reach. */
final class Pagination {

    private static final int DEFAULT_WINDOW = 5;

    private static final boolean SPRING_DATA =
            ClassUtils.isPresent("org.springframework.data.domain.Page", Pagination.class.getClassLoader());

    private final TagInvocation call;
    private final ComponentResolver components;
    private final PartWriter parts;

    /** Counted from 1. */
    private final int current;

    private final int total;
    private final int firstIndex;
    private final String parameter;

    Pagination(TagInvocation call, ComponentResolver components, PartWriter parts) {
        this.parts = parts;
        this.call = call;
        this.components = components;
        Object page = call.object("page");
        int[] position = page != null && SPRING_DATA ? SpringData.position(page) : null;
        Integer givenCurrent = call.number("current");
        Integer givenTotal = call.number("total");
        if (position == null && page == null && givenCurrent != null && givenTotal != null) {
            position = new int[] {givenCurrent, givenTotal};
        } else if (position == null) {
            throw call.wrong("page", "a Spring Data Page; or else give 'current' and 'total', counted from 1");
        }
        this.current = position[0];
        this.total = position[1];
        this.firstIndex = Objects.requireNonNullElse(call.number("first-index"), page != null ? 0 : 1);
        this.parameter = Objects.requireNonNullElse(call.string("parameter"), "page");
    }

    SafeHtml render() {
        int window = Objects.requireNonNullElse(call.number("window"), DEFAULT_WINDOW);
        if (window < 1) {
            throw call.wrong("window", "1 or more");
        } else if (total < 1 || (total == 1 && current == 1)) {
            return SafeHtml.EMPTY;
        }
        int from = Math.max(1, Math.min(Math.max(1, current) - window / 2, total - window + 1));
        int to = (int) Math.min(total, (long) from + window - 1);
        List<Link> links = new ArrayList<>();
        links.add(new Link(
                "\u2039",
                current > 1 ? url(Math.min(current - 1, total)) : null,
                components.message("crispy.page.previous"),
                false));
        if (from > 1) {
            links.add(page(1));
            gap(links, 2, from - 1);
        }
        IntStream.rangeClosed(from, to).mapToObj(this::page).forEach(links::add);
        if (to < total) {
            gap(links, to + 1, total - 1);
            links.add(page(total));
        }
        links.add(new Link(
                "\u203A",
                current < total ? url(Math.max(1, current + 1)) : null,
                components.message("crispy.page.next"),
                false));
        String label = Objects.requireNonNullElseGet(call.string("label"), () -> components.message("crispy.pages"));
        ControlSize size = Objects.requireNonNullElse(call.constant("size", ControlSize.class), ControlSize.MEDIUM);
        return parts.write(PartType.PAGINATION, new NavPart(call.attributes(), label, links, false, size));
    }

    /** A gap of one page is shown as that page. */
    private void gap(List<Link> links, int first, int last) {
        if (first <= last) {
            links.add(first == last ? page(first) : new Link("\u2026", null, null, false));
        }
    }

    private Link page(int number) {
        return new Link(
                String.valueOf(number),
                url(number),
                components.message("crispy.page", String.valueOf(number)),
                number == current);
    }

    private String url(int number) {
        return Urls.current(
                components.page().request(),
                name -> !name.equals(parameter),
                Urls.encode(parameter) + "=" + (number - 1 + firstIndex));
    }

    /** Loaded only if Spring Data is there. */
    private static final class SpringData {

        static int @Nullable [] position(Object page) {
            return page instanceof org.springframework.data.domain.Page<?> found
                    ? new int[] {(int) Math.min(Integer.MAX_VALUE, found.getNumber() + 1L), found.getTotalPages()}
                    : null;
        }
    }
}

package io.crispyforms.binding.wire;

import io.crispyforms.path.PropertyPath;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringTokenizer;
import java.util.stream.Collectors;
import org.springframework.util.StringUtils;

/**
 * One state of a list, as a page knows it. The value of {@link Marker#SEEN} is the list as the page shows it. A page that
 * answers a post adds the list as it was loaded for that post, since the next request may meet either.
 *
 * <p>A state is written {@code sku,qty:f0,f1@3,f2@}: the fields behind the fingerprints, then a fingerprint for each row.
 * After {@code @} stands the row's index in the page, if that is not its place in the list, or nothing if it was removed.
 */
public record SeenRows(List<String> fields, List<Row> rows) implements Serializable {

    /** The page index of a row that the visitor has removed. */
    public static final long REMOVED = -1;

    /** A row's fingerprint, and its index in the page. */
    public record Row(String fingerprint, long pageIndex) implements Serializable {}

    public static String write(List<SeenRows> states) {
        return states.stream().map(SeenRows::write).collect(Collectors.joining(";"));
    }

    private String write() {
        StringBuilder out = new StringBuilder(String.join(",", fields)).append(':');
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            out.append(i == 0 ? "" : ",").append(row.fingerprint());
            if (row.pageIndex() != i) {
                out.append('@').append(row.pageIndex() == REMOVED ? "" : row.pageIndex());
            }
        }
        return out.toString();
    }

    /**
     * The states in a marker's value; none if it is not one of ours.
     *
     * @param most how many rows and fields to read of each, since the text may be megabytes of commas
     */
    public static List<SeenRows> read(String marker, int most) {
        List<SeenRows> states = new ArrayList<>();
        for (String state : split(marker, ";", 2)) {
            String[] fieldsAndRows = StringUtils.split(state, ":");
            if (fieldsAndRows == null) {
                return List.of();
            }
            List<Row> rows = new ArrayList<>();
            for (String entry : split(fieldsAndRows[1], ",", most)) {
                String[] placed = StringUtils.split(entry, "@");
                rows.add(
                        placed == null
                                ? new Row(entry, rows.size())
                                : new Row(
                                        placed[0],
                                        Objects.requireNonNullElse(PropertyPath.parseIndex(placed[1]), REMOVED)));
            }
            states.add(new SeenRows(split(fieldsAndRows[0], ",", most), rows));
        }
        return states;
    }

    private static List<String> split(String text, String separator, int most) {
        List<String> parts = new ArrayList<>();
        for (StringTokenizer tokens = new StringTokenizer(text, separator);
                tokens.hasMoreTokens() && parts.size() < most; ) {
            parts.add(tokens.nextToken());
        }
        return parts;
    }
}

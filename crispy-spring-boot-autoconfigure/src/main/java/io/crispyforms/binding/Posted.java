package io.crispyforms.binding;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.springframework.web.multipart.MultipartFile;

/** What a request holds for one field, row or object, and for those inside it. */
final class Posted {

    static final Posted NOTHING = new Posted();

    private List<String> texts = List.of();
    private List<MultipartFile> files = List.of();
    private Map<Marker, String> markers = Map.of();
    private Map<String, Posted> children = Map.of();
    private Map<Long, Posted> rows = Map.of();

    static Posted of(String text) {
        Posted posted = new Posted();
        posted.texts = List.of(text);
        return posted;
    }

    List<String> texts() {
        return texts;
    }

    /** The last, since a query string's values come before the body's. Empty if there is none. */
    String text() {
        return texts.isEmpty() ? "" : texts.get(texts.size() - 1);
    }

    List<MultipartFile> files() {
        return files;
    }

    @Nullable
    String marker(Marker marker) {
        return markers.get(marker);
    }

    boolean has(Marker marker) {
        return markers.containsKey(marker);
    }

    Map<String, Posted> children() {
        return children;
    }

    /** The rows that were not removed, by their index in the page, in the order that the visitor left them in. */
    Map<Long, Posted> rows() {
        Map<Long, Posted> ordered = new LinkedHashMap<>();
        // Not split at once: the text may be megabytes of commas.
        StringTokenizer order = new StringTokenizer(markers.getOrDefault(Marker.ROWS, ""), ",");
        while (order.hasMoreTokens()) {
            Long index = ParameterTree.index(order.nextToken());
            if (index != null && rows.containsKey(index)) {
                ordered.put(index, rows.get(index));
            }
        }
        rows.forEach(ordered::putIfAbsent);
        ordered.values().removeIf(row -> row.has(Marker.REMOVE));
        return ordered;
    }

    /** Whether there are rows, or a marker says that there are none. */
    boolean speaksOfRows() {
        return !rows.isEmpty() || has(Marker.ROWS) || has(Marker.PRESENT);
    }

    /** Whether a control in here posted anything but white space. */
    boolean hasContent() {
        return !files.isEmpty()
                || has(Marker.KEEP)
                || texts.stream().anyMatch(text -> !text.isBlank())
                || children.values().stream().anyMatch(Posted::hasContent)
                || rows.values().stream().anyMatch(Posted::hasContent);
    }

    /** The number of rows with content, at any depth. */
    int countRows() {
        int count = 0;
        for (Posted child : children.values()) {
            count += child.countRows();
        }
        for (Posted row : rows.values()) {
            count += row.has(Marker.REMOVE) || !row.hasContent() ? 0 : 1 + row.countRows();
        }
        return count;
    }

    void setTexts(List<String> posted) {
        texts = posted;
    }

    /** A file input with nothing chosen posts one nameless, empty part. */
    void setFiles(List<MultipartFile> posted) {
        files = posted.stream()
                .filter(file -> !file.isEmpty() || StringUtils.hasLength(file.getOriginalFilename()))
                .toList();
    }

    void setMarker(Marker marker, String value) {
        if (markers.isEmpty()) {
            markers = new EnumMap<>(Marker.class);
        }
        markers.put(marker, value);
    }

    Posted addChild(String name) {
        if (children.isEmpty()) {
            children = new HashMap<>();
        }
        return children.computeIfAbsent(name, key -> new Posted());
    }

    Posted addRow(Long index) {
        if (rows.isEmpty()) {
            rows = new TreeMap<>();
        }
        return rows.computeIfAbsent(index, key -> new Posted());
    }
}

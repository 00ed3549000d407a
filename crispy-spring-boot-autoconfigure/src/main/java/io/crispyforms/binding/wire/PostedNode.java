package io.crispyforms.binding.wire;

import io.crispyforms.path.PropertyPath;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.springframework.web.multipart.MultipartFile;

/** What a request holds for one field, row or object, and for those inside it. */
public final class PostedNode {

    public static final PostedNode NOTHING = new PostedNode();

    private List<String> texts = List.of();
    private List<MultipartFile> files = List.of();
    private Map<Marker, String> markers = Map.of();
    private Map<String, PostedNode> children = Map.of();
    private Map<Long, PostedNode> rows = Map.of();
    private List<String> tokens = List.of();
    private List<String> drops = List.of();
    private boolean list;
    private boolean overLimit;

    public static PostedNode of(String text) {
        PostedNode posted = new PostedNode();
        posted.texts = List.of(text);
        return posted;
    }

    @SuppressWarnings("ReferenceEquality")
    public boolean isNothing() {
        return this == NOTHING;
    }

    public List<String> texts() {
        String other = markers.get(Marker.OTHER);
        return other == null || other.isBlank()
                ? texts
                : Stream.concat(texts.stream(), Stream.of(other)).toList();
    }

    /** Whether the last text was typed beside a select, and so may be an option's label. */
    public boolean hasTypedOption() {
        return StringUtils.hasText(markers.get(Marker.OTHER));
    }

    /** The last, since a query string's values come before the body's. Empty if there is none. */
    public String text() {
        List<String> all = texts();
        return all.isEmpty() ? "" : all.get(all.size() - 1);
    }

    public List<MultipartFile> files() {
        return files;
    }

    /** The values of {@link Marker#FILE}. */
    public List<String> tokens() {
        return tokens;
    }

    /** The values of {@link Marker#DROP}. */
    public List<String> drops() {
        return drops;
    }

    /** Whether a new file has come, now or ahead of the submit. */
    public boolean hasNewFile() {
        return !files.isEmpty() || !Set.copyOf(drops).containsAll(tokens);
    }

    public @Nullable String marker(Marker marker) {
        return markers.get(marker);
    }

    public boolean has(Marker marker) {
        return markers.containsKey(marker);
    }

    public Map<String, PostedNode> children() {
        return children;
    }

    /** The rows that were not removed, by their index in the page, in the order that the visitor left them in. */
    public Map<Long, PostedNode> rows() {
        Map<Long, PostedNode> ordered = new LinkedHashMap<>();
        // Not split at once: the text may be megabytes of commas.
        StringTokenizer order = new StringTokenizer(markers.getOrDefault(Marker.ROWS, ""), ",");
        while (order.hasMoreTokens()) {
            Long index = PropertyPath.parseIndex(order.nextToken());
            if (index != null && rows.containsKey(index)) {
                ordered.put(index, rows.get(index));
            }
        }
        rows.forEach(ordered::putIfAbsent);
        ordered.values().removeIf(row -> row.has(Marker.REMOVE));
        return ordered;
    }

    /** Whether there are rows, or a marker says that there are none. */
    public boolean speaksOfRows() {
        return !rows.isEmpty() || has(Marker.ROWS) || has(Marker.PRESENT);
    }

    /** Whether a control in here posted anything but white space. */
    public boolean hasContent() {
        return hasNewFile()
                || has(Marker.KEEP)
                || texts().stream().anyMatch(text -> !text.isBlank())
                || children.values().stream().anyMatch(PostedNode::hasContent)
                || rows.values().stream().anyMatch(PostedNode::hasContent);
    }

    /** Whether this row came after the last that the server binds. */
    public boolean isOverLimit() {
        return overLimit;
    }

    /**
     * Counts the rows with content, at any depth, and marks those for which there is no room.
     *
     * @param counted how many there were before this node
     * @return how many there are after it
     */
    int limitRows(int counted, int most) {
        int count = counted;
        if (list && rows.isEmpty()) {
            count += texts.size();
            texts = texts.subList(0, Math.max(0, Math.min(texts.size(), most - counted)));
        }
        for (PostedNode child : children.values()) {
            count = child.limitRows(count, most);
        }
        for (PostedNode row : rows.isEmpty() ? List.<PostedNode>of() : rows().values()) {
            if (row.hasContent()) {
                row.overLimit = count >= most;
                count = row.limitRows(count + 1, most);
            }
        }
        return count;
    }

    /** Notes that each text stands for a row, as in {@code tags=a&tags=b}. */
    void markAsList() {
        list = true;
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

    void setMarker(Marker marker, List<String> values) {
        tokens = marker == Marker.FILE ? values : tokens;
        drops = marker == Marker.DROP ? values : drops;
        if (markers.isEmpty()) {
            markers = new EnumMap<>(Marker.class);
        }
        markers.put(marker, values.get(values.size() - 1));
    }

    PostedNode addChild(String name) {
        if (children.isEmpty()) {
            children = new HashMap<>();
        }
        return children.computeIfAbsent(name, key -> new PostedNode());
    }

    PostedNode addRow(Long index) {
        if (rows.isEmpty()) {
            rows = new TreeMap<>();
        }
        return rows.computeIfAbsent(index, key -> new PostedNode());
    }
}

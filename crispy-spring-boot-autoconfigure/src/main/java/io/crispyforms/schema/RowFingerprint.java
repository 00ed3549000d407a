package io.crispyforms.schema;

import io.crispyforms.bean.Identities;
import io.crispyforms.bean.Property;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.path.PropertyPath;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells the rows of one list apart by a short hash, so that a page can say which rows it showed. The hash is of a row's
 * key or id. A row with neither is known by the values that the page shows of it, and never by others.
 */
public final class RowFingerprint {

    /** Starts a fingerprint that stays the same when the row is edited. */
    public static final String BY_ID = "~";

    private static final char VERSION = '!';
    private static final int MAX_FIELDS = 32;

    private final FieldSchema row;
    private final @Nullable ObjectSchema object;
    private final List<Property> ids;
    private final @Nullable ValueField version;
    private final Map<String, List<FieldSchema>> fields = new LinkedHashMap<>();
    private final LocaleAndZone region;

    /**
     * Starts on one list.
     *
     * @param paths within a row, of the fields that the page shows; those that cannot tell rows apart are passed over
     */
    public RowFingerprint(ListField list, Collection<String> paths, LocaleAndZone region) {
        this.row = list.element();
        this.region = region;
        ObjectSchema rowObject = row.inner();
        this.object = rowObject;
        this.version = rowObject == null
                ? null
                : (ValueField) rowObject.fields().values().stream()
                        .filter(FieldSchema::isVersion)
                        .findFirst()
                        .orElse(null);
        FieldSchema key = rowObject == null ? null : rowObject.key();
        this.ids = rowObject == null
                ? List.of()
                : key != null
                        ? List.of(key.property())
                        : rowObject.shape().ids().stream().anyMatch(rowObject::isGenerated)
                                ? List.of()
                                : rowObject.shape().ids();
        for (String path : paths) {
            List<FieldSchema> chain =
                    rowObject == null || fields.size() == MAX_FIELDS ? null : chain(rowObject, new PropertyPath(path));
            if (chain != null) {
                fields.put(path, chain);
            }
        }
    }

    /** The fields that lead from a row to a single value. A generated one may differ each time that the row is loaded. */
    private static @Nullable List<FieldSchema> chain(ObjectSchema row, PropertyPath path) {
        List<FieldSchema> chain = new ArrayList<>();
        ObjectSchema owner = row;
        for (PropertyPath.Step step : path.steps(MAX_FIELDS)) {
            FieldSchema field =
                    owner == null || step.bracketed() ? null : owner.fields().get(step.text());
            if (owner == null || field == null || owner.isGenerated(field.property())) {
                return null;
            }
            chain.add(field);
            owner = field instanceof ObjectField nested ? nested.object() : null;
        }
        return !chain.isEmpty() && tells(chain.get(chain.size() - 1)) ? chain : null;
    }

    private static boolean tells(FieldSchema field) {
        return (field instanceof ValueField || field instanceof ChoiceField) && !field.isVersion();
    }

    /** The fields that lead to each value that counts, by path. */
    public Map<String, List<FieldSchema>> fields() {
        return fields;
    }

    public String of(@Nullable Object element) {
        boolean hasId = element != null && !ids.isEmpty() && ids.stream().anyMatch(id -> !id.isUnset(id.read(element)));
        if (element != null && hasId) {
            String id = BY_ID + hash(Collections.singletonList(Identities.textOf(element, ids)));
            Object current = version == null ? null : version.property().read(element);
            return version == null || current == null
                    ? id
                    : id + VERSION + hash(List.of(version.codec().exact(current, region)));
        }
        return hash(object == null ? List.of(text(row, element)) : texts(element, chain -> true));
    }

    /** The part of a fingerprint that says which row it is, and not which version of it. */
    public static String identity(String fingerprint) {
        int end = fingerprint.indexOf(VERSION);
        return end < 0 ? fingerprint : fingerprint.substring(0, end);
    }

    /** The texts of those of a row's values that pass a test. */
    public List<String> texts(@Nullable Object element, Predicate<List<FieldSchema>> wanted) {
        List<String> texts = new ArrayList<>(fields.size());
        for (List<FieldSchema> chain : fields.values()) {
            if (wanted.test(chain)) {
                Object value = element;
                for (FieldSchema field : chain) {
                    value = field.property().read(value);
                }
                texts.add(text(chain.get(chain.size() - 1), value));
            }
        }
        return texts;
    }

    /** The same in every locale. A database may change a number's scale, which changes no row. */
    public String text(FieldSchema field, @Nullable Object value) {
        if (value == null || !tells(field)) {
            return "";
        } else if (value instanceof BigDecimal number && field.choices() == null) {
            return number.stripTrailingZeros().toString();
        }
        return field instanceof ValueField plain
                ? plain.codec().exact(value, region)
                : Objects.toString(Objects.requireNonNull(field.choices()).textOf(value, region), "");
    }

    /** 64-bit FNV-1a. Pages hold it, so it must never change. */
    public static String hash(List<? extends @Nullable String> texts) {
        long hash = 0xcbf29ce484222325L;
        for (String text : texts) {
            for (int i = 0; text != null && i < text.length(); i++) {
                hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
            }
            hash = (hash ^ 0x10000) * 0x100000001b3L;
        }
        return Long.toUnsignedString(hash, Character.MAX_RADIX);
    }
}

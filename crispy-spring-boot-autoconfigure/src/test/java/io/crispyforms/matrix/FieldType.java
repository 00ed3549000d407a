package io.crispyforms.matrix;

import io.crispyforms.matrix.Types.Cell;
import io.crispyforms.matrix.Types.Isbn;
import io.crispyforms.matrix.Types.Money;
import io.crispyforms.matrix.Types.Phone;
import io.crispyforms.matrix.Types.Size;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * One column of the matrix.
 *
 * @param annotation what the property is annotated with, if anything
 * @param values values that are easily lost
 * @param edit null for a type that no control can hold
 */
record FieldType(String java, String kotlin, String annotation, List<Object> values, Edit edit) {
    /**
     * What a visitor enters, and the value that it makes.
     *
     * @param control what follows the property's path in the control's name
     * @param from the value to start with, where the outcome depends on it
     */
    record Edit(String control, String text, Object from, Object result) {}

    private static final Currency EURO = Currency.getInstance("EUR");
    private static final String CELLS = "@CrispyField(choices = Cells.class)";

    static final List<FieldType> ALL = List.of(
            single("String", "String?", "new", "new", null, "a,b", "<&\"'>", "two\nlines", "😀"),
            single("int", "Int", "7", 7, 0, -1, Integer.MAX_VALUE),
            single("Long", "Long?", "7", 7L, null, 0L, Long.MIN_VALUE),
            single("double", "Double", "0.5", 0.5, 0.0, -0.0, 1e-9, 0.1 + 0.2),
            single(
                    "BigDecimal",
                    "BigDecimal?",
                    "2.50",
                    new BigDecimal("2.50"),
                    null,
                    new BigDecimal("1E+3"),
                    new BigDecimal("0.10")),
            new FieldType("boolean", "Boolean", "", List.of(true, false), new Edit("", "true", false, true)),
            new FieldType(
                    "Boolean", "Boolean?", "", Arrays.asList(null, true, false), new Edit("", "false", true, false)),
            single("char", "Char", "z", 'z', '\0', 'é'),
            single("Size", "Size?", "SMALL", Size.SMALL, null, Size.LARGE),
            single("UUID", "UUID?", new UUID(1, 2).toString(), new UUID(1, 2), null, new UUID(-1, 0)),
            single(
                    "LocalDate",
                    "LocalDate?",
                    "2030-05-17",
                    LocalDate.of(2030, 5, 17),
                    null,
                    LocalDate.of(985, 3, 4),
                    LocalDate.MAX),
            single("LocalTime", "LocalTime?", "09:30", LocalTime.of(9, 30), null, LocalTime.MAX, LocalTime.MIDNIGHT),
            single(
                    "Instant",
                    "Instant?",
                    "2030-05-17T09:30",
                    LocalDateTime.of(2030, 5, 17, 9, 30)
                            .atZone(ZoneId.systemDefault())
                            .toInstant(),
                    null,
                    Instant.ofEpochSecond(1, 1)),
            single(
                    "ZonedDateTime",
                    "ZonedDateTime?",
                    "2030-05-17T09:30",
                    LocalDateTime.of(2030, 5, 17, 9, 30).atZone(ZoneId.systemDefault()),
                    null,
                    ZonedDateTime.parse("2025-10-26T02:30+01:00[Europe/Paris]")),
            single("Duration", "Duration?", "PT2H", Duration.ofHours(2), null, Duration.ofNanos(1)),
            single("Isbn", "Isbn?", "978", new Isbn("978"), null, new Isbn("0-19")),
            single(
                    "Optional<String>",
                    "Optional<String>",
                    "new",
                    Optional.of("new"),
                    Optional.empty(),
                    Optional.of("old")),
            single(
                    "Optional<Size>",
                    "Optional<Size>",
                    "SMALL",
                    Optional.of(Size.SMALL),
                    Optional.empty(),
                    Optional.of(Size.LARGE)),
            new FieldType(
                    "Phone",
                    "Phone?",
                    "",
                    Arrays.asList(null, new Phone("555"), new Phone(null)),
                    new Edit(".number", "1", new Phone("555"), new Phone("1"))),
            new FieldType(
                    "Money",
                    "Money?",
                    "",
                    Arrays.asList(null, new Money(BigDecimal.TEN, EURO)),
                    new Edit(".amount", "1", new Money(BigDecimal.TEN, EURO), new Money(BigDecimal.ONE, EURO))),
            new FieldType(
                    "Cell",
                    "Cell?",
                    CELLS,
                    Arrays.asList(null, new Cell(2, 2)),
                    new Edit("", "2,1", new Cell(2, 2), new Cell(2, 1))),
            new FieldType(
                    "List<Cell>",
                    "List<Cell>",
                    CELLS,
                    List.of(List.of(), List.of(new Cell(2, 2), new Cell(1, 1))),
                    new Edit("", "2,1", List.of(new Cell(2, 2)), List.of(new Cell(2, 1)))),
            new FieldType(
                    "Set<Size>",
                    "Set<Size>",
                    "",
                    List.of(Set.of(), Set.of(Size.LARGE)),
                    new Edit("", "SMALL", Set.of(Size.LARGE), Set.of(Size.SMALL))),
            new FieldType(
                    "List<String>",
                    "List<String>",
                    "",
                    List.of(List.of(), List.of("a,b", "a,b")),
                    new Edit("[1]", "c", List.of("a", "b"), List.of("a", "c"))),
            new FieldType(
                    "int[]",
                    "IntArray",
                    "",
                    List.of(new int[0], new int[] {0, 2}),
                    new Edit("[0]", "5", new int[] {1, 2}, new int[] {5, 2})),
            new FieldType(
                    "List<Phone>",
                    "List<Phone>",
                    "",
                    List.of(List.of(), List.of(new Phone("1"), new Phone("1"))),
                    new Edit(
                            "[1].number",
                            "3",
                            List.of(new Phone("1"), new Phone("2")),
                            List.of(new Phone("1"), new Phone("3")))),
            new FieldType(
                    "Map<Size, Integer>",
                    "Map<Size, Int>",
                    "",
                    List.of(Map.of(Size.LARGE, 0)),
                    new Edit("[SMALL]", "1", Map.of(Size.LARGE, 2), Map.of(Size.SMALL, 1, Size.LARGE, 2))),
            new FieldType(
                    "Map<String, String>",
                    "Map<String, String>",
                    "",
                    List.of(Map.of(), Map.of("a.b[0] c", " x ")),
                    new Edit("[en]", "Hi", Map.of("en", "a", "de", "b"), Map.of("en", "Hi", "de", "b"))),
            new FieldType(
                    "byte[]",
                    "ByteArray?",
                    "",
                    Arrays.asList(null, new byte[] {1}),
                    new Edit("", "ignored", new byte[] {1}, new byte[] {1})),
            new FieldType("Object", "Any?", "", List.of(), null),
            new FieldType("List<List<String>>", "List<List<String>>", "", List.of(), null),
            new FieldType("Map<Phone, String>", "Map<Phone, String>", "", List.of(), null));

    private static FieldType single(
            String java, String kotlin, String text, Object result, Object first, Object... more) {
        List<Object> values = new ArrayList<>(Arrays.asList(more));
        values.add(first);
        return new FieldType(java, kotlin, "", values, new Edit("", text, more[0], result));
    }

    /** A page carries neither a file, nor the keys that a map may have. */
    boolean needsLoadedObject() {
        return java.equals("byte[]") || java.equals("Map<String, String>");
    }

    @Override
    public String toString() {
        return java;
    }
}

package io.crispyforms.benchmark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A form, and what is posted for it. */
public enum Case {
    TEXT_20(Forms.Text.class, Forms.CrispyText.class, 0),
    TEXT_200(Forms.Wide.class, Forms.CrispyWide.class, 0),
    MIXED_WITH_ERRORS(Forms.Mixed.class, Forms.CrispyMixed.class, 0),
    SELECT_250(Forms.Select.class, Forms.CrispySelect.class, 0),
    SELECT_2500(Forms.LongSelect.class, Forms.CrispyLongSelect.class, 0),
    ROWS_100(Forms.Rows.class, Forms.CrispyRows.class, 100),
    ROWS_1000(Forms.Rows.class, Forms.CrispyRows.class, 1000);

    final Class<?> plain;
    final Class<?> annotated;
    final int rows;

    Case(Class<?> plain, Class<?> annotated, int rows) {
        this.plain = plain;
        this.annotated = annotated;
        this.rows = rows;
    }

    /** The names of the text fields, in the form or in one row. */
    List<String> textFields() {
        if (this == TEXT_200) {
            return IntStream.range(0, 10)
                    .boxed()
                    .flatMap(part -> TEXT_20.textFields().stream().map(name -> "part" + part + "." + name))
                    .toList();
        }
        return IntStream.rangeClosed(1, rows > 0 ? 12 : 20)
                .mapToObj(i -> "field" + i)
                .toList();
    }

    public Map<String, String> parameters() {
        Map<String, String> parameters = new LinkedHashMap<>();
        switch (this) {
            case TEXT_20, TEXT_200 -> textFields().forEach(name -> parameters.put(name, "Value of " + name));
            case SELECT_250 -> parameters.put("country", "c125");
            case SELECT_2500 -> parameters.put("place", "p1250");
            case MIXED_WITH_ERRORS ->
                parameters.putAll(Map.of(
                        "name",
                        "",
                        "email",
                        "ada",
                        "age",
                        "12",
                        "salary",
                        "1200.50",
                        "born",
                        "1985-03-04",
                        "day",
                        "MONDAY",
                        "notes",
                        "Some notes",
                        "news",
                        "true",
                        "_news",
                        "on",
                        "_terms",
                        "on"));
            default ->
                IntStream.range(0, rows)
                        .forEach(row -> textFields()
                                .forEach(name -> parameters.put("lines[" + row + "]." + name, "Value " + row)));
        }
        return parameters;
    }
}

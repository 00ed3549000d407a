package io.crispyforms.matrix;

/** One row of the matrix: the source of a class {@code X}, whose property {@code value} has the type {@code T}. */
enum ClassStyle {
    RECORD("public record X(String before, A T value, Integer after) {}"),
    BEAN("""
            public static class X {
                private String before; A private T value; private Integer after;
                public String getBefore() { return before; } public void setBefore(String given) { before = given; }
                public T getValue() { return value; } public void setValue(T given) { value = given; }
                public Integer getAfter() { return after; } public void setAfter(Integer given) { after = given; }
            }"""),
    LOMBOK_DATA("@lombok.Data public static class X { String before; A T value; Integer after; }"),
    LOMBOK_VALUE("@lombok.Value public static class X { String before; A T value; Integer after; }"),
    LOMBOK_BUILDER(
            "@lombok.Builder @lombok.Getter public static class X { String before; A T value; @lombok.Builder.Default Integer after = 3; }"),
    ENTITY("""
            @jakarta.persistence.Entity @lombok.Getter public static class X {
                @jakarta.persistence.Id @jakarta.persistence.GeneratedValue private Long secret;
                @jakarta.persistence.Version private int version;
                @lombok.Setter private String before; A @lombok.Setter private T value; @lombok.Setter private Integer after;
                protected X() {}
                public X(String before) { this.before = java.util.Objects.requireNonNull(before); }
            }"""),
    INHERITING("public static class X extends Base { @lombok.Getter @lombok.Setter Integer after; }\n"
            + "@lombok.Getter @lombok.Setter public abstract static class Base { String before; A T value; }"),
    /** The loaded object is of a class that the form does not know. */
    SUBCLASS("""
            @lombok.Getter @lombok.AllArgsConstructor public static class X { final String before; A final T value; final Integer after; }
            @lombok.Getter public static class Loaded extends X {
                final Long secret;
                public Loaded(String before, T value, Integer after, Long secret) { super(before, value, after); this.secret = secret; }
            }"""),
    KOTLIN_DATA("data class X(val before: String, A val value: T, val after: Int? = 3)"),
    KOTLIN_VARS("class X(A var value: T) { lateinit var before: String; var after: Int? = 3 }");

    private final String source;

    ClassStyle(String source) {
        this.source = "@CrispyForm " + source;
    }

    boolean isKotlin() {
        return name().startsWith("KOTLIN");
    }

    /** Whether a bean suits it better than a record, as the form that holds it. */
    boolean isMutable() {
        return source.contains("Setter") || this == BEAN || this == LOMBOK_DATA || this == KOTLIN_VARS;
    }

    String source(FieldType type) {
        return source.replaceAll("\\bT\\b", isKotlin() ? type.kotlin() : type.java())
                .replaceAll("\\bA\\b", isKotlin() ? type.annotation().replace(".class", "::class") : type.annotation());
    }
}

package io.crispyforms.i18n;

/** The plural categories of Unicode's CLDR, for whole numbers in the languages that the library ships. */
final class Plurals {
    private Plurals() {}

    static String category(String language, long count) {
        long last = count % 10;
        long lastTwo = count % 100;
        boolean few = last >= 2 && last <= 4 && (lastTwo < 12 || lastTwo > 14);
        return switch (language) {
            case "ja", "zh", "ko" -> "other";
            case "fr", "pt" -> count <= 1 ? "one" : "other";
            case "ru", "uk" -> last == 1 && lastTwo != 11 ? "one" : few ? "few" : "many";
            case "pl" -> count == 1 ? "one" : few ? "few" : "many";
            case "ar" ->
                count == 1
                        ? "one"
                        : count == 2 ? "two" : lastTwo >= 3 && lastTwo <= 10 ? "few" : lastTwo >= 11 ? "many" : "other";
            default -> count == 1 ? "one" : "other";
        };
    }
}

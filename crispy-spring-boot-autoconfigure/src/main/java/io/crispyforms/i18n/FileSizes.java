package io.crispyforms.i18n;

import java.math.RoundingMode;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;

/** Sizes as people read them. */
public final class FileSizes {
    private static final List<String> UNITS = List.of("B", "KB", "MB", "GB", "TB");

    private FileSizes() {}

    /** In the units of Spring's {@code DataSize}, or in thousands where the size is a round number of those. Never rounded up. */
    public static String print(long bytes, Locale locale) {
        int step = bytes % 1000 == 0 && bytes % 1024 != 0 ? 1000 : 1024;
        double size = (double) bytes;
        int unit = 0;
        for (; size >= step && unit < UNITS.size() - 1; unit++) {
            size /= step;
        }
        NumberFormat format = NumberFormat.getInstance(KnownLocales.nearest(locale));
        format.setMaximumFractionDigits(1);
        format.setRoundingMode(RoundingMode.DOWN);
        return format.format(size) + " " + UNITS.get(unit);
    }
}

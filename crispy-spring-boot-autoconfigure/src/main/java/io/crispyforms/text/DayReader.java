package io.crispyforms.text;

import io.crispyforms.text.InvalidTextException.Reason;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a day or a month from the symbols of {@link DateWords}.
 *
 * @param typed the text as it was typed, whose digits tell of the calendar
 */
record DayReader(DateHabits habits, String typed) {
    private static final Pattern PART = Pattern.compile("\\d+|[a-l]");
    private static final Pattern WEEKDAY = Pattern.compile("\\(?([A-G])\\)?|\\( *\\)");
    private static final Pattern DATE = Pattern.compile("[ ,]*(?:(?:\\d{1,8}+|[a-l]) *[-./,]?[ ,]*){1,3}");

    /** Null if the text is no day. */
    @Nullable
    LocalDate day(String symbols) throws InvalidTextException {
        List<String> weekdays = WEEKDAY.matcher(symbols)
                .results()
                .map(found -> found.group(1))
                .filter(Objects::nonNull)
                .toList();
        String text = WEEKDAY.matcher(symbols).replaceAll(" ");
        List<String> parts = parts(text);
        if (parts.size() == 1 && parts.get(0).length() == 8) {
            // No month is 19 or 20, so the year can only be at one end.
            String digits = parts.get(0);
            parts = digits.substring(4).matches("(?:19|2[0-6])\\d\\d")
                    ? List.of(digits.substring(0, 2), digits.substring(2, 4), digits.substring(4))
                    : List.of(digits.substring(0, 4), digits.substring(4, 6), digits.substring(6));
        }
        LocalDate day = parts.size() == 3 && weekdays.size() <= 1 ? day(new ArrayList<>(parts), text) : null;
        if (day != null
                && !weekdays.isEmpty()
                && day.getDayOfWeek() != DayOfWeek.of(weekdays.get(0).charAt(0) - 'A' + 1)) {
            throw Reason.WEEKDAY.refusal();
        }
        return day;
    }

    /** Null if the text is no month of a year. */
    @Nullable
    YearMonth month(String symbols) throws InvalidTextException {
        List<String> parts = new ArrayList<>(parts(symbols));
        Integer year = parts.size() == 2 ? takeYear(parts) : null;
        int month = year == null ? 0 : value(parts.get(0));
        return year == null || month < 1 || month > 12 ? null : YearMonth.of(year, month);
    }

    private static List<String> parts(String text) {
        return DATE.matcher(text).matches()
                ? PART.matcher(text).results().map(MatchResult::group).toList()
                : List.of();
    }

    private @Nullable LocalDate day(List<String> parts, String text) throws InvalidTextException {
        boolean yearFirst = parts.get(0).length() == 4;
        long named = parts.stream().filter(DayReader::isName).count();
        Integer year = named > 1 || parts.get(1).length() > 2 ? null : takeYear(parts);
        if (year == null) {
            return null;
        }
        LocalDate dayFirst = isName(parts.get(0)) ? null : of(year, parts.get(1), parts.get(0));
        LocalDate monthFirst = isName(parts.get(1)) ? null : of(year, parts.get(0), parts.get(1));
        boolean eitherWay = dayFirst != null && monthFirst != null && !dayFirst.equals(monthFirst);
        DateHabits.Order order = named > 0 ? DateHabits.Order.UNKNOWN : habits.order(yearFirst, text);
        if (eitherWay && order == DateHabits.Order.UNKNOWN) {
            throw Reason.DAY_OR_MONTH.refusal();
        }
        return switch (order) {
            case DAY_FIRST -> dayFirst;
            case MONTH_FIRST -> monthFirst;
            case UNKNOWN -> dayFirst != null ? dayFirst : monthFirst;
        };
    }

    /** Takes the year from either end. */
    private @Nullable Integer takeYear(List<String> parts) throws InvalidTextException {
        if (parts.stream().allMatch(part -> part.length() < 4)) {
            if (parts.stream().anyMatch(part -> part.length() > 1)) {
                throw Reason.SHORT_YEAR.refusal();
            }
            return null;
        }
        String year = parts.remove(parts.get(0).length() == 4 ? 0 : parts.size() - 1);
        boolean plausible =
                year.length() == 4 && !year.equals("0000") && parts.stream().allMatch(part -> part.length() <= 2);
        return plausible ? Years.gregorian(Integer.parseInt(year), typed, habits.visitor()) : null;
    }

    private static @Nullable LocalDate of(int year, String month, String day) {
        try {
            return LocalDate.of(year, value(month), value(day));
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }

    private static boolean isName(String part) {
        return !Character.isDigit(part.charAt(0));
    }

    private static int value(String part) {
        return isName(part) ? part.charAt(0) - 'a' + 1 : Integer.parseInt(part);
    }
}

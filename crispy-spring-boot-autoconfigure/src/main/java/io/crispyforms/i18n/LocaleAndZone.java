package io.crispyforms.i18n;

import jakarta.servlet.http.HttpServletRequest;
import java.time.ZoneId;
import java.util.Locale;
import java.util.TimeZone;
import org.springframework.web.servlet.support.RequestContextUtils;

/** The locale and time zone of a request. */
public record LocaleAndZone(Locale locale, ZoneId zone) {

    public static LocaleAndZone of(HttpServletRequest request) {
        TimeZone zone = RequestContextUtils.getTimeZone(request);
        return new LocaleAndZone(
                RequestContextUtils.getLocale(request), zone != null ? zone.toZoneId() : ZoneId.systemDefault());
    }
}

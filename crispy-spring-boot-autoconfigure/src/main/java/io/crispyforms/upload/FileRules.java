package io.crispyforms.upload;

import io.crispyforms.form.CrispyFile;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.util.Assert;
import org.springframework.util.StringUtils;
import org.springframework.util.unit.DataSize;
import org.springframework.web.multipart.MultipartFile;

/**
 * What {@code @CrispyFile} demands.
 *
 * @param accept in lower case
 * @param maxSize below zero for no limit
 */
public record FileRules(List<String> accept, long maxSize) {

    private static final Pattern ACCEPTED = Pattern.compile("(?:\\.[\\p{L}\\d_+-]++)++|[a-z]+/(?:\\*|[\\w.+-]+)");

    /** A mistake is an {@link IllegalArgumentException} that says what is wrong. */
    public static FileRules of(@Nullable CrispyFile declared) {
        if (declared == null) {
            return new FileRules(List.of(), -1);
        }
        List<String> accept = Stream.of(declared.accept())
                .flatMap(list -> Stream.of(StringUtils.tokenizeToStringArray(list, ",")))
                .map(one -> one.toLowerCase(Locale.ROOT))
                .toList();
        for (String one : accept) {
            if (!ACCEPTED.matcher(one).matches()) {
                throw new IllegalArgumentException(
                        "'" + one + "' in 'accept'. Write an ending such as \".pdf\", or a type such as \"image/*\".");
            }
        }
        return new FileRules(accept, declared.maxSize().isEmpty() ? -1 : size(declared.maxSize()));
    }

    private static long size(String text) {
        String mistake =
                "the maxSize '" + text + "'. Write a whole number above zero and a unit, such as \"500KB\" or \"5MB\".";
        try {
            long size = DataSize.parse(text.toUpperCase(Locale.ROOT)).toBytes();
            Assert.isTrue(size > 0, mistake);
            return size;
        } catch (IllegalArgumentException unreadable) {
            throw new IllegalArgumentException(mistake, unreadable);
        }
    }

    /** The lower of this limit and the server's. Below zero if there is neither. */
    public long maxSizeWithin(long servers) {
        return maxSize < 0 || servers < 0 ? Math.max(maxSize, servers) : Math.min(maxSize, servers);
    }

    public String acceptedInWords() {
        return String.join(", ", accept);
    }

    public void check(MultipartFile file) throws FileRefusal {
        String name = FileNames.clean(file.getOriginalFilename());
        if (!accept.isEmpty() && accept.stream().noneMatch(wanted -> matches(wanted, name, declaredType(file)))) {
            throw FileRefusal.wrongType(name, acceptedInWords());
        } else if (maxSize >= 0 && file.getSize() > maxSize) {
            throw FileRefusal.tooLarge(name, maxSize);
        }
    }

    private static MediaType declaredType(MultipartFile file) {
        try {
            return MediaType.parseMediaType(Objects.toString(file.getContentType(), ""));
        } catch (InvalidMediaTypeException unknown) {
            return MediaType.APPLICATION_OCTET_STREAM;
        }
    }

    /**
     * Both the name and the declared type are the sender's word, and an application may go by either. So the name decides
     * where its ending is known, and a declared type that a browser would run must be wanted too.
     */
    private static boolean matches(String wanted, String name, MediaType declared) {
        List<MediaType> byName = MediaTypeFactory.getMediaTypes(name);
        boolean runs = declared.getSubtype().matches("x?html(\\+xml)?|svg\\+xml|(x-)?javascript");
        if (runs && byName.stream().noneMatch(type -> isAlike(type, declared))) {
            return false;
        } else if (wanted.startsWith(".")) {
            return name.toLowerCase(Locale.ROOT).endsWith(wanted);
        }
        MediaType range = MediaType.parseMediaType(wanted);
        return byName.isEmpty()
                ? range.includes(declared)
                : byName.stream()
                        .anyMatch(
                                type -> range.includes(type) || (range.includes(declared) && isAlike(type, declared)));
    }

    /** Systems differ on {@code audio/x-wav} and {@code audio/wav}, or {@code text/xml} and {@code application/xml}. */
    private static boolean isAlike(MediaType one, MediaType other) {
        return one.getSubtype()
                .replaceFirst("^x-", "")
                .equals(other.getSubtype().replaceFirst("^x-", ""));
    }
}

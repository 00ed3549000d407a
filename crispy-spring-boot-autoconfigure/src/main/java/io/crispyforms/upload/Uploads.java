package io.crispyforms.upload;

import io.crispyforms.form.UploadStore;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.util.DigestUtils;
import org.springframework.validation.BindingResult;
import org.springframework.web.multipart.MultipartFile;

/** Puts uploads into the store and finds them again, for one request. Binding can run twice, so it remembers both. */
public final class Uploads {

    private static final Log LOG = LogFactory.getLog("io.crispyforms");
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int TOKEN_BYTES = 24;
    private static final Pattern TOKEN = Pattern.compile("[0-9a-f]{48}");
    private static final int LONGEST_TYPE = 255;

    /** Each costs a query. */
    private static final int MOST_LOOK_UPS = 2000;

    private final UploadStore store;
    private final IdentityHashMap<MultipartFile, HeldFile> saved = new IdentityHashMap<>();
    private final Map<String, Optional<HeldFile>> found = new HashMap<>();
    private final Set<String> inPage = new HashSet<>();
    private final List<Bound> bound = new ArrayList<>();

    /**
     * A field that takes files.
     *
     * @param path without row indexes
     */
    public record Target(Class<?> form, String path, FileRules rules) {
        String id() {
            return DigestUtils.md5DigestAsHex((form.getName() + "#" + path).getBytes(StandardCharsets.UTF_8));
        }
    }

    private record Bound(BindingResult result, List<HeldFile> files, List<HeldFile> dropped) {}

    private Uploads(UploadStore store) {
        this.store = store;
    }

    public static Uploads of(HttpServletRequest request, Supplier<UploadStore> store) {
        Uploads uploads = in(request);
        if (uploads == null) {
            uploads = new Uploads(store.get());
            request.setAttribute(Uploads.class.getName(), uploads);
        }
        return uploads;
    }

    /** Null if the request has had none. */
    public static @Nullable Uploads in(HttpServletRequest request) {
        return (Uploads) request.getAttribute(Uploads.class.getName());
    }

    /** Checks a file that has come with the request, and stores it. */
    public HeldFile hold(MultipartFile file, Target target) throws FileRefusal {
        HeldFile known = saved.get(file);
        if (known != null) {
            return known;
        }
        target.rules().check(file);
        byte[] token = new byte[TOKEN_BYTES];
        RANDOM.nextBytes(token);
        String type = Objects.toString(file.getContentType(), "");
        UploadStore.Upload upload = new UploadStore.Upload(
                HexFormat.of().formatHex(token),
                target.id(),
                FileNames.clean(file.getOriginalFilename()),
                type.isBlank() || type.length() > LONGEST_TYPE || type.indexOf('\0') >= 0
                        ? MediaType.APPLICATION_OCTET_STREAM_VALUE
                        : type,
                file.getSize());
        try (InputStream content = file.getInputStream()) {
            store.save(upload, content);
        } catch (IOException | RuntimeException failure) {
            LOG.warn(
                    "An upload cannot be stored. " + failure.getMessage(),
                    failure instanceof UploadStore.FullException ? null : failure);
            throw FileRefusal.notStored(upload.name());
        }
        HeldFile held = new HeldFile(upload, target.path(), store);
        saved.put(file, held);
        return held;
    }

    /** The upload that a page's token stands for. It must have been sent for this field, and is checked again. */
    public HeldFile find(String token, Target target) throws FileRefusal {
        HeldFile held = !TOKEN.matcher(token).matches() || found.size() > MOST_LOOK_UPS
                ? null
                : found.computeIfAbsent(token + target.id(), key -> lookUp(token, target))
                        .orElse(null);
        if (held == null) {
            throw FileRefusal.lost();
        }
        target.rules().check(held);
        return held;
    }

    private Optional<HeldFile> lookUp(String token, Target target) {
        try {
            return Optional.ofNullable(store.find(token))
                    .filter(upload -> upload.field().equals(target.id()))
                    .map(upload -> new HeldFile(upload, target.path(), store));
        } catch (IOException failure) {
            LOG.warn("The UploadStore cannot be read.", failure);
            return Optional.empty();
        }
    }

    /** Notes the uploads that a field has given to the handler, and those that the visitor no longer wants. */
    public void bound(BindingResult result, List<HeldFile> files, List<HeldFile> dropped) {
        bound.add(new Bound(result, files, dropped));
    }

    /** Notes that the answer has a form which will post this token again. */
    public void keepForPage(String token) {
        inPage.add(token);
    }

    /**
     * Deletes the uploads of the accepted forms. One that the handler has not read may be meant for a later request,
     * and is left to expire.
     */
    public void release(Predicate<BindingResult> accepted) {
        bound.stream()
                .filter(field -> accepted.test(field.result()))
                .flatMap(field ->
                        Stream.concat(field.files().stream().filter(HeldFile::wasRead), field.dropped().stream()))
                .map(HeldFile::token)
                .filter(token -> !inPage.contains(token))
                .forEach(token -> {
                    try {
                        store.delete(token);
                    } catch (IOException failure) {
                        LOG.warn("An upload cannot be deleted, and is left to expire.", failure);
                    }
                });
    }
}

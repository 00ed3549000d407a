package io.crispyforms.upload;

import io.crispyforms.form.UploadStore;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.springframework.util.FileCopyUtils;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.support.RequestContextUtils;

/** An upload that waits in the store. A session can hold it, since it has only the token and not the content. */
public final class HeldFile implements MultipartFile, Serializable {

    private static final long serialVersionUID = 1L;

    private final UploadStore.Upload upload;
    private final String parameter;
    private final transient @Nullable UploadStore store;
    private transient volatile boolean read;

    HeldFile(UploadStore.Upload upload, String parameter, UploadStore store) {
        this.upload = upload;
        this.parameter = parameter;
        this.store = store;
    }

    public String token() {
        return upload.token();
    }

    /** Whether the application has asked for the content. */
    boolean wasRead() {
        return read;
    }

    @Override
    public String getName() {
        return parameter;
    }

    @Override
    public String getOriginalFilename() {
        return upload.name();
    }

    @Override
    public String getContentType() {
        return upload.contentType();
    }

    @Override
    public boolean isEmpty() {
        return upload.size() == 0;
    }

    @Override
    public long getSize() {
        return upload.size();
    }

    @Override
    public byte[] getBytes() throws IOException {
        return FileCopyUtils.copyToByteArray(getInputStream());
    }

    @Override
    public InputStream getInputStream() throws IOException {
        read = true;
        UploadStore from = store != null ? store : storeOfRequest();
        if (from.find(token()) == null) {
            throw new FileNotFoundException("The upload '" + upload.name()
                    + "' has left the UploadStore. Copy it in the handler that accepts its form.");
        }
        return from.open(upload);
    }

    @Override
    public void transferTo(File destination) throws IOException {
        transferTo(destination.toPath());
    }

    private static UploadStore storeOfRequest() throws IOException {
        WebApplicationContext context =
                RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
                        ? RequestContextUtils.findWebApplicationContext(current.getRequest())
                        : null;
        if (context == null) {
            throw new IOException("An upload that has come out of a stored session can be read only during a request.");
        }
        return context.getBean(UploadStore.class);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HeldFile held && held.token().equals(token());
    }

    @Override
    public int hashCode() {
        return token().hashCode();
    }
}

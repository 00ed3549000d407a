package io.crispyforms.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crispyforms.form.UploadStore;
import io.crispyforms.form.UploadStore.Upload;
import io.crispyforms.support.Postgres;
import io.crispyforms.support.TestApp;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.FileCopyUtils;
import org.springframework.util.FileSystemUtils;

/** The library's stores, as their properties set them up. */
class UploadStoreTest {

    private static final int MB = 1024 * 1024;

    static TestApp start(String kind, String... properties) {
        List<Object> all = new ArrayList<>(List.of(properties));
        all.add("crispy.uploads.store=" + (kind.equals("directory") ? kind : "database"));
        if (!kind.equals("directory")) {
            all.addAll(List.of(
                    Database.class,
                    "test.database="
                            + (kind.equals("h2")
                                    ? "jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1"
                                    : Postgres.url())));
        }
        return TestApp.start(all.toArray());
    }

    /** A {@code DataSource} from a class that Boot 3 and 4 share. */
    static class Database extends DriverManagerDataSource {
        Database(Environment environment) {
            super(environment.getProperty("test.database"));
        }
    }

    private static Upload save(UploadStore store, byte[] content, long size) throws IOException {
        Upload upload = new Upload(
                (UUID.randomUUID() + "" + UUID.randomUUID()).replace("-", "").substring(0, 48),
                "field",
                "Übung 文.pdf",
                "application/pdf",
                size);
        store.save(upload, new ByteArrayInputStream(content));
        return upload;
    }

    @ParameterizedTest
    @ValueSource(strings = {"directory", "h2", "postgres"})
    void itKeepsContentWholeUpToItsLimit(String kind) throws IOException {
        byte[] content = new byte[MB + 7];
        new Random(1).nextBytes(content);
        try (TestApp app = start(kind, "crispy.uploads.max-total-size=2MB")) {
            UploadStore store = app.bean(UploadStore.class);
            assertThatThrownBy(() -> save(store, new byte[1], MB)).hasMessageContaining("did not arrive whole");
            Upload first = save(store, content, content.length);
            Upload empty = save(store, new byte[0], 0);

            assertThat(store.find(first.token())).isEqualTo(first);
            assertThat(FileCopyUtils.copyToByteArray(store.open(first))).isEqualTo(content);
            assertThat(FileCopyUtils.copyToByteArray(store.open(empty))).isEmpty();
            assertThatThrownBy(() -> save(store, content, content.length))
                    .isInstanceOf(UploadStore.FullException.class);

            store.delete(first.token());
            assertThat(store.find(first.token())).isNull();
            store.delete(save(store, content, content.length).token());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"directory", "h2", "postgres"})
    void anUploadExpiresAndMakesRoom(String kind) throws Exception {
        try (TestApp app = start(kind, "crispy.uploads.max-total-size=1KB", "crispy.uploads.expiry=1ms")) {
            UploadStore store = app.bean(UploadStore.class);
            Upload old = save(store, new byte[1000], 1000);
            Thread.sleep(5);

            assertThat(store.find(old.token())).isNull();
            assertThat(save(store, new byte[1000], 1000)).isNotEqualTo(old);
        }
    }

    @Test
    void theDirectorySurvivesBeingClearedAndGoesWithTheApplication(@TempDir Path parent) throws IOException {
        try (TestApp app = start("directory", "crispy.uploads.directory=" + parent)) {
            UploadStore store = app.bean(UploadStore.class);
            Upload lost = save(store, new byte[1], 1);
            FileSystemUtils.deleteRecursively(parent.toFile().listFiles()[0]);

            assertThat(store.find(lost.token())).isNull();
            assertThat(store.find(save(store, new byte[1], 1).token())).isNotNull();
        }
        assertThat(parent).isEmptyDirectory();
    }
}

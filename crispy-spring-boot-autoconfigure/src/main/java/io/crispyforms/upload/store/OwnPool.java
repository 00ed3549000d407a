package io.crispyforms.upload.store;

import java.sql.SQLException;
import java.util.Map;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.util.ClassUtils;

/**
 * A request may hold a connection of the application's pool until it ends, as it does with open-in-view. If it waited for
 * a second one from that pool, a few requests at once would block each other. So the store gets a small pool of its own.
 */
final class OwnPool {

    private static final int CONNECTIONS = 4;

    private OwnPool() {}

    /** A pool with the same settings, or null unless the application's is HikariCP, as it is by default. */
    static @Nullable DataSource beside(DataSource given) {
        try {
            Class<?> hikari = ClassUtils.forName(
                    "com.zaxxer.hikari.HikariDataSource", given.getClass().getClassLoader());
            if (!given.isWrapperFor(hikari)) {
                return null;
            }
            Object own = BeanUtils.instantiateClass(hikari);
            hikari.getMethod("copyStateTo", hikari.getSuperclass()).invoke(given.unwrap(hikari), own);
            new BeanWrapperImpl(own)
                    .setPropertyValues(
                            Map.of("poolName", "crispy-uploads", "maximumPoolSize", CONNECTIONS, "minimumIdle", 0));
            return (DataSource) own;
        } catch (ReflectiveOperationException | SQLException anotherKind) {
            return null;
        }
    }
}

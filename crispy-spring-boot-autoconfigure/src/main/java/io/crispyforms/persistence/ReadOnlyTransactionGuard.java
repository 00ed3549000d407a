package io.crispyforms.persistence;

import jakarta.persistence.EntityManagerFactory;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.orm.jpa.EntityManagerHolder;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.vendor.HibernateJpaDialect;
import org.springframework.transaction.TransactionManager;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.support.DefaultTransactionDefinition;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Guards Hibernate's open-in-view session with a read-only transaction. A transactional service joins that one and so does
 * not flush, yet it sees the same entities as the handler. Other JPA providers flush even a read-only transaction.
 */
public final class ReadOnlyTransactionGuard implements FlushGuard {

    private final List<JpaTransactionManager> managers;

    private ReadOnlyTransactionGuard(List<JpaTransactionManager> managers) {
        this.managers = managers;
    }

    public static FlushGuard of(ListableBeanFactory beans) {
        return new ReadOnlyTransactionGuard(beans.getBeanProvider(TransactionManager.class).stream()
                .filter(JpaTransactionManager.class::isInstance)
                .map(JpaTransactionManager.class::cast)
                .toList());
    }

    @Override
    public <T> T run(Supplier<T> work) {
        // A transaction that is already open is the application's, or this guard's.
        return TransactionSynchronizationManager.isActualTransactionActive()
                ? work.get()
                : within(managers.iterator(), work);
    }

    private static <T> T within(Iterator<JpaTransactionManager> left, Supplier<T> work) {
        if (!left.hasNext()) {
            return work.get();
        }
        JpaTransactionManager manager = left.next();
        EntityManagerFactory factory = manager.getEntityManagerFactory();
        if (factory == null
                || !TransactionSynchronizationManager.hasResource(factory)
                || !(manager.getJpaDialect() instanceof HibernateJpaDialect)) {
            return within(left, work);
        }
        DefaultTransactionDefinition readOnly = new DefaultTransactionDefinition();
        readOnly.setReadOnly(true);
        readOnly.setName("Crispy Forms: choice providers, validators and rendering are read-only");
        TransactionStatus status = manager.getTransaction(readOnly);
        try {
            return within(left, work);
        } finally {
            // A rollback would detach every entity, so there is one only if the application has asked for it.
            if (status.isRollbackOnly()) {
                manager.rollback(status);
            } else {
                manager.commit(status);
            }
        }
    }

    @Override
    public void discard() {
        managers.stream()
                .map(JpaTransactionManager::getEntityManagerFactory)
                .filter(Objects::nonNull)
                .forEach(factory -> {
                    if (TransactionSynchronizationManager.getResource(factory) instanceof EntityManagerHolder holder) {
                        holder.getEntityManager().clear();
                    }
                });
    }
}

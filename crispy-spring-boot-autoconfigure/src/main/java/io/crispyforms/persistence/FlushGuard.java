package io.crispyforms.persistence;

import jakarta.servlet.http.HttpServletRequest;
import java.util.function.Supplier;

/**
 * Runs the library's calls into the application, such as choice providers and validators. With open-in-view, a transaction
 * that one of them commits would also store what binding has put into a loaded entity.
 */
public interface FlushGuard {

    /** For an application with no persistence context to guard. */
    FlushGuard NONE = new FlushGuard() {
        @Override
        public <T> T run(Supplier<T> work) {
            return work.get();
        }
    };

    /** Notes that the request is about to change a loaded object. */
    static void arm(HttpServletRequest request) {
        request.setAttribute(FlushGuard.class.getName(), true);
    }

    /** Runs the work so that no transaction in it flushes. */
    <T> T run(Supplier<T> work);

    /** Has the request's persistence context forget all that it holds, so that nothing in it can be stored later. */
    default void discard() {}

    /** Guards the work only if the request may have changed a loaded object. */
    default <T> T runIfArmed(HttpServletRequest request, Supplier<T> work) {
        return request.getAttribute(FlushGuard.class.getName()) == null ? work.get() : run(work);
    }
}

package io.crispyforms.live;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.PointcutAdvisor;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.http.HttpStatus;
import org.springframework.util.ClassUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.server.ResponseStatusException;

/**
 * Runs Spring Security's interceptors around a handler method, with nothing in the place of its body. Other aspects are left
 * out, since they would open transactions and log calls that never happen.
 */
public final class MethodSecurity {
    private static final Set<String> ANNOTATIONS =
            Set.of("PreAuthorize", "PostAuthorize", "Secured", "RolesAllowed", "DenyAll");

    private MethodSecurity() {}

    /** Gives the handler's arguments, which an expression may read. */
    public interface Arguments {
        @Nullable
        Object[] resolve() throws Exception;
    }

    /** Throws what Spring Security throws if the visitor may not call the handler. */
    public static void check(HandlerMethod handler, Arguments arguments) throws Exception {
        Object bean = handler.getBean();
        Class<?> type = AopUtils.getTargetClass(bean);
        Method method = handler.getMethod();
        List<MethodInterceptor> interceptors = Stream.of(
                        bean instanceof Advised advised ? advised.getAdvisors() : new Advisor[0])
                .filter(advisor -> isSecurity(advisor) && applies(advisor, method, type))
                .map(advisor -> (MethodInterceptor) advisor.getAdvice())
                .toList();
        if (interceptors.isEmpty()) {
            if (isAnnotated(method) || isAnnotated(type)) {
                LogFactory.getLog("io.crispyforms")
                        .warn("A live request to " + handler
                                + " is refused, since its security annotation cannot be checked. "
                                + "Use @EnableMethodSecurity with proxies.");
                throw new ResponseStatusException(HttpStatus.FORBIDDEN);
            }
            return;
        }
        Object target =
                Objects.requireNonNullElse(((Advised) bean).getTargetSource().getTarget(), bean);
        BodilessCall call = new BodilessCall(target, method, arguments.resolve(), interceptors.iterator());
        try {
            call.proceed();
        } catch (Exception | Error denied) {
            throw denied;
        } catch (Throwable other) {
            throw new IllegalStateException(other);
        }
        // A handler for denied calls returns a value in place of throwing.
        if (!call.reachedBody) {
            throw new ResponseStatusException(HttpStatus.FORBIDDEN);
        }
    }

    private static boolean isSecurity(Advisor advisor) {
        return advisor.getAdvice() instanceof MethodInterceptor
                && Stream.of(advisor, advisor.getAdvice())
                        .flatMap(part -> Stream.concat(
                                Stream.<Class<?>>iterate(part.getClass(), Objects::nonNull, Class::getSuperclass),
                                Stream.of(ClassUtils.getAllInterfaces(part))))
                        .anyMatch(type -> type.getName().startsWith("org.springframework.security."));
    }

    private static boolean applies(Advisor advisor, Method method, Class<?> type) {
        return !(advisor instanceof PointcutAdvisor cut)
                || (cut.getPointcut().getClassFilter().matches(type)
                        && cut.getPointcut().getMethodMatcher().matches(method, type));
    }

    private static boolean isAnnotated(AnnotatedElement element) {
        return MergedAnnotations.from(element, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY).stream()
                .anyMatch(
                        annotation -> ANNOTATIONS.contains(annotation.getType().getSimpleName()));
    }

    /** A call that ends where the method's body would begin. */
    private static final class BodilessCall implements MethodInvocation {
        private final Object target;
        private final Method method;
        private final @Nullable Object[] arguments;
        private final Iterator<MethodInterceptor> left;
        private boolean reachedBody;

        BodilessCall(Object target, Method method, @Nullable Object[] arguments, Iterator<MethodInterceptor> left) {
            this.target = target;
            this.method = method;
            this.arguments = arguments;
            this.left = left;
        }

        @Override
        public @Nullable Object proceed() throws Throwable {
            reachedBody = !left.hasNext();
            return reachedBody ? null : left.next().invoke(this);
        }

        @Override
        public Method getMethod() {
            return method;
        }

        @Override
        public @Nullable Object[] getArguments() {
            return arguments;
        }

        @Override
        public Object getThis() {
            return target;
        }

        @Override
        public AccessibleObject getStaticPart() {
            return method;
        }
    }
}

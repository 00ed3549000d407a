package io.crispyforms.binder;

import io.crispyforms.binding.wire.ParameterTree;
import io.crispyforms.form.UploadStore;
import io.crispyforms.i18n.Messages;
import io.crispyforms.persistence.FlushGuard;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.FormSchemas;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionException;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerMapping;

/** Starts the binding of forms. It holds what that needs from the application. */
public record FormBinder(
        FormSchemas schemas, Messages messages, int maxRows, FlushGuard guard, Supplier<UploadStore> uploads) {
    /** Reads a form from a request, and changes nothing yet. */
    public BindingJob start(
            Class<?> type, String name, @Nullable Object loaded, HttpServletRequest request, boolean readRequest) {
        Map<String, String> uriVariables = readRequest ? uriVariables(request) : Map.of();
        Object preloaded = loaded != null ? loaded : fromUriVariable(type, name, uriVariables.get(name));
        // A class does not inherit the annotation of an interface, nor therefore its excluded fields.
        FormSchema schema = schemas.of(
                preloaded != null && FormSchemas.isAnnotated(preloaded.getClass()) ? preloaded.getClass() : type);
        ParameterTree tree = new ParameterTree(schema);
        if (readRequest) {
            tree.read(request, uriVariables);
        }
        return new BindingJob(this, name, preloaded, tree, request);
    }

    /** As in Spring, {@code /orders/{order}} loads the object if a converter can, as Spring Data's does. */
    private @Nullable Object fromUriVariable(Class<?> type, String name, @Nullable String value) {
        if (value == null
                || schemas.of(type).root().fields().containsKey(name)
                || !schemas.conversions().reads(type)) {
            return null;
        }
        Object loaded;
        try {
            loaded = schemas.conversions().service().convert(value, type);
        } catch (ConversionException e) {
            throw new ResponseStatusException(
                    HttpStatus.BAD_REQUEST, "The path does not name a valid " + name + ".", e);
        }
        if (loaded == null) {
            throw new ResponseStatusException(HttpStatus.NOT_FOUND, "There is no such " + name + ".");
        }
        return loaded;
    }

    @SuppressWarnings("unchecked") // Spring's documented attribute.
    private static Map<String, String> uriVariables(HttpServletRequest request) {
        Object variables = request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE);
        return variables == null ? Map.of() : (Map<String, String>) variables;
    }
}

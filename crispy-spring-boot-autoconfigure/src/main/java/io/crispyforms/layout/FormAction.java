package io.crispyforms.layout;

import io.crispyforms.Internal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a form posts.
 *
 * @param target a path or URL, or the name of a handler's mapping
 * @param uriVariables the values for the mapping's path, or null if the target is not a mapping
 */
@Internal
public record FormAction(String target, @Nullable List<Object> uriVariables) {}

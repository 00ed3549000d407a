package io.crispyforms.form;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Limits the files of a {@link FormFile}, {@code MultipartFile} or {@code byte[]} field, or of a list of them. The browser
 * checks them before sending, and the binder again, with or without {@code @Valid}.
 *
 * <pre>
 * &#64;CrispyFile(accept = {".pdf", "image/*"}, maxSize = "5MB") FormFile paper
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.ANNOTATION_TYPE})
public @interface CrispyFile {

    /** Endings such as {@code .pdf}, and media types such as {@code image/*}. A file is judged by its name and declared type, not by its content. */
    String[] accept() default {};

    /** The greatest size of each file, such as {@code 500KB} or {@code 5MB}. The server's own limit applies too. */
    String maxSize() default "";
}

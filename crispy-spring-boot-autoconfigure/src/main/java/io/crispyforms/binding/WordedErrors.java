package io.crispyforms.binding;

import jakarta.validation.ConstraintViolation;
import org.jspecify.annotations.Nullable;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/** Errors whose default message is already a sentence, and must not be read as a {@code MessageFormat} pattern. */
final class WordedErrors {

    private WordedErrors() {}

    static final class Global extends ObjectError {

        private static final long serialVersionUID = 1L;

        Global(BindingResult result, String code, Object[] arguments, String sentence) {
            super(result.getObjectName(), result.resolveMessageCodes(code), arguments, sentence);
        }

        @Override
        public boolean shouldRenderDefaultMessage() {
            return false;
        }
    }

    static final class OfField extends FieldError {

        private static final long serialVersionUID = 1L;

        /** A binding failure. As with Spring's, argument 0 is the field's name. */
        OfField(BindingResult result, String path, @Nullable Object rejected, String code, String sentence) {
            super(
                    result.getObjectName(),
                    path,
                    rejected,
                    true,
                    result.resolveMessageCodes(code, path),
                    new Object[] {
                        new DefaultMessageSourceResolvable(
                                new String[] {result.getObjectName() + "." + path, path}, path)
                    },
                    sentence);
        }

        /** A constraint violation, moved to another path. */
        OfField(FieldError violation, String path) {
            super(
                    violation.getObjectName(),
                    path,
                    violation.getRejectedValue(),
                    false,
                    violation.getCodes(),
                    violation.getArguments(),
                    violation.getDefaultMessage());
            wrap(violation.unwrap(ConstraintViolation.class));
        }

        @Override
        public boolean shouldRenderDefaultMessage() {
            return false;
        }
    }
}

package io.crispyforms.upload;

import io.crispyforms.i18n.FileSizes;
import io.crispyforms.i18n.Messages;
import java.util.Locale;
import java.util.function.BiFunction;

/** Why a file was not taken. */
public final class FileRefusal extends Exception {

    private static final long serialVersionUID = 1L;

    private final String code;
    private final transient BiFunction<Messages, Locale, String> sentence;

    private FileRefusal(String code, BiFunction<Messages, Locale, String> sentence) {
        super(code, null, false, false);
        this.code = code;
        this.sentence = sentence;
    }

    static FileRefusal tooLarge(String name, long most) {
        return new FileRefusal(
                "fileSize",
                (messages, locale) ->
                        messages.get("crispy.file.tooLarge", locale, name, FileSizes.print(most, locale)));
    }

    static FileRefusal wrongType(String name, String accepted) {
        return new FileRefusal(
                "fileType", (messages, locale) -> messages.get("crispy.file.wrongType", locale, name, accepted));
    }

    static FileRefusal notStored(String name) {
        return new FileRefusal("fileStore", (messages, locale) -> messages.get("crispy.file.notStored", locale, name));
    }

    static FileRefusal lost() {
        return new FileRefusal("fileLost", (messages, locale) -> messages.get("crispy.file.lost", locale));
    }

    /** The code of the field error. */
    public String code() {
        return code;
    }

    public String sentence(Messages messages, Locale locale) {
        return sentence.apply(messages, locale);
    }
}

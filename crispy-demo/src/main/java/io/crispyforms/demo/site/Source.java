package io.crispyforms.demo.site;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.util.StringUtils;

/** One of the demo's own files, cut into tokens to colour. */
public record Source(String name, List<Token> tokens) {

    /** A piece of text, and its CSS class if it has a colour. */
    public record Token(String text, @Nullable String kind) {}

    private static final List<String> KINDS = List.of("comment", "string", "annotation", "keyword");

    /** One group for each of the kinds. */
    private static final Pattern TOKEN = Pattern.compile("((?s:/\\*.*?\\*/|<!--.*?-->)|//.*)"
            + "|(\"[^\"\\n]*\")"
            + "|(@\\w+)"
            + "|(</?[\\w:]+(?=[\\s/>])(?<=[a-z1-6])(?<!<[A-Z]\\w{0,30})|\\b(?:public|private|protected|static|final|class|record|enum"
            + "|interface|implements|extends|return|if|else|new|void|boolean|int|long|true|false|null)\\b)");

    static Source read(String path) {
        Resource file = new ClassPathResource((path.endsWith(".html") ? "templates/" : "sources/") + path);
        try {
            String text = file.getContentAsString(StandardCharsets.UTF_8);
            return of(
                    path.endsWith(".java") ? StringUtils.getFilename(path) : path,
                    text.replaceAll("(?m)^(package|import) .*\\R", ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Source of(String name, String code) {
        String text = code.strip();
        List<Token> tokens = new ArrayList<>();
        Matcher found = TOKEN.matcher(text);
        int end = 0;
        while (found.find()) {
            int group = 1;
            while (found.group(group) == null) {
                group++;
            }
            tokens.add(new Token(text.substring(end, found.start()), null));
            tokens.add(new Token(found.group(), KINDS.get(group - 1)));
            end = found.end();
        }
        tokens.add(new Token(text.substring(end), null));
        return new Source(name, tokens);
    }
}

package io.crispyforms.view;

import io.crispyforms.i18n.KnownLocales;
import io.crispyforms.i18n.Messages;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FormSchema;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The labels, help and placeholders that the messages hold for a form's fields, under one model name and in one locale. */
final class ConventionalTexts {
    private final Map<FieldSchema, Words> known = new ConcurrentHashMap<>();
    private final Messages messages;
    private final Audience audience;

    record Words(
            @Nullable String label,
            @Nullable String help,
            @Nullable String placeholder) {}

    private record Audience(String model, Locale locale) {}

    /** Those of one class that outlive a request. */
    private static final class Kept {
        private static final int MOST = 64;
        private final Map<Audience, ConventionalTexts> byAudience = new ConcurrentHashMap<>();
    }

    private ConventionalTexts(Messages messages, Audience audience) {
        this.messages = messages;
        this.audience = audience;
    }

    /** New ones for each render, unless the messages cannot change. A locale that a client has invented is not kept. */
    static ConventionalTexts of(FormSchema schema, String model, Locale locale, Messages messages) {
        Audience audience = new Audience(model, locale);
        if (!messages.areFixed() || !KnownLocales.nearest(locale).equals(locale)) {
            return new ConventionalTexts(messages, audience);
        }
        Map<Audience, ConventionalTexts> kept = schema.derived(Kept.class, any -> new Kept()).byAudience;
        if (kept.size() > Kept.MOST) {
            kept.clear();
        }
        return kept.computeIfAbsent(audience, key -> new ConventionalTexts(messages, key));
    }

    Words of(FieldSchema field) {
        Words words = known.get(field);
        if (words == null) {
            words = new Words(find(field, ""), find(field, ".help"), find(field, ".placeholder"));
            known.put(field, words);
        }
        return words;
    }

    private @Nullable String find(FieldSchema field, String suffix) {
        String text = messages.find(audience.model() + "." + field.path() + suffix, audience.locale());
        return text != null ? text : messages.find(field.name() + suffix, audience.locale());
    }
}

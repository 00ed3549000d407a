package io.crispyforms.render.part;

import io.crispyforms.pack.TemplatePackRegistry;
import io.crispyforms.render.page.Templates;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Which of each pack's parts the application replaces with a template. */
final class OverrideTemplates {

    private final TemplatePackRegistry packs;
    private final Supplier<Templates> templates;

    /** Packs and parts are few. */
    private final Map<String, Map<String, String>> known = new ConcurrentHashMap<>();

    OverrideTemplates(TemplatePackRegistry packs, Supplier<Templates> templates) {
        this.packs = packs;
        this.templates = templates;
    }

    /** For one render: the template for a part's name, or null. The pack must be a known one. */
    Function<String, @Nullable String> of(String pack) {
        if (templates.get().reloads()) {
            Map<String, Optional<String>> seen = new HashMap<>();
            return part -> seen.computeIfAbsent(part, key -> find(pack, part)).orElse(null);
        }
        return known.computeIfAbsent(pack, this::findAll)::get;
    }

    private Map<String, String> findAll(String pack) {
        Map<String, String> found = new HashMap<>();
        PartType.names().forEach(part -> find(pack, part).ifPresent(template -> found.put(part, template)));
        return found;
    }

    private Optional<String> find(String pack, String part) {
        return packs.lineage(pack).stream()
                .map(folder -> "crispy/" + folder + "/" + part)
                .filter(templates.get()::exists)
                .findFirst();
    }
}

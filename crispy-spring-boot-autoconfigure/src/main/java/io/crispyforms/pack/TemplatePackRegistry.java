package io.crispyforms.pack;

import io.crispyforms.CrispyException;
import io.crispyforms.Internal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The packs by name: the built-in ones, the application's beans, and those that are only a folder of templates.
 *
 * <pre>{@code
 * model.addAttribute("packs", registry.names());
 * }</pre>
 */
public final class TemplatePackRegistry {

    private final Map<String, TemplatePack> packs = new TreeMap<>();
    private final Map<String, List<String>> lineages = new HashMap<>();

    /**
     * Creates a registry.
     *
     * @param packs of two with the same name, the later one counts
     * @param parents the parent of each pack that is only a folder
     */
    public TemplatePackRegistry(List<? extends TemplatePack> packs, Map<String, String> parents) {
        packs.forEach(pack -> this.packs.put(pack.name(), pack));
        Map<String, TemplatePack> written = Map.copyOf(this.packs);
        for (String name : parents.keySet()) {
            List<String> lineage = new ArrayList<>(List.of(name));
            for (String parent = parents.get(name); parent != null; parent = parents.get(parent)) {
                if (lineage.contains(parent)) {
                    throw new CrispyException("The pack '" + name + "' is its own ancestor. End crispy.packs." + name
                            + ".parent at one of: " + String.join(", ", new TreeSet<>(written.keySet())) + ".");
                }
                lineage.add(parent);
            }
            String root = lineage.get(lineage.size() - 1);
            TemplatePack pack = written.get(root);
            if (pack == null) {
                throw CrispyException.unknown(
                        "The parent of pack '" + name + "' is the unknown pack",
                        root,
                        "Packs",
                        new TreeSet<>(written.keySet()));
            }
            this.packs.put(name, written.getOrDefault(name, pack));
            lineages.put(name, List.copyOf(lineage));
        }
    }

    /** The names of all packs, in alphabetical order. */
    public Set<String> names() {
        return Collections.unmodifiableSet(packs.keySet());
    }

    /**
     * The pack that writes the parts for a name; for a folder, that is its parent's.
     *
     * @throws CrispyException if there is none
     */
    public TemplatePack get(String name) {
        TemplatePack pack = packs.get(name);
        if (pack == null) {
            throw CrispyException.unknown("There is no template pack", name, "Packs", names());
        }
        return pack;
    }

    /** The folders to look for an override in: the pack's own, then its ancestors'. */
    @Internal
    public List<String> lineage(String name) {
        return lineages.getOrDefault(name, List.of(name));
    }
}

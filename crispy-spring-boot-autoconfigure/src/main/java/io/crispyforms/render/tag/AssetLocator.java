package io.crispyforms.render.tag;

import io.crispyforms.CrispyException;
import io.crispyforms.html.Attributes;
import io.crispyforms.pack.Asset;
import io.crispyforms.pack.Asset.Role;
import io.crispyforms.pack.TemplatePack;
import io.crispyforms.render.page.Urls;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.web.servlet.resource.ResourceUrlProvider;
import org.springframework.web.servlet.resource.ResourceUrlProviderExposingInterceptor;

/** Finds the stylesheets and scripts of a pack: in WebJars on the class path, on a CDN, or where the properties say. */
public final class AssetLocator {

    /** A file to load. */
    record Location(String url, @Nullable String integrity) {}

    private static final String ROOT = "META-INF/resources/webjars/";
    private static final String OWN = "crispy-forms";
    private static final List<Asset> SEARCH_WIDGET = List.of(
            new Asset(
                    Role.CSS,
                    "tom-select",
                    "2.4.3",
                    "css/tom-select.min.css",
                    "sha384-EIA8J01pb+PXiVYnDYseaCki0ke5k3Z/QNbhj0nU+Uso0kvSYdFnQB3G6ia7lU+Y"),
            new Asset(
                    Role.JAVASCRIPT,
                    "tom-select",
                    "2.4.3",
                    "js/tom-select.complete.min.js",
                    "sha384-A4TlP4zHVPP9oVIQ8pTVaV6MhvBkDx1sRpmEUfAlO5e7xpodrdr6uNmUV7alXAWW"));

    private final boolean cdn;
    private final Map<Role, String> replacements;
    private final String servletPath;
    private final String webJarsPath;
    private final ResourcePatternResolver resources;
    private final Map<Asset, String> found = new ConcurrentHashMap<>();

    /**
     * Starts with nothing found yet.
     *
     * @param replacements a URL for each role that has one; an empty one switches the role off
     * @param webJarsPath where Spring serves WebJars, within the dispatcher servlet
     */
    public AssetLocator(
            boolean cdn,
            Map<Role, String> replacements,
            String servletPath,
            String webJarsPath,
            @Nullable ClassLoader classLoader) {
        this.cdn = cdn;
        this.replacements = replacements;
        this.servletPath = servletPath;
        this.webJarsPath = webJarsPath;
        this.resources = new PathMatchingResourcePatternResolver(classLoader);
    }

    /** All that the pack has in a role, in its order. A property's URL takes the place of them all. */
    List<Location> locate(TemplatePack pack, Role role, boolean rightToLeft, HttpServletRequest request) {
        String replacement = replacements.get(role);
        if (replacement != null) {
            String url = Urls.isInApplication(replacement) ? versioned("", replacement, request) : replacement;
            return url.isEmpty() ? List.of() : List.of(new Location(url, null));
        }
        return pack.assets().stream()
                .filter(asset -> asset.role() == role)
                .map(asset -> rightToLeft ? pack.rightToLeft(asset) : asset)
                .map(asset -> cdn && asset.integrity() != null
                        ? new Location(pack.cdnUrl(asset), asset.integrity())
                        : local(asset, request))
                .toList();
    }

    /** Where the search widget's files are, for {@code crispy.js} to load them on a page that needs them. */
    public Attributes searchWidget(HttpServletRequest request) {
        Attributes.Builder attributes = Attributes.builder();
        for (Asset asset : SEARCH_WIDGET) {
            String name = asset.role() == Role.CSS ? "data-crispy-stylesheet" : "data-crispy-script";
            attributes.set(
                    name,
                    cdn
                            ? "https://cdn.jsdelivr.net/npm/tom-select@" + asset.version() + "/dist/" + asset.file()
                                    + " " + asset.integrity()
                            : local(asset, request).url());
        }
        return attributes.build();
    }

    /** {@code crispy.css} or {@code crispy.js}. */
    Location own(String file, HttpServletRequest request) {
        return local(new Asset(Role.JAVASCRIPT, OWN, "", file, null), request);
    }

    private Location local(Asset asset, HttpServletRequest request) {
        return new Location(
                versioned(servletPath, webJarsPath + found.computeIfAbsent(asset, this::search), request), null);
    }

    /** With {@code spring.web.resources.chain}, the provider puts a hash or a version into the path. */
    private static String versioned(String servletPath, String path, HttpServletRequest request) {
        String chained = request.getAttribute(ResourceUrlProviderExposingInterceptor.RESOURCE_URL_PROVIDER_ATTR)
                        instanceof ResourceUrlProvider provider
                ? provider.getForLookupPath(path)
                : null;
        return request.getContextPath() + servletPath + (chained != null ? chained : path);
    }

    /** The newest WebJar of the asset's major version. A classic one lacks the {@code dist} folder of an npm one. */
    private String search(Asset asset) {
        String major = asset.version().isEmpty()
                ? ""
                : asset.version().substring(0, asset.version().indexOf('.') + 1);
        List<String> all = Stream.of("/", "/dist/")
                .flatMap(folder -> paths(asset.webJar() + "/*" + folder + asset.file()))
                .toList();
        return all.stream()
                .filter(path -> path.startsWith(asset.webJar() + "/" + major))
                .max(Comparator.comparing(path -> Pattern.compile("\\d+")
                        .matcher(path)
                        .replaceAll(number ->
                                "0".repeat(Math.max(0, 9 - number.group().length())) + number.group())))
                .orElseThrow(() -> missing(asset, major, all));
    }

    private Stream<String> paths(String pattern) {
        try {
            List<String> paths = new ArrayList<>();
            for (Resource resource :
                    resources.getResources(ResourcePatternResolver.CLASSPATH_ALL_URL_PREFIX + ROOT + pattern)) {
                String url = resource.getURL().toString();
                paths.add(url.substring(url.lastIndexOf(ROOT) + ROOT.length()));
            }
            return paths.stream();
        } catch (IOException e) {
            throw new CrispyException(
                    "The class path cannot be searched for the WebJar file " + pattern
                            + ". Set its crispy.assets.* URL.",
                    e);
        }
    }

    private static CrispyException missing(Asset asset, String major, List<String> others) {
        return new CrispyException("There is no WebJar of " + asset.webJar() + " " + major
                + "x on the class path. Add the dependency org.webjars"
                + (SEARCH_WIDGET.contains(asset) ? ".npm:" : ":") + asset.webJar() + ":" + asset.version()
                + (asset.integrity() == null ? "." : ", or set crispy.assets.mode=cdn.")
                + (others.isEmpty()
                        ? ""
                        : " To use " + others.get(0) + ", which is there, set crispy.template-pack to match."));
    }
}

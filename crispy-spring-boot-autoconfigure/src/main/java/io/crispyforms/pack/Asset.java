package io.crispyforms.pack;

import org.jspecify.annotations.Nullable;

/**
 * A stylesheet or script that a pack needs, as a WebJar and on a CDN.
 *
 * <pre>{@code
 * new Asset(Asset.Role.CSS, "bootstrap", "5.3.8", "css/bootstrap.min.css", null)
 * }</pre>
 *
 * @param role which {@code crispy.assets.*} property can replace it
 * @param webJar the WebJar's artifact id, under {@code org.webjars} or {@code org.webjars.npm}
 * @param version the version on the CDN; a WebJar of the same major version will do
 * @param file the path in the npm package, less {@code dist/}
 * @param integrity the file's Subresource Integrity hash, or null if it is not on the CDN
 */
public record Asset(
        Role role,
        String webJar,
        String version,
        String file,
        @Nullable String integrity) {

    /** jQuery, for the packs that need it. */
    public static final Asset JQUERY = new Asset(
            Role.JQUERY,
            "jquery",
            "3.7.1",
            "jquery.min.js",
            "sha384-1H217gwSVyLSIfaLxHbE7dRb3v4mYCKbpQvzx0cegeju1MVsGrX5xXxAvs/HgeFs");

    /** What an asset is to its pack. */
    public enum Role {
        /** The framework's stylesheet. */
        CSS,
        /** A stylesheet loaded after the framework's. */
        THEME,
        /** jQuery. */
        JQUERY,
        /** The framework's script. */
        JAVASCRIPT
    }
}

package io.crispyforms.autoconfigure;

import io.crispyforms.Internal;
import io.crispyforms.form.Widget;
import io.crispyforms.html.Attributes;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.Setting;
import io.crispyforms.pack.Asset;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.NestedConfigurationProperty;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;
import org.springframework.util.unit.DataSize;

/**
 * The {@code crispy.*} properties.
 *
 * @param templatePack Pack to render with: bootstrap2 to bootstrap5, foundation, tailwind, uni_form, or one of your own.
 * @param failSilently Whether to log a mistake in a layout or tag and render the rest. A form that silently lacks a field loses data.
 * @param validatorMessages Whether built-in constraints keep the validator's wording, such as "must not be null".
 * @param assets Where stylesheets and scripts come from.
 * @param formset Limits of editable lists.
 * @param uploads Where the uploads of FormFile fields wait until their form is accepted.
 * @param helper Defaults for every FormHelper.
 * @param packs Packs that are only a folder of templates, by name.
 * @param classConverters Changes to the classes of controls, by widget.
 */
@Internal
@ConfigurationProperties("crispy")
public record CrispyProperties(
        @DefaultValue("bootstrap3") String templatePack,
        @DefaultValue("false") boolean failSilently,
        @DefaultValue("false") boolean validatorMessages,
        @DefaultValue AssetUrls assets,
        @DefaultValue Rows formset,
        @DefaultValue Store uploads,
        @NestedConfigurationProperty @Nullable HelperProperties helper,
        @DefaultValue Map<String, Pack> packs,
        @DefaultValue Map<Widget, Classes> classConverters) {

    /** The project's defaults as a helper. */
    FormHelper defaults() {
        FormHelper defaults = (helper == null ? FormHelper.create() : helper.toHelper())
                .templatePack(templatePack)
                .with(Setting.VALIDATOR_MESSAGES, validatorMessages);
        for (Map.Entry<Widget, Classes> entry : classConverters.entrySet()) {
            defaults =
                    defaults.widgetAttributes(entry.getKey(), entry.getValue().toAttributes());
        }
        return defaults;
    }

    /** The library's own upload stores. */
    public enum StoreKind {
        /** A temporary directory, for one instance. */
        DIRECTORY,
        /** The application's DataSource, for several instances. */
        DATABASE
    }

    /**
     * The {@code crispy.uploads.*} properties.
     *
     * @param store Which store to use, if there is no UploadStore bean.
     * @param directory Where to make the temporary directory. By default java.io.tmpdir.
     * @param maxTotalSize Most that the store holds.
     * @param expiry How long an upload waits for its form.
     * @param createTables Whether the database store creates its tables if they are missing.
     */
    public record Store(
            @DefaultValue("directory") StoreKind store,
            @Nullable String directory,
            @DefaultValue("1GB") DataSize maxTotalSize,
            @DefaultValue("6h") Duration expiry,
            @DefaultValue("true") boolean createTables) {
        public Store {
            Assert.isTrue(
                    maxTotalSize.toBytes() > 0 && expiry.toMillis() > 0,
                    "crispy.uploads.max-total-size and crispy.uploads.expiry must be above zero");
        }
    }

    /** Where the files come from. */
    public enum Mode {
        /** From WebJars on the class path. */
        LOCAL,
        /** From a CDN, with integrity hashes. */
        CDN
    }

    /**
     * The {@code crispy.assets.*} properties.
     *
     * @param mode Whether the framework's files come from WebJars or a CDN.
     * @param cssUrl URL of the framework's stylesheet, or "none".
     * @param themeUrl URL of a stylesheet to load after all others.
     * @param javascriptUrl URL of the framework's script, or "none".
     * @param jqueryUrl URL of jQuery, or "none".
     */
    public record AssetUrls(
            @DefaultValue("local") Mode mode,
            @Nullable String cssUrl,
            @Nullable String themeUrl,
            @Nullable String javascriptUrl,
            @Nullable String jqueryUrl) {

        Map<Asset.Role, String> replacements() {
            Map<Asset.Role, String> urls = new EnumMap<>(Asset.Role.class);
            for (Asset.Role role : Asset.Role.values()) {
                String url = switch (role) {
                    case CSS -> cssUrl;
                    case THEME -> themeUrl;
                    case JQUERY -> jqueryUrl;
                    case JAVASCRIPT -> javascriptUrl;
                };
                if (url != null) {
                    urls.put(role, url.equalsIgnoreCase("none") || url.equalsIgnoreCase("false") ? "" : url.strip());
                }
            }
            return urls;
        }
    }

    /**
     * The {@code crispy.formset.*} properties.
     *
     * @param maxRows Most formset rows to bind, counted over the whole request.
     */
    public record Rows(@DefaultValue("1000") int maxRows) {

        public Rows {
            Assert.isTrue(maxRows > 0, () -> "crispy.formset.max-rows is " + maxRows + ", but must be 1 or more");
        }
    }

    /**
     * A pack that is only a folder of templates.
     *
     * @param parent Pack that writes the parts for which the folder has no template.
     */
    public record Pack(String parent) {}

    /**
     * Changes to the classes of one widget's controls.
     *
     * @param add Classes to add to the pack's own.
     * @param replace Classes to use in place of the pack's own.
     */
    public record Classes(
            @DefaultValue("") String add, @Nullable String replace) {

        Attributes toAttributes() {
            return (replace == null ? Attributes.NONE : Attributes.NONE.replaceClasses(replace)).addClass(add);
        }
    }
}

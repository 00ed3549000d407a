package io.crispyforms.autoconfigure;

import io.crispyforms.codec.Conversions;
import io.crispyforms.constraint.RangeValueExtractor;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.i18n.Messages;
import io.crispyforms.pack.AlertPart;
import io.crispyforms.pack.BlockPart;
import io.crispyforms.pack.ButtonPart;
import io.crispyforms.pack.ColumnPart;
import io.crispyforms.pack.DisplayPart;
import io.crispyforms.pack.DisplayTablePart;
import io.crispyforms.pack.DisplayValuePart;
import io.crispyforms.pack.ErrorsPart;
import io.crispyforms.pack.FieldErrorsPart;
import io.crispyforms.pack.FieldPart;
import io.crispyforms.pack.FieldsetPart;
import io.crispyforms.pack.FilesPart;
import io.crispyforms.pack.FormPart;
import io.crispyforms.pack.FormsetPart;
import io.crispyforms.pack.FormsetRowPart;
import io.crispyforms.pack.HelpPart;
import io.crispyforms.pack.IconPart;
import io.crispyforms.pack.InputGroupPart;
import io.crispyforms.pack.LabelPart;
import io.crispyforms.pack.Link;
import io.crispyforms.pack.Look;
import io.crispyforms.pack.NavPart;
import io.crispyforms.pack.PanelPart;
import io.crispyforms.pack.StepsPart;
import io.crispyforms.pack.TabHolderPart;
import io.crispyforms.view.ControlView;
import io.crispyforms.view.OptionView;
import io.crispyforms.view.RowView;
import io.crispyforms.web.BinderAdvice;
import io.crispyforms.wording.ValidatorMessages;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.context.support.AbstractMessageSource;
import org.springframework.context.support.AbstractResourceBasedMessageSource;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.DataBinder;

/** What the library itself reaches by name. {@link FormHintsProcessor} adds the application's forms. */
final class CrispyRuntimeHints implements RuntimeHintsRegistrar {

    static final String TEMPLATES = "io/crispyforms/templates/";

    /** Override templates read these. */
    private static final List<Class<?>> PARTS = List.of(
            AlertPart.class,
            BlockPart.class,
            ButtonPart.class,
            ColumnPart.class,
            ControlView.class,
            ErrorsPart.class,
            FieldErrorsPart.class,
            FieldPart.class,
            FieldsetPart.class,
            FilesPart.class,
            StepsPart.class,
            StepsPart.Page.class,
            DisplayPart.class,
            DisplayValuePart.class,
            DisplayTablePart.class,
            FilesPart.Item.class,
            FormPart.class,
            FormsetPart.class,
            FormsetRowPart.class,
            HelpPart.class,
            IconPart.class,
            InputGroupPart.class,
            LabelPart.class,
            Link.class,
            Look.class,
            NavPart.class,
            OptionView.class,
            PanelPart.class,
            TabHolderPart.class,
            RowView.class,
            Attributes.class,
            SafeHtml.class);

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader classLoader) {
        hints.resources()
                .registerPattern(Messages.BUNDLE.replace('.', '/') + "*.properties")
                .registerPattern(TEMPLATES + "*.html")
                .registerPattern("META-INF/resources/webjars/**")
                .registerResourceBundle(Messages.BUNDLE);
        registerValidatorWording(hints, classLoader);
        registerLibraries(hints, classLoader);

        PARTS.forEach(part -> hints.reflection().registerType(part, MemberCategory.INVOKE_PUBLIC_METHODS));
        hints.reflection()
                .registerMethod(Conversions.GET_CONVERTER, ExecutableMode.INVOKE)
                .registerMethod(
                        Objects.requireNonNull(ReflectionUtils.findMethod(DataBinder.class, "isAllowed", String.class)),
                        ExecutableMode.INVOKE)
                .registerType(BinderAdvice.class, MemberCategory.INVOKE_DECLARED_METHODS)
                .registerType(RangeValueExtractor.class, MemberCategory.INVOKE_PUBLIC_CONSTRUCTORS)
                .registerType(AbstractMessageSource.class, type -> type.withField("commonMessages"))
                .registerType(AbstractResourceBasedMessageSource.class, type -> type.withField("cacheMillis"));
    }

    /** An error is reworded only if it is in the validator's own words, which takes its bundle and the constraint's attributes. */
    private static void registerValidatorWording(RuntimeHints hints, @Nullable ClassLoader classLoader) {
        hints.resources()
                .registerResourceBundle(ValidatorMessages.BUNDLE)
                .registerPattern(ValidatorMessages.BUNDLE.replace('.', '/') + "*.properties");
        ValidatorMessages.constraints()
                .forEach(constraint -> hints.reflection()
                        .registerTypeIfPresent(classLoader, constraint, MemberCategory.INVOKE_DECLARED_METHODS));
    }

    /** Libraries that an application may lack, and that are therefore called by name. */
    private static void registerLibraries(RuntimeHints hints, @Nullable ClassLoader classLoader) {
        String security = "org.springframework.security.web.";
        hints.reflection()
                .registerTypeIfPresent(
                        classLoader, security + "csrf.CsrfFilter", type -> type.withField("requestHandler"))
                .registerTypeIfPresent(
                        classLoader,
                        "com.zaxxer.hikari.HikariDataSource",
                        MemberCategory.INVOKE_PUBLIC_CONSTRUCTORS,
                        MemberCategory.INVOKE_PUBLIC_METHODS)
                .registerTypeIfPresent(
                        classLoader, "com.zaxxer.hikari.HikariConfig", MemberCategory.INVOKE_PUBLIC_METHODS);
        Stream.of(
                        security + "csrf.CsrfToken",
                        security + "csrf.CsrfTokenRequestResolver",
                        security + "SecurityFilterChain",
                        "org.hibernate.proxy.HibernateProxy",
                        "org.hibernate.proxy.LazyInitializer")
                .forEach(name -> hints.reflection()
                        .registerTypeIfPresent(classLoader, name, MemberCategory.INVOKE_PUBLIC_METHODS));
    }
}

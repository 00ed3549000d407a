package io.crispyforms.autoconfigure;

import io.crispyforms.CrispyException;
import io.crispyforms.binder.FormBinder;
import io.crispyforms.binding.CrispyValidator;
import io.crispyforms.form.UploadStore;
import io.crispyforms.i18n.Messages;
import io.crispyforms.live.LiveAnswers;
import io.crispyforms.live.LiveInterceptor;
import io.crispyforms.pack.CustomWidget;
import io.crispyforms.pack.TemplatePack;
import io.crispyforms.pack.TemplatePackRegistry;
import io.crispyforms.pack.bootstrap2.Bootstrap2Pack;
import io.crispyforms.pack.bootstrap3.Bootstrap3Pack;
import io.crispyforms.pack.bootstrap4.Bootstrap4Pack;
import io.crispyforms.pack.bootstrap5.Bootstrap5Pack;
import io.crispyforms.pack.foundation.FoundationPack;
import io.crispyforms.pack.tailwind.TailwindPack;
import io.crispyforms.pack.uniform.UniFormPack;
import io.crispyforms.persistence.FlushGuard;
import io.crispyforms.persistence.ReadOnlyTransactionGuard;
import io.crispyforms.render.CrispyRenderer;
import io.crispyforms.render.form.FormElement;
import io.crispyforms.render.form.FormRenderer;
import io.crispyforms.render.form.SizeWarnings;
import io.crispyforms.render.page.MistakeHandler;
import io.crispyforms.render.page.Templates;
import io.crispyforms.render.part.PartWriters;
import io.crispyforms.render.resolve.DerivedLayouts;
import io.crispyforms.render.tag.AssetLocator;
import io.crispyforms.render.tag.TagDispatcher;
import io.crispyforms.schema.FormSchemas;
import io.crispyforms.submit.ServerLimits;
import io.crispyforms.thymeleaf.CrispyDialect;
import io.crispyforms.thymeleaf.ThymeleafTemplates;
import io.crispyforms.web.BinderAdvice;
import io.crispyforms.web.CsrfTokenInterceptor;
import io.crispyforms.web.FormArgumentResolver;
import io.crispyforms.web.ShownFormInterceptor;
import jakarta.validation.Validator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.convert.ConversionService;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.servlet.support.RequestDataValueProcessor;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;
import org.thymeleaf.templateresolver.ITemplateResolver;

/** Sets Crispy Forms up in a Spring MVC application. Each bean steps aside for one of the application's own.
 * What only a request needs is lazy, but every mistake in a form class or a property stops start-up.
 */
@AutoConfiguration(
        afterName = {
            "org.springframework.boot.autoconfigure.thymeleaf.ThymeleafAutoConfiguration",
            "org.springframework.boot.thymeleaf.autoconfigure.ThymeleafAutoConfiguration",
            // Its argument resolver must be there when ours are put in.
            "org.springframework.boot.autoconfigure.data.web.SpringDataWebAutoConfiguration",
            "org.springframework.boot.data.autoconfigure.web.DataWebAutoConfiguration"
        })
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(DispatcherServlet.class)
@EnableConfigurationProperties(CrispyProperties.class)
@ImportRuntimeHints(CrispyRuntimeHints.class)
@Import({SubmitConfiguration.class, ViewConfiguration.class})
public final class CrispyAutoConfiguration {

    CrispyAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean
    FormSchemas crispyFormSchemas(
            @Qualifier("mvcConversionService") ObjectProvider<ConversionService> conversions,
            ObjectProvider<Validator> validator,
            ApplicationContext context) {
        return new FormSchemas(
                conversions.getIfUnique(DefaultFormattingConversionService::new),
                once(validator::getIfUnique),
                context.getAutowireCapableBeanFactory());
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    Messages crispyMessageCatalog(ApplicationContext context) {
        return new Messages(context.getBean(AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME, MessageSource.class));
    }

    @Bean
    @ConditionalOnMissingBean
    TemplatePackRegistry crispyTemplatePacks(ObjectProvider<TemplatePack> beans, CrispyProperties properties) {
        List<TemplatePack> packs = new ArrayList<>(List.of(
                new Bootstrap2Pack(),
                new Bootstrap3Pack(),
                new Bootstrap4Pack(),
                new Bootstrap5Pack(),
                new FoundationPack(),
                new TailwindPack(),
                new UniFormPack()));
        beans.orderedStream().forEach(packs::add);
        Map<String, String> parents = new TreeMap<>();
        properties.packs().forEach((name, pack) -> parents.put(name, pack.parent()));
        return new TemplatePackRegistry(packs, parents);
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    FormRenderer crispyFormRenderer(
            FormSchemas schemas,
            Messages messages,
            TemplatePackRegistry packs,
            CrispyProperties properties,
            ObjectProvider<Templates> templates,
            ObjectProvider<CustomWidget> widgets,
            ObjectProvider<FlushGuard> guard,
            AssetLocator assets,
            ServerLimits limits,
            ApplicationContext context) {
        Supplier<Templates> engine = SingletonSupplier.of(() -> templates.getIfAvailable(() -> Templates.NONE))::obtain;
        return new FormRenderer(
                schemas,
                messages,
                new DerivedLayouts(properties.defaults()),
                new PartWriters(packs, engine, widgets.orderedStream().toList()),
                new FormElement(dataValues(context), limits, new SizeWarnings()),
                new MistakeHandler(properties.failSilently()),
                guard.getIfAvailable(() -> FlushGuard.NONE),
                assets::searchWidget);
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    CrispyRenderer crispyRenderer(FormRenderer renderer) {
        return new CrispyRenderer(renderer);
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    TagDispatcher crispyTags(FormRenderer renderer, AssetLocator assets) {
        return new TagDispatcher(renderer, assets);
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    AssetLocator crispyAssets(CrispyProperties properties, ApplicationContext context) {
        WebServerSettings server = new WebServerSettings(context.getEnvironment());
        return new AssetLocator(
                properties.assets().mode() == CrispyProperties.Mode.CDN,
                properties.assets().replacements(),
                server.servletPath(),
                server.webJarsPath(),
                context.getClassLoader());
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    CrispyValidator crispyValidator(FormSchemas schemas, Messages messages, ObjectProvider<FlushGuard> guard) {
        return new CrispyValidator(schemas, messages, guard.getIfAvailable(() -> FlushGuard.NONE));
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    FormBinder crispyFormBinder(
            FormSchemas schemas,
            Messages messages,
            CrispyProperties properties,
            ObjectProvider<FlushGuard> guard,
            ObjectProvider<UploadStore> uploads) {
        return new FormBinder(
                schemas,
                messages,
                properties.formset().maxRows(),
                guard.getIfAvailable(() -> FlushGuard.NONE),
                uploads::getObject);
    }

    /** {@code WebMvcConfigurer.addArgumentResolvers} would come too late for a parameter marked {@code @ModelAttribute}. */
    @Bean
    @ConditionalOnMissingBean(name = "crispyArgumentResolvers")
    static BeanPostProcessor crispyArgumentResolvers(
            ObjectProvider<FormBinder> binder, ObjectProvider<FormRenderer> renderer) {
        return new BeanPostProcessor() {
            @Override
            public Object postProcessAfterInitialization(Object bean, String name) {
                if (bean instanceof RequestMappingHandlerAdapter adapter) {
                    FormArgumentResolver.install(
                            adapter,
                            SingletonSupplier.<FormBinder>of(binder::getObject)::obtain,
                            () -> new LiveAnswers(
                                    renderer.getObject(), binder.getObject().uploads()));
                }
                return bean;
            }
        };
    }

    @Bean
    @ConditionalOnMissingBean(name = "crispyEarlyCsrfToken")
    MappedInterceptor crispyEarlyCsrfToken(ApplicationContext context) {
        return new MappedInterceptor(null, new CsrfTokenInterceptor(dataValues(context)));
    }

    @Bean
    @ConditionalOnMissingBean(name = "crispyShownForms")
    MappedInterceptor crispyShownForms(ObjectProvider<FormSchemas> schemas) {
        return new MappedInterceptor(
                null, new ShownFormInterceptor(SingletonSupplier.<FormSchemas>of(schemas::getObject)::obtain));
    }

    @Bean
    @ConditionalOnMissingBean
    LiveInterceptor crispyLiveAnswers(ObjectProvider<RequestMappingHandlerAdapter> adapters) {
        return new LiveInterceptor(
                parameter -> adapters.stream().allMatch(adapter -> FormArgumentResolver.resolves(adapter, parameter)));
    }

    @Bean
    @ConditionalOnMissingBean(name = "crispyLiveRequests")
    MappedInterceptor crispyLiveRequests(LiveInterceptor interceptor) {
        return new MappedInterceptor(null, interceptor);
    }

    @Bean
    @ConditionalOnMissingBean
    BinderAdvice crispyBinderAdvice() {
        return new BinderAdvice();
    }

    @Bean
    @Lazy(false)
    @ConditionalOnMissingBean(name = "crispyStartupCheck")
    SmartInitializingSingleton crispyStartupCheck(
            CrispyProperties properties,
            TemplatePackRegistry packs,
            FormSchemas schemas,
            ConfigurableListableBeanFactory beans,
            ApplicationContext context) {
        if (!packs.names().contains(properties.templatePack())) {
            throw CrispyException.unknown(
                    "The property crispy.template-pack names the unknown pack",
                    properties.templatePack(),
                    "Packs",
                    packs.names());
        }
        properties.defaults(); // It refuses a method or an attribute that no form can have.
        return () -> {
            StartupCheck check = new StartupCheck(schemas, context.getBean(ServerLimits.class));
            FormClasses.find(beans, context).forEach(check::form);
            new FormHandlers(context).all().forEach(check::handler);
        };
    }

    static Supplier<@Nullable RequestDataValueProcessor> dataValues(ApplicationContext context) {
        String name = RequestContextUtils.REQUEST_DATA_VALUE_PROCESSOR_BEAN_NAME;
        return once(() -> context.containsBean(name) ? context.getBean(name, RequestDataValueProcessor.class) : null);
    }

    /** Looks a bean up on first use, when the context is whole, and remembers also that there is none. */
    private static <T> Supplier<@Nullable T> once(Supplier<@Nullable T> lookUp) {
        SingletonSupplier<Optional<T>> found = SingletonSupplier.of(() -> Optional.ofNullable(lookUp.get()));
        return () -> found.obtain().orElse(null);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = {"org.springframework.orm.jpa.JpaTransactionManager", "org.hibernate.Session"})
    static class Hibernate {

        @Bean
        @Lazy
        @ConditionalOnMissingBean
        FlushGuard crispyFlushGuard(ApplicationContext context) {
            return ReadOnlyTransactionGuard.of(context);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(SpringTemplateEngine.class)
    static class Thymeleaf {

        @Bean
        @ConditionalOnMissingBean
        CrispyDialect crispyDialect(ObjectProvider<TagDispatcher> tags) {
            return new CrispyDialect(SingletonSupplier.<TagDispatcher>of(tags::getObject)::obtain);
        }

        /** Finds the library's own templates, wherever the application keeps its own. */
        @Bean
        @ConditionalOnMissingBean(name = "crispyTemplateResolver")
        ITemplateResolver crispyTemplateResolver() {
            ClassLoaderTemplateResolver resolver =
                    new ClassLoaderTemplateResolver(CrispyDialect.class.getClassLoader());
            resolver.setPrefix(CrispyRuntimeHints.TEMPLATES);
            resolver.setSuffix(".html");
            resolver.setCharacterEncoding("UTF-8");
            resolver.setResolvablePatterns(Set.of("crispy", "crispy_page"));
            resolver.setOrder(Ordered.HIGHEST_PRECEDENCE);
            return resolver;
        }

        @Bean
        @Lazy
        @ConditionalOnMissingBean
        Templates crispyTemplates(
                ObjectProvider<ITemplateEngine> engines, FormSchemas schemas, ApplicationContext context) {
            ITemplateEngine engine = context.containsBean("templateEngine")
                    ? context.getBean("templateEngine", ITemplateEngine.class)
                    : engines.getIfUnique();
            boolean cache = context.getEnvironment().getProperty("spring.thymeleaf.cache", Boolean.class, true);
            return engine == null
                    ? Templates.NONE
                    : new ThymeleafTemplates(
                            engine, context, schemas.conversions().service(), cache);
        }
    }
}

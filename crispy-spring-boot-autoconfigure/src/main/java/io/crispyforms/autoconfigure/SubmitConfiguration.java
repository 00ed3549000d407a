package io.crispyforms.autoconfigure;

import io.crispyforms.CrispyException;
import io.crispyforms.form.UploadStore;
import io.crispyforms.i18n.Messages;
import io.crispyforms.submit.AsyncRedirectFilter;
import io.crispyforms.submit.DownloadFilter;
import io.crispyforms.submit.LimitFilter;
import io.crispyforms.submit.ServerLimits;
import io.crispyforms.submit.SessionProbeFilter;
import io.crispyforms.upload.store.DatabaseUploadStore;
import io.crispyforms.upload.store.DirectoryUploadStore;
import io.crispyforms.upload.store.StoreLimits;
import io.crispyforms.web.UploadCleanup;
import jakarta.servlet.MultipartConfigElement;
import java.io.IOException;
import java.nio.file.Path;
import javax.sql.DataSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** The upload store, and the filters that keep a submit from being lost. */
@Configuration(proxyBeanMethods = false)
final class SubmitConfiguration {

    @Bean
    @ConditionalOnMissingBean
    UploadStore crispyUploadStore(CrispyProperties properties, ApplicationContext context) {
        CrispyProperties.Store given = properties.uploads();
        StoreLimits limits = new StoreLimits(given.maxTotalSize().toBytes(), given.expiry());
        String directory = given.directory();
        if (given.store() == CrispyProperties.StoreKind.DIRECTORY) {
            return new DirectoryUploadStore(directory == null ? null : Path.of(directory), limits);
        }
        DataSource source = context.getBeanProvider(DataSource.class).getIfUnique();
        if (source == null) {
            throw new CrispyException(
                    "crispy.uploads.store is database, but there is no single or primary DataSource. Define one.");
        }
        DatabaseUploadStore store = new DatabaseUploadStore(source, limits);
        try {
            if (given.createTables()) {
                store.createTables();
            }
        } catch (IOException failure) {
            throw new CrispyException(
                    "The tables for uploads cannot be created. Create them yourself, and set crispy.uploads.create-tables=false.",
                    failure);
        }
        return store;
    }

    @Bean
    @ConditionalOnMissingBean(name = "crispyUploadCleanup")
    MappedInterceptor crispyUploadCleanup() {
        return new MappedInterceptor(null, new UploadCleanup());
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    ServerLimits crispyServerLimits(
            CrispyProperties properties, ObjectProvider<MultipartConfigElement> files, ApplicationContext context) {
        return new WebServerSettings(context.getEnvironment())
                .limits(
                        properties.formset().maxRows(),
                        context instanceof WebApplicationContext web ? web.getServletContext() : null,
                        files.getIfUnique());
    }

    @Bean
    @ConditionalOnMissingBean
    LimitFilter crispyLimitFilter(ApplicationContext context) {
        String locales = DispatcherServlet.LOCALE_RESOLVER_BEAN_NAME;
        return new LimitFilter(() -> new LimitFilter.Context(
                context.getBean(ServerLimits.class),
                context.getBean(Messages.class),
                request -> context.containsBean(locales)
                        ? context.getBean(locales, LocaleResolver.class).resolveLocale(request)
                        : request.getLocale(),
                new FormHandlers(context)::anyTakes,
                !context.getEnvironment().containsProperty("server.tomcat.max-swallow-size")));
    }

    @Bean
    @ConditionalOnMissingBean
    AsyncRedirectFilter crispyAsyncRedirectFilter() {
        return new AsyncRedirectFilter();
    }

    @Bean
    @ConditionalOnMissingBean
    SessionProbeFilter crispySessionProbeFilter(ApplicationContext context) {
        return new SessionProbeFilter(CrispyAutoConfiguration.dataValues(context));
    }

    @Bean
    @ConditionalOnMissingBean
    DownloadFilter crispyDownloadFilter() {
        return new DownloadFilter();
    }
}

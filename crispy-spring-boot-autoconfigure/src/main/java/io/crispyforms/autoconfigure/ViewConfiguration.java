package io.crispyforms.autoconfigure;

import io.crispyforms.freemarker.CrispyDirectives;
import io.crispyforms.jte.ModelKeeper;
import io.crispyforms.render.tag.TagDispatcher;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.view.freemarker.FreeMarkerConfig;

/** Sets the tags up for FreeMarker and jte, where those are on the class path. */
@Configuration(proxyBeanMethods = false)
final class ViewConfiguration {

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(
            name = {
                "freemarker.template.Configuration",
                "org.springframework.ui.freemarker.FreeMarkerConfigurationFactory"
            })
    static class FreeMarker {
        @Bean
        @Lazy(false)
        @ConditionalOnMissingBean(name = "crispyFreeMarkerDirectives")
        SmartInitializingSingleton crispyFreeMarkerDirectives(
                ObjectProvider<FreeMarkerConfig> configurations, ObjectProvider<TagDispatcher> tags) {
            return () -> configurations.stream()
                    .forEach(config -> config.getConfiguration()
                            .setSharedVariable(
                                    "crispy",
                                    new CrispyDirectives(
                                            SingletonSupplier.<TagDispatcher>of(tags::getObject)::obtain)));
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "gg.jte.Content")
    static class Jte {
        @Bean
        @ConditionalOnMissingBean(name = "crispyJteModel")
        MappedInterceptor crispyJteModel() {
            return new MappedInterceptor(null, new ModelKeeper());
        }
    }
}

package io.crispyforms.test;

import io.crispyforms.binder.FormBinder;
import io.crispyforms.form.UploadStore;
import io.crispyforms.i18n.Messages;
import io.crispyforms.live.LiveRequest;
import io.crispyforms.persistence.FlushGuard;
import io.crispyforms.schema.FormSchemas;
import io.crispyforms.upload.store.DirectoryUploadStore;
import io.crispyforms.upload.store.StoreLimits;
import io.crispyforms.web.FormArgumentResolver;
import jakarta.validation.Validator;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.MessageSource;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.core.convert.ConversionService;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.test.web.servlet.request.RequestPostProcessor;
import org.springframework.test.web.servlet.setup.ConfigurableMockMvcBuilder;
import org.springframework.test.web.servlet.setup.MockMvcConfigurer;
import org.springframework.web.bind.support.ConfigurableWebBindingInitializer;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Has a standalone {@code MockMvc} bind {@code @CrispyForm} classes as the application does. Without it Spring binds them, and
 * ignores {@code exclude} and {@code readOnly}. It uses the builder's conversion service and validator.
 *
 * <pre>{@code
 * MockMvc mvc = MockMvcBuilders.standaloneSetup(new SignupController()).apply(crispyForms()).build();
 * }</pre>
 */
public final class CrispyMockMvcConfigurer implements MockMvcConfigurer {

    /** The default of {@code crispy.formset.max-rows}. */
    private static final int MAX_ROWS = 1000;

    private final List<Object> beans;

    private CrispyMockMvcConfigurer(List<Object> beans) {
        this.beans = beans;
    }

    /**
     * Creates the configurer. It changes nothing in an application context that has the binder already.
     *
     * @param beans what forms need from the application: choice providers or their dependencies, and a {@code MessageSource}
     */
    public static MockMvcConfigurer crispyForms(Object... beans) {
        return new CrispyMockMvcConfigurer(List.of(beans));
    }

    @Override
    public @Nullable RequestPostProcessor beforeMockMvcCreated(
            ConfigurableMockMvcBuilder<?> builder, WebApplicationContext context) {
        RequestMappingHandlerAdapter adapter =
                context.getBean("requestMappingHandlerAdapter", RequestMappingHandlerAdapter.class);
        List<?> resolvers = adapter.getArgumentResolvers();
        if (resolvers == null || resolvers.stream().noneMatch(FormArgumentResolver.class::isInstance)) {
            FormBinder binder = binder(
                    adapter.getWebBindingInitializer() instanceof ConfigurableWebBindingInitializer given
                            ? given
                            : new ConfigurableWebBindingInitializer());
            FormArgumentResolver.install(adapter, () -> binder, () -> {
                throw LiveRequest.refusal("A standalone MockMvc answers no live request.");
            });
        }
        return null;
    }

    private FormBinder binder(ConfigurableWebBindingInitializer binding) {
        DefaultListableBeanFactory factory = new DefaultListableBeanFactory();
        for (int i = 0; i < beans.size(); i++) {
            factory.registerSingleton("bean" + i, beans.get(i));
        }
        ConversionService conversions = binding.getConversionService();
        FormSchemas schemas = new FormSchemas(
                conversions != null ? conversions : new DefaultFormattingConversionService(),
                () -> binding.getValidator() instanceof Validator validator ? validator : null,
                factory);
        Messages messages =
                new Messages(factory.getBeanProvider(MessageSource.class).getIfAvailable(StaticMessageSource::new));
        UploadStore uploads = factory.getBeanProvider(UploadStore.class)
                .getIfAvailable(
                        () -> new DirectoryUploadStore(null, new StoreLimits(Long.MAX_VALUE, Duration.ofHours(1))));
        return new FormBinder(schemas, messages, MAX_ROWS, FlushGuard.NONE, () -> uploads);
    }
}

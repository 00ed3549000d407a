package io.crispyforms.support;

import io.crispyforms.form.Choice;
import io.crispyforms.form.ChoiceContext;
import io.crispyforms.form.ChoiceProvider;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import jakarta.persistence.CascadeType;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Version;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import lombok.Getter;
import lombok.Setter;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;
import org.springframework.orm.jpa.support.OpenEntityManagerInViewInterceptor;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** An application with Hibernate, H2 and open-in-view, set up with classes that Boot 3 and 4 share. */
@Configuration(proxyBeanMethods = false)
@EnableTransactionManagement(proxyTargetClass = true)
public class Shop {
    @Entity(name = "Product")
    @Getter
    @Setter
    public static class Product {
        @Id
        @GeneratedValue
        private Long id;

        private String name;

        private String tenant;
    }

    @Entity(name = "Line")
    @Getter
    @Setter
    public static class Line {
        @Id
        @GeneratedValue
        private Long id;

        @Version
        private long version;

        @ManyToOne(fetch = FetchType.LAZY)
        @CrispyField(choices = Products.class)
        private Product product;

        @Min(1)
        private Integer quantity;

        private int cost;
    }

    @Embeddable
    public record Address(String street, String city) {}

    @Entity(name = "Invoice")
    @CrispyForm(fields = {"customer", "address", "lines.product", "lines.quantity", "extras.quantity", "notes"})
    @Getter
    @Setter
    public static class Invoice {
        @Id
        @GeneratedValue
        private Long id;

        @Version
        private Long version;

        @NotBlank
        private String customer;

        @Embedded
        private Address address;

        @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
        @JoinColumn
        @OrderBy("id")
        private List<@Valid Line> lines = new ArrayList<>();

        @ElementCollection
        private Map<String, String> notes = new HashMap<>();

        @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
        @JoinColumn(name = "extra_of")
        private Set<Line> extras = new HashSet<>();

        public Set<Line> getExtras() {
            return Collections.unmodifiableSet(extras);
        }
    }

    /** A service whose transactions commit, and so flush whatever the request has changed. */
    @Transactional
    public static class Store {
        @PersistenceContext
        private EntityManager entities;

        public <T> T call(Function<EntityManager, T> work) {
            return work.apply(entities);
        }
    }

    record Products(Store store) implements ChoiceProvider {
        @Override
        public List<Choice> choices(ChoiceContext context) {
            return store
                    .call(entities -> entities.createQuery("from Product order by id", Product.class)
                            .getResultList())
                    .stream()
                    .map(product -> Choice.of(product, product.getName()))
                    .toList();
        }
    }

    @Controller
    @RequestMapping("/invoices/{id}")
    record Invoices(Store store) {
        /** A reference is a proxy, whose own fields are all empty. */
        @ModelAttribute
        Invoice invoice(@PathVariable long id) {
            return store.call(entities -> entities.getReference(Invoice.class, id));
        }

        @GetMapping
        String show() {
            return "invoice";
        }

        @PostMapping
        String save(@Valid Invoice invoice, BindingResult errors) {
            if ("Nobody".equals(invoice.getCustomer())) {
                errors.rejectValue("customer", "unknown", "There is no such customer.");
            }
            if (!errors.hasErrors()) {
                store.call(entities -> {
                    entities.flush();
                    return invoice;
                });
            }
            return "invoice";
        }
    }

    @Bean
    Store store() {
        return new Store();
    }

    @Bean
    LocalContainerEntityManagerFactoryBean entityManagerFactory() {
        var factory = new LocalContainerEntityManagerFactoryBean();
        factory.setDataSource(new DriverManagerDataSource("jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1"));
        factory.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
        factory.setManagedTypes(PersistenceManagedTypes.of(
                Product.class.getName(), Line.class.getName(), Address.class.getName(), Invoice.class.getName()));
        factory.setJpaPropertyMap(Map.of("hibernate.hbm2ddl.auto", "create", "hibernate.generate_statistics", "true"));
        return factory;
    }

    @Bean
    JpaTransactionManager transactionManager(EntityManagerFactory factory) {
        return new JpaTransactionManager(factory);
    }

    @Bean
    MappedInterceptor openInView(EntityManagerFactory factory) {
        var interceptor = new OpenEntityManagerInViewInterceptor();
        interceptor.setEntityManagerFactory(factory);
        return new MappedInterceptor(null, interceptor);
    }
}

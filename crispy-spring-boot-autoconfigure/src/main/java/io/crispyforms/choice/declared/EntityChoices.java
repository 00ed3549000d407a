package io.crispyforms.choice.declared;

import io.crispyforms.CrispyException;
import io.crispyforms.bean.BeanShape;
import io.crispyforms.bean.Property;
import io.crispyforms.choice.ScopedChoiceContext;
import io.crispyforms.form.Choice;
import io.crispyforms.form.ChoiceContext;
import io.crispyforms.form.ChoiceProvider;
import io.crispyforms.form.CrispyChoices;
import io.crispyforms.form.SearchableChoices;
import io.crispyforms.i18n.KnownLocales;
import io.crispyforms.path.PropertyPath;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.FlushModeType;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.JoinType;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.ConversionService;
import org.springframework.orm.jpa.SharedEntityManagerCreator;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;

/** The rows of a JPA entity, read through the application's shared entity manager, with its filters and its tenant. */
final class EntityChoices<T> implements SearchableChoices {
    /** Some databases take no more values after {@code IN}. */
    private static final int IDS_IN_A_QUERY = 1000;

    private static final int MOST_WORDS = 8;
    private static final char ESCAPE = '!';

    private final Class<T> type;
    private final String label;
    private final List<String> searched;
    private final Property id;
    private final ConversionService conversions;
    private final Supplier<EntityManager> entities;

    private EntityChoices(
            Class<T> type,
            CrispyChoices declared,
            Property id,
            ConversionService conversions,
            Supplier<EntityManager> entities) {
        this.type = type;
        this.label = declared.label();
        this.searched = List.of(declared.search());
        this.id = id;
        this.conversions = conversions;
        this.entities = entities;
    }

    static ChoiceProvider of(
            Class<?> type, CrispyChoices declared, AutowireCapableBeanFactory beans, ConversionService conversions) {
        BeanShape shape = BeanShape.of(ResolvableType.forClass(type));
        if (!declared.label().isEmpty()) {
            typeAt(type, declared.label());
        }
        for (String path : declared.search()) {
            if (typeAt(type, path).isEnum() || BeanShape.hasProperties(typeAt(type, path))) {
                throw new IllegalArgumentException(
                        "'" + path + "' in 'search', which is no text or number. Name one that is.");
            } else if (shape.ids().size() != 1
                    || BeanShape.hasProperties(shape.ids().get(0).type())) {
                throw new IllegalArgumentException(
                        "'search' on an entity whose id is not one value. Implement SearchableChoices for it.");
            }
        }
        return new EntityChoices<>(
                type,
                declared,
                shape.ids().get(0),
                conversions,
                SingletonSupplier.<EntityManager>of(() -> managerOf(type, beans))::obtain);
    }

    private static Class<?> typeAt(Class<?> entity, String path) {
        Class<?> type = entity;
        for (PropertyPath.Step step : new PropertyPath(path).steps()) {
            Map<String, Property> properties =
                    BeanShape.of(ResolvableType.forClass(type)).properties();
            Property property = properties.get(step.text());
            if (property == null) {
                throw new IllegalArgumentException(
                        CrispyException.unknown("the unknown property", step.text(), "Properties", properties.keySet())
                                .getMessage());
            }
            type = property.type();
        }
        return type;
    }

    private static EntityManager managerOf(Class<?> type, AutowireCapableBeanFactory beans) {
        return beans.getBeanProvider(EntityManagerFactory.class).stream()
                .filter(factory ->
                        factory.getMetamodel().getEntities().stream().anyMatch(entity -> entity.getJavaType() == type))
                .findFirst()
                .map(SharedEntityManagerCreator::createSharedEntityManager)
                .orElseThrow(() -> new CrispyException("@CrispyChoices offers the rows of " + type.getName()
                        + ", but no EntityManagerFactory manages that class. Add it to the scanned entities."));
    }

    @Override
    public List<Choice> choices(ChoiceContext context) {
        List<Choice> all =
                new ArrayList<>(query(context, Integer.MAX_VALUE, (builder, root) -> builder.conjunction(), List.of()));
        all.sort(Comparator.comparing(Choice::label, Collator.getInstance(KnownLocales.nearest(context.locale()))));
        return all;
    }

    /** Each word must stand in one of the properties. The database lowers both sides, so that they are lowered alike. */
    @Override
    public List<Choice> search(String text, int limit, ChoiceContext context) {
        List<String> patterns = Stream.of(StringUtils.tokenizeToStringArray(text, " "))
                .limit(MOST_WORDS)
                .map(word -> "%" + word.replaceAll("[!%_]", ESCAPE + "$0") + "%")
                .toList();
        return query(
                context,
                limit,
                (builder, root) -> builder.and(IntStream.range(0, patterns.size())
                        .mapToObj(i -> builder.lower(builder.parameter(String.class, "p" + i)))
                        .map(pattern -> builder.or(searched.stream()
                                .map(path -> builder.like(
                                        builder.lower(at(root, path).as(String.class)), pattern, ESCAPE))
                                .toArray(Predicate[]::new)))
                        .toArray(Predicate[]::new)),
                patterns);
    }

    @Override
    public List<Choice> find(List<String> ids, ChoiceContext context) {
        List<Object> values = new ArrayList<>();
        for (String text : ids) {
            try {
                Optional.ofNullable(conversions.convert(text, id.type())).ifPresent(values::add);
            } catch (ConversionException malformed) {
                // It names no row.
            }
        }
        List<Choice> found = new ArrayList<>();
        for (int from = 0; from < values.size(); from += IDS_IN_A_QUERY) {
            List<Object> some = values.subList(from, Math.min(values.size(), from + IDS_IN_A_QUERY));
            found.addAll(query(
                    context, some.size(), (builder, root) -> root.get(id.name()).in(some), List.of()));
        }
        return found;
    }

    /** @param texts the values of the parameters {@code p0}, {@code p1} and so on */
    private List<Choice> query(
            ChoiceContext context,
            int limit,
            BiFunction<CriteriaBuilder, Root<T>, Predicate> where,
            List<String> texts) {
        CriteriaBuilder builder = entities.get().getCriteriaBuilder();
        CriteriaQuery<T> query = builder.createQuery(type);
        Root<T> root = query.from(type);
        query.where(where.apply(builder, root));
        if (!searched.isEmpty()) {
            query.orderBy(
                    builder.asc(at(root, searched.contains(label) ? label : searched.get(0))),
                    builder.asc(root.get(id.name())));
        }
        // A flush would store what binding has put into a loaded entity.
        TypedQuery<T> rows = entities.get().createQuery(query).setFlushMode(FlushModeType.COMMIT);
        IntStream.range(0, texts.size()).forEach(i -> rows.setParameter("p" + i, texts.get(i)));
        return (limit == Integer.MAX_VALUE ? rows : rows.setMaxResults(limit))
                .getResultList().stream()
                        .map(row -> Choice.of(row, DeclaredChoices.label(row, label, (ScopedChoiceContext) context)))
                        .toList();
    }

    /** An outer join, so that a row with no such association is still found by its other properties. */
    private static Path<?> at(Root<?> root, String path) {
        From<?, ?> from = root;
        List<PropertyPath.Step> steps = new PropertyPath(path).steps();
        for (PropertyPath.Step step : steps.subList(0, steps.size() - 1)) {
            From<?, ?> owner = from;
            from = owner.getJoins().stream()
                    .filter(join -> join.getAttribute().getName().equals(step.text()))
                    .<From<?, ?>>map(join -> join)
                    .findFirst()
                    .orElseGet(() -> owner.join(step.text(), JoinType.LEFT));
        }
        return from.get(steps.get(steps.size() - 1).text());
    }
}

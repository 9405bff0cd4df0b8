package org.mensura.jdbc;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sql.DataSource;
import org.mensura.api.Unit;
import org.mensura.core.AnyQuantity;
import org.mensura.core.Measure;
import org.mensura.core.QuantityArray;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.data.jdbc.core.convert.JdbcConverter;
import org.springframework.data.jdbc.core.convert.JdbcCustomConversions;
import org.springframework.data.jdbc.core.mapping.JdbcMappingContext;
import org.springframework.data.jdbc.core.mapping.JdbcSimpleTypes;
import org.springframework.data.mapping.model.SimpleTypeHolder;
import org.springframework.data.relational.core.dialect.Dialect;

/** Adapts the beans of Spring Data JDBC, whether Boot or the application has defined them. */
final class SpringData implements BeanPostProcessor, ApplicationListener<ContextRefreshedEvent> {
    private final BeanFactory beans;
    private final List<Aggregates> aggregates = new CopyOnWriteArrayList<>();

    SpringData(BeanFactory beans) {
        this.beans = beans;
    }

    // Otherwise a quantity would be an entity, with a table of its own.
    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof JdbcMappingContext context) {
            JdbcCustomConversions conversions =
                    beans.getBeanProvider(JdbcCustomConversions.class).getIfUnique();
            context.setSimpleTypeHolder(new SimpleTypeHolder(
                    Set.of(AnyQuantity.class, Unit.class, Measure.class, QuantityArray.class),
                    conversions == null ? JdbcSimpleTypes.HOLDER : conversions.getSimpleTypeHolder()));
        }
        return bean;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (!(bean instanceof JdbcConverter converter)) {
            return bean;
        }
        Aggregates mapped = new Aggregates(converter, beans.getBean(QuantityJdbc.class).known);
        aggregates.add(mapped);
        ProxyFactory proxy = new ProxyFactory(converter);
        proxy.setProxyTargetClass(true);
        proxy.addAdvice(new Converting(mapped));
        return proxy.getProxy();
    }

    // By now the repositories have named their entities, and the schema has been made.
    @Override
    public void onApplicationEvent(ContextRefreshedEvent event) {
        DataSource database = beans.getBeanProvider(DataSource.class).getIfUnique();
        Dialect dialect = beans.getBeanProvider(Dialect.class).getIfUnique();
        aggregates.forEach(mapped -> mapped.checkTables(aggregates.size() == 1 ? database : null, dialect));
    }
}

package org.mensura.jpa.internal.query;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Map;
import org.hibernate.boot.registry.StandardServiceInitiator;
import org.hibernate.boot.registry.StandardServiceRegistryBuilder;
import org.hibernate.cfg.QuerySettings;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.metamodel.mapping.EntityMappingType;
import org.hibernate.metamodel.mapping.internal.MappingModelCreationProcess;
import org.hibernate.query.spi.DomainQueryExecutionContext;
import org.hibernate.query.sqm.internal.DomainParameterXref;
import org.hibernate.query.sqm.mutation.internal.SqmMultiTableMutationStrategyProviderStandard;
import org.hibernate.query.sqm.mutation.spi.SqmMultiTableInsertStrategy;
import org.hibernate.query.sqm.mutation.spi.SqmMultiTableMutationStrategy;
import org.hibernate.query.sqm.mutation.spi.SqmMultiTableMutationStrategyProvider;
import org.hibernate.query.sqm.tree.SqmDmlStatement;
import org.hibernate.service.spi.ServiceContributor;
import org.hibernate.service.spi.ServiceRegistryImplementor;
import org.mensura.jpa.internal.Remapping;
import org.mensura.jpa.internal.Settings;

/** Puts the check of units into each of the two ways by which Hibernate translates a query. */
public final class QueryChecks implements ServiceContributor {
    /** For the service loader. */
    public QueryChecks() {}

    @Override
    public void contribute(StandardServiceRegistryBuilder services) {
        if (!services.getSettings().containsKey(QuerySettings.SEMANTIC_QUERY_TRANSLATOR)) {
            services.applySetting(QuerySettings.SEMANTIC_QUERY_TRANSLATOR, CheckingTranslators.class.getName());
        }
        services.addInitiator(new StrategiesInitiator());
    }

    /** Says so if the application or its dialect has a translator of its own, which cannot be combined with ours. */
    public static void warnIfReplaced(SessionFactoryImplementor factory) {
        if (!(factory.getQueryEngine().getSqmTranslatorFactory() instanceof CheckingTranslators)
                || factory.getJdbcServices().getDialect().getSqmTranslatorFactory() != null) {
            Settings.warn("the units in queries are not checked, because the dialect or the property "
                    + QuerySettings.SEMANTIC_QUERY_TRANSLATOR + " gives Hibernate another translator");
        }
    }

    private static final class StrategiesInitiator
            implements StandardServiceInitiator<SqmMultiTableMutationStrategyProvider> {
        @Override
        public Class<SqmMultiTableMutationStrategyProvider> getServiceInitiated() {
            return SqmMultiTableMutationStrategyProvider.class;
        }

        @Override
        public SqmMultiTableMutationStrategyProvider initiateService(
                Map<String, Object> settings, ServiceRegistryImplementor services) {
            return new Strategies();
        }
    }

    private static final class Strategies extends SqmMultiTableMutationStrategyProviderStandard {
        private static final long serialVersionUID = 1L;

        @Override
        public SqmMultiTableMutationStrategy createMutationStrategy(
                EntityMappingType entity, MappingModelCreationProcess process) {
            return checked(SqmMultiTableMutationStrategy.class, super.createMutationStrategy(entity, process), process);
        }

        @Override
        public SqmMultiTableInsertStrategy createInsertStrategy(
                EntityMappingType entity, MappingModelCreationProcess process) {
            return checked(SqmMultiTableInsertStrategy.class, super.createInsertStrategy(entity, process), process);
        }

        // A proxy, because Hibernate 6 and 7 give these interfaces different methods with the same parameters.
        private static <S> S checked(Class<S> type, S strategy, MappingModelCreationProcess process) {
            if (!Remapping.hasQuantities(process.getCreationContext().getTypeConfiguration())) {
                return strategy;
            }
            return type.cast(Proxy.newProxyInstance(
                    type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                        if (arguments != null && arguments[0] instanceof SqmDmlStatement<?> statement) {
                            MultiTableCheck.check(
                                    statement, (DomainParameterXref) arguments[1], (DomainQueryExecutionContext)
                                            arguments[2]);
                        }
                        try {
                            return method.invoke(strategy, arguments);
                        } catch (InvocationTargetException failure) {
                            throw failure.getCause();
                        }
                    }));
        }
    }
}

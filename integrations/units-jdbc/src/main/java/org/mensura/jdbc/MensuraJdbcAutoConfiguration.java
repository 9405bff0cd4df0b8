package org.mensura.jdbc;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import javax.sql.DataSource;
import org.mensura.jpa.StoredIn;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.Resource;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.ClassUtils;

/**
 * Makes quantities work in each {@code JdbcTemplate} and {@code JdbcClient} bean, and in Spring Data JDBC. It looks for
 * {@link StoredIn} in the application's packages, unless the application has a {@link QuantityJdbc} bean of its own.
 */
@AutoConfiguration
@ConditionalOnClass(name = "org.springframework.jdbc.core.simple.JdbcClient")
@SuppressWarnings("exports") // Users need not have Boot.
public final class MensuraJdbcAutoConfiguration {
    MensuraJdbcAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean
    static QuantityJdbc quantityJdbc(ApplicationContext context) {
        return new QuantityJdbc(new KnownColumns(() -> annotatedClasses(context)));
    }

    // Only a class whose bytes name the annotation is loaded.
    private static Collection<Class<?>> annotatedClasses(ApplicationContext context) {
        BeanFactory beans = context.getAutowireCapableBeanFactory();
        String annotation = ClassUtils.convertClassNameToResourcePath(StoredIn.class.getName());
        List<Class<?>> found = new ArrayList<>();
        try {
            for (String root :
                    AutoConfigurationPackages.has(beans) ? AutoConfigurationPackages.get(beans) : List.<String>of()) {
                String pattern = "classpath*:" + ClassUtils.convertClassNameToResourcePath(root) + "/**/*.class";
                for (Resource file : context.getResources(pattern)) {
                    if (file.getContentAsString(StandardCharsets.ISO_8859_1).contains(annotation)) {
                        String name = new SimpleMetadataReaderFactory(context)
                                .getMetadataReader(file)
                                .getClassMetadata()
                                .getClassName();
                        found.add(ClassUtils.resolveClassName(name, context.getClassLoader()));
                    }
                }
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException("cannot search the application's classes for @StoredIn", unreadable);
        }
        return found;
    }

    @Bean
    static BeanPostProcessor mensuraJdbcTemplates(ObjectProvider<QuantityJdbc> quantities) {
        return new BeanPostProcessor() {
            @Override
            public Object postProcessAfterInitialization(Object bean, String name) {
                if (bean instanceof JdbcTemplate template) {
                    DataSource target = template.getDataSource();
                    template.setDataSource(
                            target == null ? null : quantities.getObject().dataSource(target));
                }
                return bean instanceof JdbcClient client
                        ? quantities.getObject().decorated(client)
                        : bean;
            }
        };
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "org.springframework.data.jdbc.core.convert.JdbcConverter")
    static class ForSpringData {
        @Bean
        static SpringData mensuraSpringDataJdbc(BeanFactory beans) {
            return new SpringData(beans);
        }
    }
}

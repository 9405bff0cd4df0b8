package org.mensura.spring;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mensura.core.DefaultUnit;
import org.springframework.boot.context.properties.bind.AbstractBindHandler;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.ResolvableType;

/** Gives the items of a list or a map of properties its {@link DefaultUnit}. Boot binds them with no annotations. */
final class DefaultUnitOfItems extends AbstractBindHandler {
    private final Map<ConfigurationPropertyName, DefaultUnit> containers = new HashMap<>();

    DefaultUnitOfItems(BindHandler parent) {
        super(parent);
    }

    @Override
    public <T> @Nullable Bindable<T> onStart(ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
        DefaultUnit own = target.getAnnotation(DefaultUnit.class);
        if (own != null && holdsQuantities(target.getType())) {
            containers.put(name, own);
        }
        Bindable<T> annotated = containers.entrySet().stream()
                .filter(container -> container.getKey().isAncestorOf(name))
                .findFirst()
                .map(container -> target.withAnnotations(container.getValue()))
                .orElse(target);
        return super.onStart(name, annotated, context);
    }

    private static boolean holdsQuantities(ResolvableType type) {
        ResolvableType item = type.isArray()
                ? type.getComponentType()
                : Collection.class.isAssignableFrom(type.toClass())
                        ? type.asCollection().getGeneric(0)
                        : type.asMap().getGeneric(1);
        return item.resolve() != null && (TextConverter.converts(item.toClass()) || holdsQuantities(item));
    }
}

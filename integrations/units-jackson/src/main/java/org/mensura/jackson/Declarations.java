package org.mensura.jackson;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mensura.binding.internal.Builders;
import org.mensura.binding.internal.DeclaredType;
import org.mensura.binding.internal.JsonNames;
import org.mensura.binding.internal.Target;
import org.mensura.core.DefaultUnit;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DatabindContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.PropertyNamingStrategy;
import tools.jackson.databind.introspect.AnnotatedField;

/** Finds what a mapper and a property say about a quantity. */
final class Declarations {
    private Declarations() {}

    static DeclaredType of(JavaType type) {
        return DeclaredType.of(
                type, JavaType::getRawClass, generic -> generic.getBindings().getTypeParameters());
    }

    static Target withDefaultUnit(Target target, @Nullable BeanProperty property, DatabindContext context) {
        try {
            return property == null ? target : target.with(defaultUnitOf(property));
        } catch (IllegalArgumentException wrong) {
            return context.reportBadDefinition(target.type().raw(), wrong.getMessage());
        }
    }

    private static @Nullable DefaultUnit defaultUnitOf(BeanProperty property) {
        DefaultUnit own = property.getAnnotation(DefaultUnit.class);
        return own != null || property.getMember() == null
                ? own
                : Builders.defaultUnitOfBuilt(property.getMember().getMember());
    }

    static JsonNames names(DatabindContext context) {
        PropertyNamingStrategy strategy = context.getConfig().getPropertyNamingStrategy();
        if (strategy == null) {
            return JsonNames.PLAIN;
        }
        Map<String, String> renamed = new HashMap<>();
        for (AnnotatedField field : context.introspectClassAnnotations(context.constructType(JsonNames.Fields.class))
                .fields()) {
            renamed.put(field.getName(), strategy.nameForField(context.getConfig(), field, field.getName()));
        }
        return new JsonNames(renamed);
    }
}

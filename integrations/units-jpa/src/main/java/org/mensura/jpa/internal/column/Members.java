package org.mensura.jpa.internal.column;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The field and the getter that declare a property, for what a framework does not pass on. */
public record Members(List<AnnotatedElement> found) {
    public static Members of(@Nullable Class<?> owner, String property) {
        List<AnnotatedElement> found = new ArrayList<>();
        for (Class<?> type = owner; type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (field.getName().equals(property)) {
                    found.add(field);
                }
            }
            for (Method method : type.getDeclaredMethods()) {
                if (method.getParameterCount() == 0
                        && (method.getName().equals(property)
                                || method.getName().equalsIgnoreCase("get" + property))) {
                    found.add(method);
                }
            }
        }
        return new Members(found);
    }

    public <A extends Annotation> @Nullable A annotation(Class<A> type) {
        return found.stream()
                .map(member -> member.getAnnotation(type))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    public Type type() {
        if (found.isEmpty()) {
            return Object.class;
        }
        return found.get(0) instanceof Field field
                ? field.getGenericType()
                : ((Method) found.get(0)).getGenericReturnType();
    }
}

package org.mensura.binding.internal;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mensura.core.DefaultUnit;

/** JSON is written from a class and may be read through its builder, where Jackson sees none of the class's annotations. */
public final class Builders {
    private Builders() {}

    /** Returns the default unit of the property that a member of a builder sets, or null if there is none. */
    public static @Nullable DefaultUnit defaultUnitOfBuilt(@Nullable Member setter) {
        if (setter == null) {
            return null;
        }
        Class<?> builder = setter.getDeclaringClass();
        return Arrays.stream(builder.getMethods())
                .filter(method -> builds(method, builder))
                .flatMap(method ->
                        Stream.<Class<?>>iterate(method.getReturnType(), Objects::nonNull, Class::getSuperclass))
                .flatMap(built -> Stream.<Member>concat(
                        Arrays.stream(built.getDeclaredFields()), Arrays.stream(built.getDeclaredMethods())))
                .filter(member -> propertyOf(member).equals(propertyOf(setter)))
                .map(member -> ((AnnotatedElement) member).getAnnotation(DefaultUnit.class))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static boolean builds(Method method, Class<?> builder) {
        return method.getParameterCount() == 0
                && (method.getName().equals("build")
                        || (builder.getSimpleName().contains("Builder")
                                && method.getReturnType() == builder.getEnclosingClass()));
    }

    private static String propertyOf(Member member) {
        return member.getName().replaceFirst("^(get|set|with)(?=\\p{Lu})", "").toLowerCase(Locale.ROOT);
    }
}

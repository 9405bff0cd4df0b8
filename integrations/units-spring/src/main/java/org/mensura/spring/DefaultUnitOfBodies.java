package org.mensura.spring;

import java.lang.reflect.Method;
import org.mensura.core.DefaultUnit;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.AnnotatedMethod;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.RequestBody;

/** Refuses a {@link DefaultUnit} on a whole body. Spring hands Jackson the body's type alone, so it would be ignored. */
final class DefaultUnitOfBodies implements BeanPostProcessor {
    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        Class<?> type = ClassUtils.getUserClass(bean);
        if (AnnotatedElementUtils.hasAnnotation(type, Controller.class)) {
            ReflectionUtils.doWithMethods(type, DefaultUnitOfBodies::check, ReflectionUtils.USER_DECLARED_METHODS);
        }
        return bean;
    }

    private static void check(Method method) {
        for (MethodParameter parameter : new AnnotatedMethod(method).getMethodParameters()) {
            if (parameter.hasParameterAnnotation(RequestBody.class)
                    && parameter.hasParameterAnnotation(DefaultUnit.class)) {
                throw new IllegalStateException("@DefaultUnit cannot apply to the whole @RequestBody of "
                        + method.getDeclaringClass().getSimpleName() + "." + method.getName()
                        + ": put it on a property of a class or a record");
            }
        }
    }
}

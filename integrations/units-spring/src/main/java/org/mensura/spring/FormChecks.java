package org.mensura.spring;

import java.lang.annotation.Annotation;
import java.lang.reflect.RecordComponent;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.MethodParameter;
import org.springframework.validation.BindingResult;
import org.springframework.validation.SmartValidator;
import org.springframework.validation.annotation.ValidationAnnotationUtils;

/** Finishes the validation of a form that is a record. Under Boot, one component that cannot be read stops it all. */
record FormChecks(ObjectProvider<SmartValidator> validators) {
    /** Returns all that is wrong with a form in which a quantity was refused, and leaves any other form untouched. */
    BadFields badFields(BindingResult form, @Nullable MethodParameter parameter) {
        if (!BadFields.ofForm(form).isEmpty()) {
            validateReadComponents(form, parameter);
        }
        return BadFields.ofForm(form);
    }

    private void validateReadComponents(BindingResult form, @Nullable MethodParameter parameter) {
        Object[] groups = parameter == null ? null : groupsOf(parameter);
        SmartValidator validator = validators.getIfUnique();
        if (parameter == null
                || groups == null
                || validator == null
                || !parameter.getParameterType().isRecord()) {
            return;
        }
        for (RecordComponent component : parameter.getParameterType().getRecordComponents()) {
            String name = component.getName();
            if (!form.hasFieldErrors(name) && !form.hasFieldErrors(name + "[*") && !form.hasFieldErrors(name + ".*")) {
                // Where the record could not be made, only getFieldValue has what was read.
                Object value = form.getTarget() == null ? form.getFieldValue(name) : form.getRawFieldValue(name);
                try {
                    validator.validateValue(parameter.getParameterType(), name, value, form, groups);
                } catch (IllegalArgumentException checksOnlyWholeObjects) {
                    return;
                }
            }
        }
    }

    private static Object @Nullable [] groupsOf(MethodParameter parameter) {
        for (Annotation annotation : parameter.getParameterAnnotations()) {
            Object[] groups = ValidationAnnotationUtils.determineValidationHints(annotation);
            if (groups != null) {
                return groups;
            }
        }
        return null;
    }
}

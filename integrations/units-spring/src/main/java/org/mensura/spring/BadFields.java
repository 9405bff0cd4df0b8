package org.mensura.spring;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mensura.api.UnitException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/** The fields of a request that were refused, and why. There are none unless a quantity is among them. */
record BadFields(List<Map<String, String>> errors) {
    static final BadFields NONE = new BadFields(List.of());

    static BadFields of(String field, Throwable failure) {
        UnitException refusal = refusalIn(failure);
        return refusal == null
                ? NONE
                : new BadFields(List.of(error(field, refusal.kind().id(), refusal.getMessage())));
    }

    /** Takes the failure of a JSON mapper. */
    static BadFields ofBody(Throwable failure, Iterable<JsonPaths> mappers) {
        List<String> steps = new ArrayList<>();
        for (Throwable cause = failure; cause != null && steps.isEmpty(); cause = cause.getCause()) {
            for (JsonPaths mapper : mappers) {
                steps.addAll(mapper.of(cause));
            }
        }
        return of(steps.isEmpty() ? "body" : String.join("", steps).replaceFirst("^\\.", ""), failure);
    }

    /** Lists all that is wrong with a form, so that a person can mend it at one go. */
    static BadFields ofForm(Errors form) {
        List<Map<String, String>> errors = new ArrayList<>();
        boolean quantityRefused = false;
        for (ObjectError error : form.getAllErrors()) {
            String field = error instanceof FieldError named ? named.getField() : error.getObjectName();
            boolean unreadable = error.contains(TypeMismatchException.class);
            BadFields quantity = unreadable ? of(field, error.unwrap(TypeMismatchException.class)) : NONE;
            quantityRefused |= !quantity.isEmpty();
            // The framework's message for an unreadable field names Java classes.
            String message = unreadable ? null : error.getDefaultMessage();
            errors.addAll(
                    quantity.isEmpty()
                            ? List.of(error(field, "invalid", Objects.requireNonNullElse(message, "is not valid")))
                            : quantity.errors);
        }
        return quantityRefused ? new BadFields(errors) : NONE;
    }

    private static @Nullable UnitException refusalIn(@Nullable Throwable failure) {
        return failure == null || failure instanceof UnitException
                ? (UnitException) failure
                : refusalIn(failure.getCause());
    }

    private static Map<String, String> error(String field, String kind, String message) {
        return new TreeMap<>(Map.of("field", field, "kind", kind, "message", message));
    }

    boolean isEmpty() {
        return errors.isEmpty();
    }

    ProblemDetail problem() {
        ProblemDetail problem = ProblemDetail.forStatusAndDetail(
                HttpStatus.BAD_REQUEST,
                errors.stream()
                        .map(error -> error.get("field") + ": " + error.get("message"))
                        .collect(Collectors.joining("; ")));
        problem.setProperty("errors", errors);
        return problem;
    }
}

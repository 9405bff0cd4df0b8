package org.mensura.spring;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.BindException;
import org.springframework.validation.SmartValidator;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/**
 * Turns a request whose text is no quantity into a 400 with a problem detail. An advice alone would have to claim every
 * binding failure, and so hide the application's own handlers; this claims only those that a refusal caused.
 */
final class BadQuantityResolver implements HandlerExceptionResolver, Ordered {
    /** Carries the problem to the advice. */
    private static final class BadQuantity extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient ProblemDetail problem;

        BadQuantity(ProblemDetail problem) {
            super(problem.getDetail());
            this.problem = problem;
        }
    }

    /** Writes the problem, so that the framework negotiates its media type. */
    @RestControllerAdvice
    @Order(Ordered.HIGHEST_PRECEDENCE)
    static final class Advice {
        @ExceptionHandler
        ProblemDetail problem(BadQuantity bad) {
            return bad.problem;
        }
    }

    private final BeanFactory beans;
    private final ObjectProvider<JsonPaths> paths;
    private final FormChecks forms;

    BadQuantityResolver(BeanFactory beans, ObjectProvider<JsonPaths> paths, ObjectProvider<SmartValidator> validators) {
        this.beans = beans;
        this.paths = paths;
        forms = new FormChecks(validators);
    }

    // Just before the framework's own resolvers.
    @Override
    public int getOrder() {
        return -1;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception failure) {
        BadFields bad = badFields(failure);
        return bad.isEmpty()
                ? null
                : beans.getBean("handlerExceptionResolver", HandlerExceptionResolver.class)
                        .resolveException(request, response, null, new BadQuantity(bad.problem()));
    }

    private BadFields badFields(Exception failure) {
        if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
            return BadFields.of(mismatch.getName(), mismatch);
        }
        if (failure instanceof HttpMessageNotReadableException) {
            return BadFields.ofBody(failure, paths);
        }
        return failure instanceof BindException form
                ? forms.badFields(
                        form.getBindingResult(),
                        form instanceof MethodArgumentNotValidException argument ? argument.getParameter() : null)
                : BadFields.NONE;
    }
}

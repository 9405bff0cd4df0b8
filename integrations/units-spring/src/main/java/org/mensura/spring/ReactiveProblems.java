package org.mensura.spring;

import java.util.List;
import java.util.Objects;
import org.springframework.beans.TypeMismatchException;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.Ordered;
import org.springframework.http.MediaType;
import org.springframework.http.codec.HttpMessageWriter;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.validation.SmartValidator;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.reactive.function.server.ServerResponse;
import org.springframework.web.reactive.result.view.ViewResolver;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.ServerWebInputException;
import org.springframework.web.server.WebExceptionHandler;
import reactor.core.publisher.Mono;

/** Under WebFlux, turns a request whose text is no quantity into a 400 with a problem detail. */
final class ReactiveProblems implements WebExceptionHandler, Ordered, ServerResponse.Context {
    private final ObjectProvider<ServerCodecConfigurer> codecs;
    private final ObjectProvider<JsonPaths> paths;
    private final FormChecks forms;

    ReactiveProblems(
            ObjectProvider<ServerCodecConfigurer> codecs,
            ObjectProvider<JsonPaths> paths,
            ObjectProvider<SmartValidator> validators) {
        this.codecs = codecs;
        this.paths = paths;
        forms = new FormChecks(validators);
    }

    // Just before Boot's own handler.
    @Override
    public int getOrder() {
        return -2;
    }

    @Override
    public Mono<Void> handle(ServerWebExchange exchange, Throwable failure) {
        BadFields bad = badFields(failure);
        return bad.isEmpty() || exchange.getResponse().isCommitted()
                ? Mono.error(failure)
                : ServerResponse.badRequest()
                        .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                        .bodyValue(bad.problem())
                        .flatMap(response -> response.writeTo(exchange, this));
    }

    private BadFields badFields(Throwable failure) {
        if (failure instanceof WebExchangeBindException form) {
            return forms.badFields(form.getBindingResult(), form.getMethodParameter());
        }
        if (!(failure instanceof ServerWebInputException)) {
            return BadFields.NONE;
        }
        return failure.getCause() instanceof TypeMismatchException mismatch
                ? BadFields.of(Objects.requireNonNullElse(mismatch.getPropertyName(), "parameter"), mismatch)
                : BadFields.ofBody(failure, paths);
    }

    @Override
    public List<HttpMessageWriter<?>> messageWriters() {
        return codecs.getObject().getWriters();
    }

    @Override
    public List<ViewResolver> viewResolvers() {
        return List.of();
    }
}

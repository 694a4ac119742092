package dc1520.server.web;

import java.util.Objects;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/**
 * Refuses a request whose path or parameters hold a control character. The parameters of a GET are only looked up, so
 * they are not checked: such a name is simply not found.
 */
@Component
@Order(-250)
class UrlCharacterCheck implements WebFilter {
    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        return Mono.defer(() -> {
            ServerHttpRequest request = exchange.getRequest();
            CheckedJsonDecoder.require(
                    "The path", Objects.toString(request.getURI().getPath(), ""));
            if (HttpMethod.GET.equals(request.getMethod())) {
                return chain.filter(exchange);
            }
            request.getQueryParams().forEach((name, values) -> {
                CheckedJsonDecoder.require("The name of a parameter", name);
                values.forEach(value ->
                        CheckedJsonDecoder.require("The parameter '" + name + "'", Objects.toString(value, "")));
            });
            return chain.filter(exchange);
        });
    }
}

package dc1520.server.web;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/** Refuses a change or a stream that another site's page asks for, whatever credentials the browser adds. */
record OriginCheck(List<String> allowed) implements WebFilter {
    static boolean changesSomething(ServerHttpRequest request) {
        return !List.of(HttpMethod.GET, HttpMethod.HEAD, HttpMethod.OPTIONS).contains(request.getMethod());
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        ServerHttpRequest request = exchange.getRequest();
        String origin = request.getHeaders().getOrigin();
        if (origin != null
                && (changesSomething(request) || request.getHeaders().getUpgrade() != null)
                && !ours(origin, request)) {
            return Mono.error(Problems.forbidden("Requests from this origin are not accepted."));
        }
        return chain.filter(exchange);
    }

    private boolean ours(String origin, ServerHttpRequest request) {
        String host = request.getHeaders().getFirst(HttpHeaders.HOST);
        return Stream.concat(allowed.stream(), Stream.of("http://" + host, "https://" + host))
                .anyMatch(origin::equalsIgnoreCase);
    }
}

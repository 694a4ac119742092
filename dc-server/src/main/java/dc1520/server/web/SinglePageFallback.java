package dc1520.server.web;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/** Serves index.html for any page address that names no file, since the browser application is a single page. */
@Component
class SinglePageFallback implements WebFilter {
    private static final List<String> NOT_PAGES = List.of("api", "actuator", "v3");

    static boolean isPage(ServerHttpRequest request) {
        return !OriginCheck.changesSomething(request) && !NOT_PAGES.contains(firstSegment(request));
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        ServerHttpRequest request = exchange.getRequest();
        boolean namesNoFile = isPage(request) && !request.getPath().value().contains(".");
        return chain.filter(
                namesNoFile
                        ? exchange.mutate()
                                .request(page -> page.path("/index.html"))
                                .build()
                        : exchange);
    }

    /** Decoded, as routes are matched, so that an escaped letter cannot pass a route off as a page. */
    private static String firstSegment(ServerHttpRequest request) {
        return Stream.of(request.getURI().getPath().split("[/;]"))
                .filter(segment -> !segment.isEmpty())
                .findFirst()
                .orElse("");
    }
}

package dc1520.server.web;

import dc1520.server.runtime.Areas;
import dc1520.server.runtime.internal.RequestStart;
import java.util.List;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.Order;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/**
 * Forwards a request about another server's area to that server, before any controller runs. Each route says by {@link
 * RoutedBy} how its area is found. If no other server can be given the request, it goes to the controller here, which
 * answers 503 if it needs the area. It comes after the {@link RateLimit}, because the area's server does not count a
 * forwarded request.
 */
@Component
@Order(RateLimit.ORDER + 1)
class AreaRouter implements WebFilter {
    private final RequestForwarder forwarder;
    private final Areas areas;
    private final List<RoutedEndpoint> routes;
    private final Scheduler blocking;

    AreaRouter(RequestForwarder forwarder, Areas areas, ApplicationContext context, RequestThreads threads) {
        this.forwarder = forwarder;
        this.areas = areas;
        routes = RoutedEndpoint.allOf(context);
        blocking = Schedulers.fromExecutor(threads.executor());
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        if (!forwarder.mayForward(exchange)) {
            return chain.filter(exchange);
        }
        return routes.stream()
                .filter(route -> route.rule().covers(exchange.getRequest()))
                .findFirst()
                .map(route -> route(route, exchange, chain))
                .orElseGet(() -> chain.filter(exchange));
    }

    private Mono<Void> route(RoutedEndpoint route, ServerWebExchange exchange, WebFilterChain chain) {
        RequestStart start = RequestStartResolver.of(exchange);
        ServerHttpRequest request = exchange.getRequest();
        return PeerDoor.readBody(request)
                .flatMap(body -> Mono.fromCallable(() -> route.areaOf(request, body))
                        .subscribeOn(blocking)
                        .flatMap(Mono::justOrEmpty)
                        .filter(area -> !areas.controls(area))
                        .flatMap(area -> forwarder.forward(area, exchange, body, start))
                        .singleOptional()
                        .flatMap(answer -> answer.isPresent()
                                ? RequestForwarder.relay(answer.get(), exchange.getResponse())
                                : chain.filter(PeerDoor.withBody(exchange, body))));
    }
}

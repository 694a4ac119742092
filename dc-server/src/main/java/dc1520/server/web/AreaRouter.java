package dc1520.server.web;

import dc1520.railway.id.AreaId;
import dc1520.server.access.Account;
import dc1520.server.access.Identity;
import dc1520.server.cluster.Answer;
import dc1520.server.cluster.Cluster;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.internal.RequestStart;
import java.util.List;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/**
 * Forwards a request about another server's area to that server, before any controller runs, on behalf of the person
 * who has been authenticated here. Each route says by {@link RoutedBy} how its area is found. If no other server can be
 * given the request, it goes to the controller here, which answers 503 if it needs the area. It comes after the {@link
 * RateLimit}, because the area's server does not count a forwarded request.
 */
@Component
@Order(RateLimit.ORDER + 1)
class AreaRouter implements WebFilter {
    private static final List<String> SENT =
            List.of(HttpHeaders.CONTENT_TYPE, HttpHeaders.ACCEPT, HttpHeaders.ACCEPT_LANGUAGE);
    private static final List<String> RETURNED = List.of(
            HttpHeaders.CONTENT_TYPE,
            HttpHeaders.CONTENT_DISPOSITION,
            HttpHeaders.LOCATION,
            HttpHeaders.RETRY_AFTER,
            HttpHeaders.ACCEPT);

    private final Cluster cluster;
    private final Areas areas;
    private final List<RoutedEndpoint> routes;
    private final Scheduler blocking;

    AreaRouter(Cluster cluster, Areas areas, ApplicationContext context, RequestThreads threads) {
        this.cluster = cluster;
        this.areas = areas;
        routes = RoutedEndpoint.allOf(context);
        blocking = Schedulers.fromExecutor(threads.executor());
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        if (cluster.alone() || PeerDoor.forwardedFor(exchange).isPresent()) {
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
                        .flatMap(area -> forward(area, exchange, body, start))
                        .singleOptional()
                        .flatMap(answer -> answer.isPresent()
                                ? relay(answer.get(), exchange.getResponse())
                                : chain.filter(PeerDoor.withBody(exchange, body))));
    }

    private Mono<Answer> forward(AreaId area, ServerWebExchange exchange, byte[] body, RequestStart start) {
        ServerHttpRequest request = exchange.getRequest();
        return caller(exchange)
                .flatMap(caller -> cluster.forward(
                        area, PeerDoor.letter(request, body), only(SENT, request.getHeaders()), caller, start.nanos()));
    }

    private static Mono<Account> caller(ServerWebExchange exchange) {
        return exchange.getPrincipal()
                .ofType(Authentication.class)
                .mapNotNull(Authentication::getPrincipal)
                .ofType(Identity.class)
                .map(Identity::account);
    }

    private static Mono<Void> relay(Answer answer, ServerHttpResponse response) {
        response.setStatusCode(HttpStatusCode.valueOf(answer.status()));
        response.getHeaders().putAll(only(RETURNED, answer.headers()));
        return answer.body().length == 0
                ? response.setComplete()
                : response.writeWith(Mono.just(response.bufferFactory().wrap(answer.body())));
    }

    private static HttpHeaders only(List<String> names, HttpHeaders all) {
        HttpHeaders some = new HttpHeaders();
        names.stream().filter(all::containsHeader).forEach(name -> some.put(name, all.getOrEmpty(name)));
        return some;
    }
}

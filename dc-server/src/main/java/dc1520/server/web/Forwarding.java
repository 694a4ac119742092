package dc1520.server.web;

import dc1520.server.access.Account;
import dc1520.server.access.Identity;
import dc1520.server.cluster.Answer;
import dc1520.server.cluster.Cluster;
import dc1520.server.runtime.AreaUnavailable;
import dc1520.server.runtime.Areas;
import java.io.ByteArrayOutputStream;
import java.util.List;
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

/**
 * Lets any server answer any request. A controller knows nothing of it: when it reaches for an area that is another
 * server's, the whole request goes there, on behalf of the person whom the {@link Guard} has recognised here.
 */
@Component
class Forwarding implements WebFilter {
    private static final List<String> SENT =
            List.of(HttpHeaders.CONTENT_TYPE, HttpHeaders.ACCEPT, HttpHeaders.ACCEPT_LANGUAGE);
    private static final List<String> RETURNED = List.of(
            HttpHeaders.CONTENT_TYPE, HttpHeaders.CONTENT_DISPOSITION, HttpHeaders.LOCATION, HttpHeaders.RETRY_AFTER);

    private final Cluster cluster;
    private final Areas areas;

    Forwarding(Cluster cluster, Areas areas) {
        this.cluster = cluster;
        this.areas = areas;
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        ServerHttpRequest request = exchange.getRequest();
        if (cluster.alone()
                || PeerDoor.forwardedFor(exchange).isPresent()
                || request.getHeaders().getUpgrade() != null) {
            return chain.filter(exchange);
        }
        long begun = System.nanoTime();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        return chain.filter(PeerDoor.withBody(exchange, request.getBody().doOnNext(buffer -> {
                    if (body.size() <= PeerDoor.LARGEST_BODY) {
                        body.writeBytes(PeerDoor.copy(buffer));
                    }
                })))
                .onErrorResume(
                        AreaUnavailable.class,
                        elsewhere -> caller(exchange)
                                // The area may have left in the middle of the request, which must not be carried out
                                // again.
                                .filter(caller -> !areas.submittedSince(elsewhere.area(), begun))
                                .flatMap(caller -> cluster.forward(
                                        elsewhere.area(),
                                        PeerDoor.letter(request, body.toByteArray()),
                                        only(SENT, request.getHeaders()),
                                        caller,
                                        begun))
                                .switchIfEmpty(Mono.error(elsewhere))
                                .flatMap(answer -> relay(answer, exchange.getResponse())));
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

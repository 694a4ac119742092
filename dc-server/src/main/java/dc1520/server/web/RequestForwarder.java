package dc1520.server.web;

import dc1520.railway.id.AreaId;
import dc1520.server.access.Account;
import dc1520.server.access.Identity;
import dc1520.server.cluster.Answer;
import dc1520.server.cluster.Cluster;
import dc1520.server.runtime.internal.RequestStart;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Sends a request to an area's server on behalf of the person who has been authenticated here, and relays the answer. */
@Component
class RequestForwarder {
    private static final List<String> SENT =
            List.of(HttpHeaders.CONTENT_TYPE, HttpHeaders.ACCEPT, HttpHeaders.ACCEPT_LANGUAGE);
    private static final List<String> RETURNED = List.of(
            HttpHeaders.CONTENT_TYPE,
            HttpHeaders.CONTENT_DISPOSITION,
            HttpHeaders.LOCATION,
            HttpHeaders.RETRY_AFTER,
            HttpHeaders.ACCEPT);

    private final Cluster cluster;

    RequestForwarder(Cluster cluster) {
        this.cluster = cluster;
    }

    /** A request that another server has forwarded is never forwarded again. */
    boolean mayForward(ServerWebExchange exchange) {
        return !cluster.alone() && PeerDoor.forwardedFor(exchange).isEmpty();
    }

    /** Empty if no other server can be given the request. */
    Mono<Answer> forward(AreaId area, ServerWebExchange exchange, byte[] body, RequestStart start) {
        ServerHttpRequest request = exchange.getRequest();
        return caller(exchange)
                .flatMap(caller -> cluster.forward(
                        area, PeerDoor.letter(request, body), only(SENT, request.getHeaders()), caller, start.nanos()));
    }

    static Mono<Void> relay(Answer answer, ServerHttpResponse response) {
        response.setStatusCode(HttpStatusCode.valueOf(answer.status()));
        response.getHeaders().putAll(only(RETURNED, answer.headers()));
        return answer.body().length == 0
                ? response.setComplete()
                : response.writeWith(Mono.just(response.bufferFactory().wrap(answer.body())));
    }

    private static Mono<Account> caller(ServerWebExchange exchange) {
        return exchange.getPrincipal()
                .ofType(Authentication.class)
                .mapNotNull(Authentication::getPrincipal)
                .ofType(Identity.class)
                .map(Identity::account);
    }

    private static HttpHeaders only(List<String> names, HttpHeaders all) {
        HttpHeaders some = new HttpHeaders();
        names.stream().filter(all::containsHeader).forEach(name -> some.put(name, all.getOrEmpty(name)));
        return some;
    }
}

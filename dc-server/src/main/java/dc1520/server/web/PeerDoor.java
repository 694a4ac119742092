package dc1520.server.web;

import dc1520.server.access.Account;
import dc1520.server.cluster.Cluster;
import dc1520.server.cluster.Letter;
import dc1520.server.cluster.Pass;
import java.net.URI;
import java.util.Optional;
import org.springframework.core.annotation.Order;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/**
 * Checks the signature of a request from another server, ahead of the {@link SecurityChain}. A forwarded request then
 * passes through that chain as its original caller's, so the route's permission is checked here too.
 */
@Component
@Order(-200)
public final class PeerDoor implements WebFilter {
    /** The largest body that any route about an area takes, in bytes. */
    static final int LARGEST_BODY = 256 << 10;

    private static final String CALLER = PeerDoor.class.getName();

    private final Cluster cluster;

    PeerDoor(Cluster cluster) {
        this.cluster = cluster;
    }

    /** The person for whom another server sent this request. Such a request is never forwarded again. */
    public static Optional<Account> forwardedFor(ServerWebExchange exchange) {
        return Optional.ofNullable(exchange.getAttribute(CALLER));
    }

    /** The parts of a request that are signed. */
    public static Letter letter(ServerHttpRequest request, byte[] body) {
        URI uri = request.getURI();
        String query = uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery();
        return new Letter(
                request.getMethod().name(), URI.create(uri.getRawPath() + query).toASCIIString(), body);
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        ServerHttpRequest request = exchange.getRequest();
        String header = request.getHeaders().getFirst(Pass.HEADER);
        if (header == null) {
            return chain.filter(exchange);
        }
        return body(request).flatMap(body -> {
            Letter letter = letter(request, body);
            Pass pass = cluster.admit(header, letter)
                    .orElseThrow(() -> Problems.forbidden("No server of this line signed the request."));
            if (pass.caller().isEmpty()) {
                return answer(letter, exchange.getResponse());
            }
            exchange.getAttributes().put(CALLER, pass.caller().get());
            return chain.filter(withBody(exchange, body));
        });
    }

    /** The exchange with a body that has been read put back. */
    static ServerWebExchange withBody(ServerWebExchange exchange, byte[] body) {
        return withBody(
                exchange,
                body.length == 0
                        ? Flux.empty()
                        : Flux.defer(() ->
                                Flux.just(exchange.getResponse().bufferFactory().wrap(body))));
    }

    static ServerWebExchange withBody(ServerWebExchange exchange, Flux<DataBuffer> body) {
        return exchange.mutate()
                .request(new ServerHttpRequestDecorator(exchange.getRequest()) {
                    @Override
                    public Flux<DataBuffer> getBody() {
                        return body;
                    }
                })
                .build();
    }

    static Mono<byte[]> readBody(ServerHttpRequest request) {
        return DataBufferUtils.join(request.getBody(), LARGEST_BODY)
                .map(buffer -> {
                    byte[] bytes = new byte[buffer.readableByteCount()];
                    buffer.read(bytes);
                    DataBufferUtils.release(buffer);
                    return bytes;
                })
                .defaultIfEmpty(new byte[0]);
    }

    /** A server always states the length of a body. Reading that of a WebSocket's handshake would use up the socket. */
    private static Mono<byte[]> body(ServerHttpRequest request) {
        return request.getHeaders().getContentLength() <= 0 ? Mono.just(new byte[0]) : readBody(request);
    }

    private Mono<Void> answer(Letter letter, ServerHttpResponse response) {
        return Mono.fromCallable(() -> cluster.answer(letter))
                .subscribeOn(Schedulers.boundedElastic())
                .flatMap(json ->
                        response.writeWith(Mono.just(response.bufferFactory().wrap(json))));
    }
}

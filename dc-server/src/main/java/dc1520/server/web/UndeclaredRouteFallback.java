package dc1520.server.web;

import dc1520.server.runtime.AreaUnavailable;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.internal.RequestStart;
import dc1520.server.web.internal.RoutedBy;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.Order;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Forwards a request whose route has no {@link RoutedBy}, after its controller has failed to reach an area here. It is
 * kept for controllers that other programs add, which release 0.1.0 forwarded in this way. None of the server's own
 * routes needs it: {@link AreaRouter} routes each one that can reach an area.
 */
@Component
@Order(RateLimit.ORDER + 2)
class UndeclaredRouteFallback implements WebFilter {
    private final RequestForwarder forwarder;
    private final Areas areas;
    private final List<RouteRule> undeclared;

    UndeclaredRouteFallback(RequestForwarder forwarder, Areas areas, ApplicationContext context) {
        this.forwarder = forwarder;
        this.areas = areas;
        undeclared = RouteRule.handlers(context).entrySet().stream()
                .filter(route ->
                        RouteRule.annotation(route.getValue(), RoutedBy.class).isEmpty())
                .flatMap(route -> RouteRule.of(route.getKey(), route.getValue()))
                .toList();
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        ServerHttpRequest request = exchange.getRequest();
        if (!forwarder.mayForward(exchange)
                || request.getHeaders().getUpgrade() != null
                || undeclared.stream().noneMatch(route -> route.covers(request))) {
            return chain.filter(exchange);
        }
        RequestStart start = RequestStartResolver.of(exchange);
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        Flux<DataBuffer> copied = request.getBody().doOnNext(buffer -> append(buffer, body));
        return chain.filter(PeerDoor.withBody(exchange, copied)).onErrorResume(AreaUnavailable.class, failure -> {
            // An area that left in the middle of the request may have taken its input, which must not be given again.
            if (areas.submittedSince(failure.area(), start.nanos())) {
                return Mono.error(failure);
            }
            return forwarder
                    .forward(failure.area(), exchange, body.toByteArray(), start)
                    .switchIfEmpty(Mono.error(failure))
                    .flatMap(answer -> RequestForwarder.relay(answer, exchange.getResponse()));
        });
    }

    /** Leaves the buffer unread. A copy that has passed the size limit grows no more, and the other server refuses it. */
    private static void append(DataBuffer buffer, ByteArrayOutputStream copy) {
        if (copy.size() <= PeerDoor.LARGEST_BODY) {
            ByteBuffer bytes = ByteBuffer.allocate(buffer.readableByteCount());
            buffer.toByteBuffer(bytes);
            copy.writeBytes(bytes.array());
        }
    }
}

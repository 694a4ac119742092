package dc1520.server.api;

import dc1520.railway.id.AreaId;
import dc1520.server.access.Identity;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.cluster.Cluster;
import dc1520.server.openapi.internal.SocketMessages;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.Screens;
import dc1520.server.runtime.internal.StreamMessage;
import dc1520.server.web.PeerDoor;
import dc1520.server.web.internal.AreaLocator;
import dc1520.server.web.internal.RoutedBy;
import io.swagger.v3.oas.annotations.Operation;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.socket.CloseStatus;
import org.springframework.web.reactive.socket.WebSocketMessage;
import org.springframework.web.reactive.socket.WebSocketSession;
import org.springframework.web.reactive.socket.server.WebSocketService;
import org.springframework.web.reactive.socket.server.support.HandshakeWebSocketService;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.FluxSink;
import reactor.core.publisher.Mono;

/** Streams an area's views over a WebSocket. */
@RestController
class StreamController {
    private static final Duration BETWEEN_CHECKS = Duration.ofMillis(500);

    private final WebSocketService sockets = new HandshakeWebSocketService();
    private final Areas areas;
    private final Cluster cluster;
    private final Lookup lookup;

    StreamController(Areas areas, Cluster cluster, Lookup lookup) {
        this.cluster = cluster;
        this.areas = areas;
        this.lookup = lookup;
    }

    @GetMapping("/api/v1/stream")
    @Needs(Permission.VIEW)
    @RoutedBy(AreaLocator.AnyServer.class)
    @SocketMessages(StreamMessage.class)
    @Operation(summary = "A WebSocket with an area's views: a snapshot, then numbered changes, with heartbeats")
    Mono<Void> stream(@RequestParam String area, @AuthenticationPrincipal Identity caller, ServerWebExchange exchange) {
        Flux<byte[]> messages = messages(lookup.area(area), caller, exchange);
        return sockets.handleRequest(exchange, socket -> serve(socket, messages, caller));
    }

    /** The stream of another server's area is relayed as it is, at the pace of this socket. */
    private Flux<byte[]> messages(AreaId area, Identity caller, ServerWebExchange exchange) {
        if (!areas.controls(area) && PeerDoor.forwardedFor(exchange).isEmpty()) {
            Optional<Flux<String>> relayed =
                    cluster.listen(area, PeerDoor.letter(exchange.getRequest(), new byte[0]), caller.account());
            if (relayed.isPresent()) {
                return relayed.get().map(message -> message.getBytes(StandardCharsets.UTF_8));
            }
        }
        Screens screens = areas.screens(area);
        return Flux.create(sink -> new MessageSender(sink, screens).start());
    }

    private static Mono<Void> serve(WebSocketSession socket, Flux<byte[]> messages, Identity caller) {
        Mono<Void> sent = socket.send(messages.map(text -> new WebSocketMessage(
                        WebSocketMessage.Type.TEXT, socket.bufferFactory().wrap(text))))
                .then(Mono.defer(() -> socket.close(CloseStatus.SERVICE_RESTARTED)));
        Mono<Void> revoked = Flux.interval(BETWEEN_CHECKS)
                .onBackpressureDrop()
                .filter(tick -> !caller.stillHolds())
                .next()
                .flatMap(tick -> socket.close(CloseStatus.POLICY_VIOLATION));
        return Mono.firstWithSignal(sent, revoked, socket.receive().then());
    }

    /** Moves messages only as fast as the socket takes them. The area and the socket both drive it, and neither waits. */
    private static final class MessageSender {
        private final FluxSink<byte[]> sink;
        private final Screens.Screen screen;
        /** Calls of {@link #wake} that have not been served. It starts at one, which stands for {@link #start}. */
        private final AtomicInteger calls = new AtomicInteger(1);

        MessageSender(FluxSink<byte[]> sink, Screens screens) {
            this.sink = sink;
            screen = screens.join(this::wake);
        }

        void start() {
            sink.onDispose(screen::close).onRequest(wanted -> wake());
            drain();
        }

        private void wake() {
            if (calls.getAndIncrement() == 0) {
                drain();
            }
        }

        private void drain() {
            for (int seen = calls.get(); seen > 0; seen = calls.addAndGet(-seen)) {
                while (sink.requestedFromDownstream() > 0) {
                    Optional<byte[]> message = screen.pullUtf8();
                    if (message.isEmpty()) {
                        break;
                    }
                    sink.next(message.get());
                }
                if (screen.ended()) {
                    sink.complete();
                }
            }
        }
    }
}

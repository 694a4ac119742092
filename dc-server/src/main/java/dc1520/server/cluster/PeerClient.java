package dc1520.server.cluster;

import io.netty.channel.ChannelOption;
import io.netty.handler.codec.http.HttpMethod;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.netty.http.client.HttpClient;
import reactor.netty.http.client.WebsocketClientSpec;
import reactor.netty.resources.ConnectionProvider;
import reactor.netty.resources.LoopResources;

/** Sends HTTP and WebSocket requests to other servers. It never retries one. */
final class PeerClient implements AutoCloseable {
    private static final int CONNECT_MILLIS = 2000;
    private static final int CONNECTIONS = 500;
    private static final int LARGEST_MESSAGE = 64 << 20;

    private final LoopResources loops = LoopResources.create("peer-client", 2, true);
    private final ConnectionProvider pool = ConnectionProvider.builder("peer-client")
            .maxConnections(CONNECTIONS)
            .maxIdleTime(Duration.ofSeconds(30))
            .build();
    private final HttpClient requests = client(HttpClient.create(pool));

    /** A stream keeps its connection for a whole shift, so it takes none from the pool. */
    private final HttpClient streams = client(HttpClient.newConnection());

    Mono<Answer> send(URI server, Letter letter, String pass, HttpHeaders headers) {
        return requests.headers(sent -> {
                    headers.forEach(sent::add);
                    sent.set(Pass.HEADER, pass).setInt(HttpHeaders.CONTENT_LENGTH, letter.body().length);
                })
                .request(HttpMethod.valueOf(letter.method()))
                .uri(URI.create(server + letter.target()))
                .send((request, out) -> out.sendByteArray(Mono.just(letter.body())))
                .responseSingle((response, body) -> {
                    HttpHeaders answered = new HttpHeaders();
                    response.responseHeaders().forEach(header -> answered.add(header.getKey(), header.getValue()));
                    return body.asByteArray()
                            .defaultIfEmpty(new byte[0])
                            .map(bytes -> new Answer(response.status().code(), answered, bytes));
                });
    }

    /** The body of a successful answer. */
    Mono<byte[]> call(URI server, Letter letter, String pass) {
        return send(server, letter, pass, new HttpHeaders())
                .flatMap(answer -> answer.status() == 200
                        ? Mono.just(answer.body())
                        : Mono.error(new IOException("it answers with status " + answer.status())));
    }

    /** The messages of a WebSocket, read only as fast as they are taken. */
    Flux<String> listen(URI server, Letter letter, String pass) {
        return streams.headers(sent -> sent.set(Pass.HEADER, pass))
                .websocket(WebsocketClientSpec.builder()
                        .maxFramePayloadLength(LARGEST_MESSAGE)
                        .build())
                .uri(URI.create(server.toString().replaceFirst("^http", "ws") + letter.target()))
                .handle((in, out) ->
                        in.aggregateFrames(LARGEST_MESSAGE).receive().asString());
    }

    @Override
    public void close() {
        pool.dispose();
        loops.disposeLater(Duration.ZERO, Duration.ofSeconds(1)).subscribe();
    }

    private HttpClient client(HttpClient plain) {
        return plain.runOn(loops).disableRetry(true).option(ChannelOption.CONNECT_TIMEOUT_MILLIS, CONNECT_MILLIS);
    }
}

package dc1520.launcher.system;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.launcher.demo.Demo;
import dc1520.railway.wire.Json;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import tools.jackson.databind.JsonNode;

/** Somebody who uses a running server over HTTP, always with the same headers. */
public record Caller(URI server, Map<String, String> headers) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public record Answer(int status, java.net.http.HttpHeaders headers, String text) {
        public JsonNode json() {
            return Json.MAPPER.readTree(text);
        }

        public String field(String name) {
            return json().path(name).asString();
        }
    }

    /** An open stream, with what has come over it and the code with which it was closed. */
    public record Watch(WebSocket socket, List<JsonNode> messages, CompletableFuture<Integer> closed)
            implements AutoCloseable {
        @Override
        public void close() {
            socket.abort();
        }
    }

    public static Caller nobody(URI server) {
        return new Caller(server, Map.of());
    }

    public static Caller of(Demo demo, String login) {
        return nobody(demo.url()).as(login, demo.passwords().get(login));
    }

    /** Waits for something that takes a few real seconds on an idle machine. */
    public static void eventually(ThrowingRunnable assertion) {
        Awaitility.await()
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(100))
                .atMost(Duration.ofSeconds(90))
                .untilAsserted(assertion);
    }

    static void assertRefused(Answer answer, int status, String cause) {
        assertThat(answer.status()).as(answer.text()).isEqualTo(status);
        assertThat(answer.field("detail")).contains(cause);
    }

    public Caller as(String login, String password) {
        return with(
                "Authorization",
                "Basic "
                        + Base64.getEncoder()
                                .encodeToString((login + ":" + password).getBytes(StandardCharsets.UTF_8)));
    }

    public Caller with(String header, String value) {
        Map<String, String> all = new TreeMap<>(headers);
        all.put(header, value);
        return new Caller(server, all);
    }

    public Answer get(String path) {
        return send("GET", path, null);
    }

    public Answer post(String path, Object body) {
        return send("POST", path, body);
    }

    /** A path that does not start with a slash is under /api/v1. A body that is not text or bytes is sent as JSON. */
    public Answer send(String method, String path, Object body) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(server.resolve("/api/v1/").resolve(path)).timeout(Duration.ofMinutes(1));
        if (body == null) {
            request.method(method, HttpRequest.BodyPublishers.noBody());
        } else if (body instanceof byte[] file) {
            request.header("Content-Type", "application/octet-stream")
                    .method(method, HttpRequest.BodyPublishers.ofByteArray(file));
        } else {
            String text = body instanceof String given ? given : Json.MAPPER.writeValueAsString(body);
            request.header("Content-Type", "application/json")
                    .method(method, HttpRequest.BodyPublishers.ofString(text));
        }
        headers.forEach(request::setHeader);
        HttpResponse<String> response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        return new Answer(response.statusCode(), response.headers(), response.body());
    }

    public Answer command(UUID id, String station, String type, String object) {
        return post(
                "commands", Map.of("id", id, "station", station, "type", type, "object", object, "reason", "Проверка"));
    }

    public void awaitState(UUID command, String state) {
        eventually(() -> {
            Answer answer = get("commands/" + command);
            assertThat(answer.field("state")).as(answer.text()).isEqualTo(state);
        });
    }

    public Watch watch(String area) {
        List<JsonNode> messages = new CopyOnWriteArrayList<>();
        CompletableFuture<Integer> closed = new CompletableFuture<>();
        WebSocket.Builder builder = HTTP.newWebSocketBuilder();
        headers.forEach(builder::header);
        WebSocket.Listener listener = new WebSocket.Listener() {
            private final StringBuilder text = new StringBuilder();

            @Override
            public CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
                text.append(part);
                if (last) {
                    messages.add(Json.MAPPER.readTree(text.toString()));
                    text.setLength(0);
                }
                socket.request(1);
                return null;
            }

            @Override
            public CompletionStage<?> onClose(WebSocket socket, int code, String reason) {
                closed.complete(code);
                return null;
            }
        };
        URI address = URI.create("ws://" + server.getAuthority() + "/api/v1/stream?area=" + area);
        return new Watch(builder.buildAsync(address, listener).join(), messages, closed);
    }
}

package dc1520.launcher.chaos;

import dc1520.railway.order.CommandType;
import dc1520.railway.wire.Json;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import tools.jackson.databind.JsonNode;

/** Calls the servers' API for the scripted people, and keeps each act with its answer. */
final class ApiClient {
    /** A request stays open long after its person has given up on it, as a browser's would. */
    private static final Duration OPEN_FOR = Duration.ofMinutes(1);

    private static final Duration READING = Duration.ofSeconds(5);
    private static final String REASON = "Rehearsal";

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Queue<CompletableFuture<ApiExchange>> exchanges = new ConcurrentLinkedQueue<>();
    private final Deployment system;

    ApiClient(Deployment system) {
        this.system = system;
    }

    /** The result never fails. */
    CompletableFuture<ApiExchange.Answer> ask(int server, ApiExchange.Request request) {
        Instant asked = system.now();
        CompletableFuture<ApiExchange> exchange = send(toHttp(server, request).timeout(OPEN_FOR))
                .thenApply(answer -> new ApiExchange(request, server, new TimeSpan(asked, system.now()), answer));
        exchanges.add(exchange);
        return exchange.thenApply(ApiExchange::answer);
    }

    /** How a command stands. */
    ApiExchange.Answer command(int server, UUID id) {
        return send(to(server, Deployment.DISPATCHER, "commands/" + id).timeout(READING))
                .join();
    }

    /** In the order of their asking. It waits for those that are still open. */
    List<ApiExchange> exchanges() {
        return exchanges.stream().map(CompletableFuture::join).toList();
    }

    private HttpRequest.Builder toHttp(int server, ApiExchange.Request request) {
        String station = request.object().station().name();
        String command = "commands/" + request.id();
        String locks = "stations/" + station + "/reminders";
        String login = request.login();
        return switch (request.act()) {
            case COMMAND -> {
                CommandType type = request.type().orElseThrow();
                yield to(server, login, "commands")
                        .POST(json(Map.of(
                                "id",
                                request.id(),
                                "station",
                                station,
                                "type",
                                type,
                                "object",
                                request.object().name(),
                                "reason",
                                type.responsible() ? REASON : "")));
            }
            case CONFIRM -> to(server, login, command + "/confirmation").POST(json(Map.of()));
            case WITHDRAW -> to(server, login, command).DELETE();
            case LOCK ->
                to(server, login, locks)
                        .POST(json(Map.of(
                                "id", request.id(), "object", request.object().key(), "note", REASON)));
            case LIFT -> to(server, login, locks + "/" + request.id()).DELETE();
        };
    }

    private HttpRequest.Builder to(int server, String login, String path) {
        return HttpRequest.newBuilder(system.servers().get(server).url().resolve("/api/v1/" + path))
                .header("Authorization", "Bearer " + system.token(login))
                .header("Content-Type", "application/json");
    }

    private CompletableFuture<ApiExchange.Answer> send(HttpRequest.Builder request) {
        return http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .thenApply(response -> {
                    JsonNode body = Json.MAPPER.readTree(response.body());
                    String cause = body.at("/cause/code")
                            .asString(body.at("/phrase/code").asString(""));
                    return new ApiExchange.Answer(
                            response.statusCode(), body.path("state").asString(""), cause);
                })
                .exceptionally(unanswered -> ApiExchange.Answer.NONE);
    }

    private static HttpRequest.BodyPublisher json(Map<String, Object> body) {
        return HttpRequest.BodyPublishers.ofString(Json.MAPPER.writeValueAsString(body));
    }
}

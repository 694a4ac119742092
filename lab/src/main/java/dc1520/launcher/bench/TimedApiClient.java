package dc1520.launcher.bench;

import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.Json;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** Times requests to the API, from sending one to having parsed its whole answer. */
final class TimedApiClient {
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI api;
    private final String token;
    private final List<Duration> taken = new ArrayList<>();

    TimedApiClient(URI api, String token) {
        this.api = api;
        this.token = token;
    }

    JsonNode get(String path) {
        HttpRequest request = HttpRequest.newBuilder(api.resolve(path))
                .header("Authorization", "Bearer " + token)
                .timeout(Duration.ofMinutes(1))
                .build();
        long start = System.nanoTime();
        HttpResponse<byte[]> answer =
                http.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray()).join();
        if (answer.statusCode() != 200) {
            throw new CannotRun("the benchmark's request for " + path + " got status " + answer.statusCode());
        }
        JsonNode body = Json.MAPPER.readTree(answer.body());
        taken.add(Duration.ofNanos(System.nanoTime() - start));
        return body;
    }

    /** The requests since the last call. */
    Timing lap() {
        Timing timing = Timing.of(taken);
        taken.clear();
        return timing;
    }
}

package dc1520.launcher.demo.internal;

import dc1520.railway.wire.Json;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/** Calls the centre's API under a token, and turns to the next server when one does not answer. One thread uses it. */
final class CentreClient {

    private static final Duration ANSWER = Duration.ofSeconds(5);
    /** Answers that say nothing against the request itself. */
    private static final Set<Integer> TRY_AGAIN = Set.of(401, 408, 429);

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final List<URI> servers;
    private final String token;
    private int server;

    CentreClient(List<URI> servers, String token) {
        this.servers = List.copyOf(servers);
        this.token = token;
    }

    /** @throws IOException if the same request may succeed later */
    HttpResponse<String> post(String path, Object body) throws IOException, InterruptedException {
        return send(
                path,
                HttpRequest.newBuilder()
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofByteArray(Json.MAPPER.writeValueAsBytes(body))));
    }

    /** @throws IOException unless the answer is a success */
    String get(String path) throws IOException, InterruptedException {
        HttpResponse<String> answer = send(path, HttpRequest.newBuilder());
        if (answer.statusCode() >= 300) {
            throw new IOException(answer.uri() + " answers " + answer.statusCode());
        }
        return answer.body();
    }

    private HttpResponse<String> send(String path, HttpRequest.Builder request)
            throws IOException, InterruptedException {
        URI address = servers.get(server).resolve(path);
        request.uri(address).header("Authorization", "Bearer " + token).timeout(ANSWER);
        try {
            HttpResponse<String> answer = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
            if (answer.statusCode() >= 500 || TRY_AGAIN.contains(answer.statusCode())) {
                throw new IOException("it answers " + answer.statusCode());
            }
            return answer;
        } catch (IOException away) {
            server = (server + 1) % servers.size();
            throw new IOException(address + ": " + away, away);
        }
    }
}

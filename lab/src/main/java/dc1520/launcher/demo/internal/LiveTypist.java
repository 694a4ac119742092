package dc1520.launcher.demo.internal;

import dc1520.field.Field;
import dc1520.field.LiveField;
import dc1520.field.internal.RegisterEntry;
import dc1520.railway.wire.Json;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Types the times of a live field's unequipped stations through a server's API, in order, as their duty officers would.
 * A time waits in the field until a server has answered for it.
 */
public final class LiveTypist implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(LiveTypist.class);
    private static final long PERIOD_MILLIS = 100;
    private static final Duration ANSWER = Duration.ofSeconds(5);
    private static final long PAUSE_MILLIS = 1000;

    /** Answers that say nothing against the time itself. */
    private static final Set<Integer> TRY_AGAIN = Set.of(401, 408, 429);

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final LiveField field;
    private final List<URI> servers;
    private final String token;
    private final Thread thread = new Thread(this::work, "duty-officers");
    private int server;
    private boolean failing;

    private LiveTypist(LiveField field, List<URI> servers, String token) {
        this.field = field;
        this.servers = List.copyOf(servers);
        this.token = token;
    }

    /** @param servers they are tried in turn */
    public static LiveTypist start(LiveField field, List<URI> servers, String token) {
        LiveTypist typist = new LiveTypist(field, servers, token);
        typist.thread.setDaemon(true);
        typist.thread.start();
        return typist;
    }

    private void work() {
        try {
            while (!Thread.currentThread().isInterrupted()) {
                for (RegisterEntry entry : field.inspect(Field::timesToType)) {
                    if (!answered(entry)) {
                        break;
                    }
                    field.typed(entry);
                }
                Thread.sleep(failing ? PAUSE_MILLIS : PERIOD_MILLIS);
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean answered(RegisterEntry entry) throws InterruptedException {
        try {
            HttpResponse<String> answer = http.send(request(entry), HttpResponse.BodyHandlers.ofString());
            if (answer.statusCode() >= 500 || TRY_AGAIN.contains(answer.statusCode())) {
                return failed("it answers " + answer.statusCode());
            }
            if (answer.statusCode() >= 300) {
                LOG.warn(
                        "The centre refused the {} of train {} at {}: {} {}",
                        entry.event(),
                        entry.number(),
                        entry.station(),
                        answer.statusCode(),
                        answer.body());
            }
            failing = false;
            return true;
        } catch (IOException away) {
            return failed(away.toString());
        }
    }

    private boolean failed(String cause) {
        if (!failing) {
            LOG.warn("The duty officers cannot type at {}, and will keep trying: {}", servers.get(server), cause);
        }
        failing = true;
        server = (server + 1) % servers.size();
        return false;
    }

    /** Its id depends on the entry alone, so a repeat acts only once. */
    private HttpRequest request(RegisterEntry entry) {
        Map<String, Object> body = new LinkedHashMap<>();
        body.put("id", UUID.nameUUIDFromBytes(Json.MAPPER.writeValueAsBytes(entry)));
        entry.run().ifPresentOrElse(run -> body.put("run", run.text()), () -> body.put("number", entry.number()));
        entry.visit().ifPresent(visit -> body.put("visit", visit));
        body.put("event", entry.event());
        body.put("at", entry.at().toString());
        if (!entry.track().isEmpty()) {
            body.put("track", entry.track());
        }
        entry.onward().ifPresent(section -> body.put("onward", section.toString()));
        String station = URLEncoder.encode(entry.station().name(), StandardCharsets.UTF_8)
                .replace("+", "%20");
        return HttpRequest.newBuilder(servers.get(server).resolve("/api/v1/stations/" + station + "/typed-times"))
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", "application/json")
                .timeout(ANSWER)
                .POST(HttpRequest.BodyPublishers.ofByteArray(Json.MAPPER.writeValueAsBytes(body)))
                .build();
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}

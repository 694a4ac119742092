package dc1520.launcher.demo.internal;

import dc1520.field.Field;
import dc1520.field.LiveField;
import dc1520.field.internal.RegisterEntry;
import dc1520.railway.wire.Json;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Types the times of a live field's unequipped stations through a server's API, in order, as their duty officers would.
 * A time waits in the field until a server has answered for it.
 */
public final class LiveTypist {

    private static final Logger LOG = LoggerFactory.getLogger(LiveTypist.class);
    private static final Duration PERIOD = Duration.ofMillis(100);

    private LiveTypist() {}

    /** @param servers they are tried in turn */
    public static RepeatedTask start(LiveField field, List<URI> servers, String token) {
        CentreClient centre = new CentreClient(servers, token);
        return RepeatedTask.start("duty officers", PERIOD, () -> {
            for (RegisterEntry entry : field.inspect(Field::timesToType)) {
                type(entry, centre);
                field.typed(entry);
            }
        });
    }

    private static void type(RegisterEntry entry, CentreClient centre) throws IOException, InterruptedException {
        String station = URLEncoder.encode(entry.station().name(), StandardCharsets.UTF_8)
                .replace("+", "%20");
        HttpResponse<String> answer = centre.post("/api/v1/stations/" + station + "/typed-times", body(entry));
        if (answer.statusCode() >= 300) {
            LOG.warn(
                    "The centre refused the {} of train {} at {}: {} {}",
                    entry.event(),
                    entry.number(),
                    entry.station(),
                    answer.statusCode(),
                    answer.body());
        }
    }

    /** Its id depends on the entry alone, so a repeat acts only once. */
    private static Map<String, Object> body(RegisterEntry entry) {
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
        return body;
    }
}

package dc1520.launcher.system;

import static dc1520.launcher.system.Caller.assertRefused;
import static dc1520.launcher.system.Caller.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.transit.realtime.GtfsRealtime.FeedMessage;
import com.google.transit.realtime.GtfsRealtime.TripUpdate;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import tools.jackson.databind.JsonNode;

/** Changes plans over the small line's border. The field is paused with train 6303 between a and b. */
record PlanChangeSteps(Caller dispatcher) {
    private static final String RUNNING = "2026-03-02/6303";
    private static final String EXTRA = "2026-03-02/2001+12:00";

    /** It is tried out at one server, and accepted at another. */
    void addAnExtraTrain(Caller atAnother) {
        String time = SmallLine.OPENING.plus(Duration.ofHours(2)).toString();
        Caller.Answer trial = dispatcher.post(
                "areas/west/trials",
                Map.of("kind", "extra", "run", "2001", "station", "a", "other", "c", "time", time));
        Caller.Answer accepted = atAnother.post("areas/west/proposals/" + trial.field("id") + "/acceptance", null);
        assertThat(accepted.status()).as(accepted.text()).isEqualTo(204);
    }

    void refuseWhatIsWrong() {
        assertRefused(post("", Map.of("action", "cancel", "run", RUNNING)), 409, "plan.under-way");
        assertRefused(post("", Map.of("action", "cancel", "run", "gone")), 404, "No area has this run");
        assertRefused(post("", Map.of("action", "vanish", "run", RUNNING)), 400, "must be one of");
        assertRefused(post("", Map.of("action", "end_short", "run", RUNNING)), 400, "'station' is missing");
        assertRefused(post("", Map.of("action", "extend", "run", RUNNING, "to", "z")), 404, "no station 'z'");
        assertRefused(post("", Map.of("action", "cancel", "run", EXTRA, "reason", " ")), 400, "'reason' is missing");
    }

    /** The change reaches the outlooks, the duty officer, the feed and the report, and its undo takes it from them. */
    void endShortAndUndo() {
        Map<String, Object> change =
                Map.of("id", UUID.randomUUID(), "action", "end-short", "run", RUNNING, "station", "b");
        assertThat(post("/options", Map.of("run", RUNNING)).field("number")).isEqualTo("6303");
        assertThat(post("/preview", change).json().at("/text/code").asString()).isEqualTo("plan.ended-short");
        assertThat(dispatcher.get("stations/c/trains").text()).contains(RUNNING);

        Caller.Answer made = post("", change);
        assertThat(made.status()).as(made.text()).isEqualTo(200);
        assertThat(post("", change).json()).isEqualTo(made.json());
        assertThat(expected("west", RUNNING)).containsExactly("b");
        eventually(() -> {
            assertThat(expected("east", RUNNING)).containsExactly("b");
            assertThat(dispatcher.get("stations/c/trains").text()).doesNotContain(RUNNING);
            assertThat(lastStopInFeed().getScheduleRelationship())
                    .isEqualTo(TripUpdate.StopTimeUpdate.ScheduleRelationship.SKIPPED);
            assertThat(dispatcher.get("reports/punctuality?day=2026-03-02").text())
                    .contains("Flooded track");
        });

        assertThat(post("", Map.of("action", "undo", "run", RUNNING)).status()).isEqualTo(200);
        eventually(() -> {
            assertThat(expected("east", RUNNING)).containsExactly("b", "c");
            assertThat(lastStopInFeed().hasArrival()).isTrue();
        });
    }

    void withdrawTheExtraTrain() {
        eventually(() -> assertThat(expected("east", EXTRA)).isNotEmpty());

        assertThat(post("", Map.of("action", "withdraw", "run", EXTRA)).status())
                .isEqualTo(200);

        assertThat(expected("west", EXTRA)).isEmpty();
        eventually(() -> assertThat(expected("east", EXTRA)).isEmpty());
    }

    void undoAfterATakeOver() {
        assertThat(expected("west", EXTRA)).isEmpty();
        eventually(() -> assertThat(post("", Map.of("id", new UUID(1, 1), "action", "undo", "run", EXTRA))
                        .status())
                .isEqualTo(200));
        eventually(() -> assertThat(expected("east", EXTRA)).containsExactly("a", "b", "c"));
    }

    private Caller.Answer post(String path, Map<String, ?> fields) {
        Map<String, Object> body = new HashMap<>(
                path.equals("/options") ? Map.of() : Map.of("id", UUID.randomUUID(), "reason", "Flooded track"));
        body.putAll(fields);
        return dispatcher.post("plan-changes" + path, body);
    }

    private List<String> expected(String area, String run) {
        JsonNode outlook = dispatcher.get("areas/" + area + "/outlook").json();
        return outlook.get("forecast")
                .valueStream()
                .filter(forecast -> forecast.get("run").asString().equals(run))
                .flatMap(forecast -> forecast.get("calls").findValuesAsString("station").stream())
                .toList();
    }

    private TripUpdate.StopTimeUpdate lastStopInFeed() throws IOException, InterruptedException {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(dispatcher.server().resolve("/api/v1/gtfs-rt/trip-updates"));
        dispatcher.headers().forEach(request::header);
        TripUpdate update = FeedMessage.parseFrom(HttpClient.newHttpClient()
                        .send(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                        .body())
                .getEntityList()
                .stream()
                .filter(entity -> entity.getId().equals(RUNNING))
                .findFirst()
                .orElseThrow()
                .getTripUpdate();
        return update.getStopTimeUpdate(update.getStopTimeUpdateCount() - 1);
    }
}

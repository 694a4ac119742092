package dc1520.launcher.demo.internal;

import dc1520.field.LiveField;
import dc1520.launcher.simulation.internal.DriverNotices;
import dc1520.railway.wire.Json;
import dc1520.server.journal.internal.query.RevisedRunRows;
import dc1520.server.planchange.internal.RevisedRun;
import dc1520.server.store.Database;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Tells a live field's drivers of the changed runs that the centre publishes. Telling them again does nothing. */
public final class LiveDrivers {

    private static final Duration PERIOD = Duration.ofMillis(400);
    /** A field forgets a run a day after its end, and must not then hear of it again. */
    private static final Duration AROUND_NOW = Duration.ofHours(23);

    private LiveDrivers() {}

    /** Reads the rows from which the API answers, as the demo's field reads its timetable. */
    public static RepeatedTask start(LiveField field, Database database) {
        RevisedRunRows rows = new RevisedRunRows(database);
        return RepeatedTask.start("drivers", PERIOD, () -> {
            Instant now = field.clock().now();
            tell(field, rows.between(now.minus(AROUND_NOW), now.plus(AROUND_NOW)));
        });
    }

    /** @param servers they are asked in turn */
    public static RepeatedTask start(LiveField field, List<URI> servers, String token) {
        CentreClient centre = new CentreClient(servers, token);
        return RepeatedTask.start("drivers", PERIOD, () -> {
            Instant now = field.clock().now();
            String runs =
                    centre.get("/api/v1/plan-changes?from=" + now.minus(AROUND_NOW) + "&to=" + now.plus(AROUND_NOW));
            tell(field, List.of(Json.MAPPER.readValue(runs, RevisedRun[].class)));
        });
    }

    private static void tell(LiveField field, List<RevisedRun> runs) {
        field.tell(runs.stream().map(DriverNotices::of).toList());
    }
}

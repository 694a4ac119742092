package dc1520.launcher.bench.load;

import dc1520.railway.id.StationId;
import dc1520.railway.line.Area;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.wire.Json;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.journal.Progress;
import dc1520.server.store.Database;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.TopicPartition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads from the server's database what it has committed, to compare with what was sent. */
final class CommittedJournal {
    private static final Logger LOG = LoggerFactory.getLogger(CommittedJournal.class);

    /** The most departures to log as missing from the graph. */
    private static final int TOLD = 10;

    /** The executed graph must have a departure this close to the simulator's own time. */
    private static final Duration TOLERANCE = Duration.ofSeconds(2);

    /** How many departures and passes the simulator made, and how many the graph has under the right number and time. */
    record Tracking(long departures, long charted) {}

    private record Passage(String number, StationId station) {}

    private final Database database;
    private final Workload workload;

    CommittedJournal(Database database, Workload workload) {
        this.database = database;
        this.workload = workload;
    }

    /** Whether every area has committed its plans and its first snapshot, which ends the server's start. */
    boolean opened() {
        return database.sql("select count(distinct area) from snapshot")
                        .query(Integer.class)
                        .single()
                == workload.shape().areas();
    }

    /** Whether every area has committed its reports up to these offsets. Its hand-overs are far fewer. */
    boolean journalled(Map<TopicPartition, Long> ends) {
        Map<String, Long> reached = new HashMap<>();
        database.sql("select id, progress from area").query(row -> {
            Progress progress = Json.MAPPER.readValue(row.getString("progress"), Progress.class);
            reached.put(
                    row.getString("id"), progress.offsets().values().stream().reduce(0L, Math::max));
        });
        List<Area> areas = workload.railway().line().areas();
        return ends.entrySet().stream()
                .allMatch(end -> reached.getOrDefault(
                                areas.get(end.getKey().partition()).id().name(), 0L)
                        >= end.getValue());
    }

    /** The changes that a reviewer finds in the journal. Each is a line of a row. */
    long changes() {
        return database.sql(
                        "select coalesce(sum(cardinality(string_to_array(body, e'\\n'))), 0) from journal_note where kind = 'INDICATION'")
                .query(Long.class)
                .single();
    }

    /** Tables and indexes, without the write-ahead log. */
    long bytes() {
        return database.sql("select pg_database_size(current_database())")
                .query(Long.class)
                .single();
    }

    /** Judges the trains that had left their stations by this railway time. */
    Tracking tracking(Instant until) {
        Map<Passage, Instant> charted = new HashMap<>();
        database.sql("select body from executed_call").query(row -> {
            ExecutedCall executed = Json.MAPPER.readValue(row.getString("body"), ExecutedCall.class);
            ActualCall call = executed.call();
            call.departure()
                    .filter(at -> !executed.withdrawn())
                    .ifPresent(at -> charted.put(new Passage(call.number(), call.station()), at));
        });
        List<ActualCall> truth = workload.recording().truth();
        long departures = 0;
        long found = 0;
        for (int corridor = 0; corridor < workload.shape().corridors(); corridor++) {
            Duration lag = PlayedGateway.lag(workload.shape(), corridor);
            for (ActualCall call : truth) {
                Instant left = call.departure().map(at -> at.plus(lag)).orElse(until);
                if (left.isBefore(until)) {
                    Passage passage = new Passage(
                            workload.shape().number(corridor, call.number()),
                            BusyLine.station(corridor, workload.recording().place(call.station())));
                    Instant shown = charted.get(passage);
                    departures++;
                    if (shown != null && Duration.between(left, shown).abs().compareTo(TOLERANCE) <= 0) {
                        found++;
                    } else if (departures - found <= TOLD) {
                        LOG.warn(
                                "Train {} left {} at {}, and the graph has {}",
                                passage.number(),
                                passage.station(),
                                left,
                                shown);
                    }
                }
            }
        }
        return new Tracking(departures, found);
    }
}

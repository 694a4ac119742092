package dc1520.server.upkeep;

import dc1520.railway.time.RailwayClock;
import dc1520.server.store.Database;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;

/**
 * Creates the journal's partitions and applies retention at intervals, on every server. It also reads the database's
 * metrics in advance, so that a scrape never waits for the database.
 */
public final class Housekeeper implements MeterBinder, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Housekeeper.class);
    private static final Duration METRICS_PERIOD = Duration.ofSeconds(15);
    private static final Duration UPKEEP_PERIOD = Duration.ofMinutes(10);

    private static final Map<String, String> METRIC_QUERIES = Map.of(
            "dc.database.bytes", "pg_database_size(current_database())",
            "dc.backup.last.seconds", "(select extract(epoch from max(at)) from backup_taken)",
            "dc.line.version", "(select max(id) from line_version)",
            "dc.records.set.aside", "(select count(*) from set_aside)",
            "dc.train.events.waiting", "(select max(id) - min(id) + 1 from call_change)");

    private final Database database;
    private final RailwayClock clock;
    private final Map<String, Double> metrics = new ConcurrentHashMap<>();
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "housekeeper"));
    private volatile boolean reachable;
    private volatile Instant lastUpkeep = Instant.EPOCH;
    private boolean failing;

    /** Makes this week's partitions before it returns, if the journal is not busy. */
    public Housekeeper(Database database, RailwayClock clock) {
        this.database = database;
        this.clock = clock;
        attempt(() -> new WeeklyPartitions(database).createMissing(clock.now()));
        thread.scheduleWithFixedDelay(() -> attempt(this::round), 0, METRICS_PERIOD.toSeconds(), TimeUnit.SECONDS);
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        Gauge.builder("dc.database.up", () -> reachable ? 1 : 0).register(registry);
        Gauge.builder("dc.housekeeping.last.seconds", () -> lastUpkeep.getEpochSecond())
                .register(registry);
        METRIC_QUERIES
                .keySet()
                .forEach(name -> Gauge.builder(name, () -> metrics.getOrDefault(name, Double.NaN))
                        .register(registry));
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }

    private void round() {
        boolean answered = false;
        try {
            METRIC_QUERIES.forEach((name, query) -> metrics.put(
                    name,
                    database.sql("select coalesce(" + query + ", 0)")
                            .query(Double.class)
                            .single()));
            answered = true;
        } finally {
            reachable = answered;
        }
        if (lastUpkeep.plus(UPKEEP_PERIOD).isBefore(Instant.now())) {
            new WeeklyPartitions(database).createMissing(clock.now());
            new Retention(database).apply();
            lastUpkeep = Instant.now();
        }
    }

    private void attempt(Runnable work) {
        try {
            work.run();
            failing = false;
        } catch (RuntimeException failure) {
            if (!failing && !thread.isShutdown()) {
                LOG.warn(
                        "Housekeeping is put off: {}",
                        NestedExceptionUtils.getMostSpecificCause(failure).getMessage());
            }
            failing = true;
        }
    }
}

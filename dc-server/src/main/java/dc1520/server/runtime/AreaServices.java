package dc1520.server.runtime;

import dc1520.railway.Railway;
import dc1520.railway.time.RailwayClock;
import dc1520.railway.wire.StationKeys;
import dc1520.server.journal.DayPlans;
import dc1520.server.journal.InputLines;
import dc1520.server.journal.Writers;
import dc1520.server.link.Broker;
import dc1520.server.link.Sender;
import dc1520.server.link.internal.BatchCopyWriter;
import dc1520.server.store.Database;
import java.time.LocalDate;

/** The railway, clock, database and Kafka clients that all areas of a server share. */
record AreaServices(
        Railway railway,
        RailwayClock clock,
        Database database,
        InputLines lines,
        DayPlans plans,
        Broker broker,
        Sender sender,
        BatchCopyWriter copies,
        StationKeys keys,
        Writers writers,
        RateLimiter importChecks) {
    LocalDate today() {
        return LocalDate.ofInstant(clock.now(), railway.line().timeZone());
    }
}

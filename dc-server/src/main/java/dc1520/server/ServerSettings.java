package dc1520.server;

import dc1520.railway.Railway;
import dc1520.railway.time.RailwayClock;
import dc1520.railway.wire.KafkaSettings;
import dc1520.railway.wire.StationKeys;
import dc1520.server.store.DatabaseAddress;
import dc1520.server.web.Site;
import java.util.List;

/**
 * The railway that a server controls, its clock and keys, and the addresses of Kafka, the database and its own site.
 *
 * @param beans more Spring beans, such as the simulator's controller
 */
public record ServerSettings(
        Railway railway,
        RailwayClock clock,
        KafkaSettings kafka,
        DatabaseAddress database,
        StationKeys keys,
        Site site,
        List<Object> beans) {}

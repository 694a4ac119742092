package dc1520.gateway;

import dc1520.railway.Railway;
import dc1520.railway.id.StationId;
import dc1520.railway.time.RailwayClock;
import dc1520.railway.wire.KafkaSettings;
import dc1520.railway.wire.StationKeys;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a gateway serves, and how.
 *
 * @param stations the stations to serve, each with its main endpoint first and then any to change over to
 * @param data the folder for the spool and the ledgers, which one gateway holds at a time
 * @param spoolBytes the most that the spool takes on disk; past it, the oldest reports are dropped
 * @param panel where to serve the stations' reserve panels, if anywhere
 */
public record GatewaySettings(
        Railway railway,
        Map<StationId, List<Endpoint>> stations,
        KafkaSettings kafka,
        StationKeys keys,
        Path data,
        RailwayClock clock,
        Pace pace,
        long spoolBytes,
        Optional<InetSocketAddress> panel) {
    public static final long DEFAULT_SPOOL_BYTES = 256L << 20;

    public GatewaySettings {
        stations = Collections.unmodifiableMap(new LinkedHashMap<>(stations));
        if (stations.isEmpty() || stations.values().stream().anyMatch(List::isEmpty)) {
            throw new IllegalArgumentException("A gateway needs a station, and each station an endpoint");
        }
    }

    public static GatewaySettings of(
            Railway railway,
            Map<StationId, List<Endpoint>> stations,
            KafkaSettings kafka,
            StationKeys keys,
            Path data) {
        return new GatewaySettings(
                railway,
                stations,
                kafka,
                keys,
                data,
                RailwayClock.WALL,
                Pace.DEFAULT,
                DEFAULT_SPOOL_BYTES,
                Optional.empty());
    }

    public GatewaySettings withClock(RailwayClock railwayClock) {
        return new GatewaySettings(railway, stations, kafka, keys, data, railwayClock, pace, spoolBytes, panel);
    }

    public GatewaySettings withPace(Pace newPace) {
        return new GatewaySettings(railway, stations, kafka, keys, data, clock, newPace, spoolBytes, panel);
    }

    public GatewaySettings withPollPeriod(Duration period) {
        return withPace(new Pace(period, pace.pulse(), pace.timeout(), pace.fullState()));
    }

    public GatewaySettings withSpoolBytes(long bytes) {
        return new GatewaySettings(railway, stations, kafka, keys, data, clock, pace, bytes, panel);
    }

    public GatewaySettings withPanel(InetSocketAddress address) {
        return new GatewaySettings(railway, stations, kafka, keys, data, clock, pace, spoolBytes, Optional.of(address));
    }
}

package dc1520.launcher.demo;

import dc1520.field.LiveField;
import dc1520.gateway.Endpoint;
import dc1520.gateway.Gateway;
import dc1520.gateway.GatewaySettings;
import dc1520.gateway.Pace;
import dc1520.gateway.PanelAccounts;
import dc1520.railway.Railway;
import dc1520.railway.id.StationId;
import dc1520.railway.wire.KafkaSettings;
import dc1520.railway.wire.StationKeys;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The demo's gateways: one for each station that is set apart, and one for all the others. */
public final class Gateways implements AutoCloseable {
    private static final String SHARED = "gateway";
    private static final double MOST_HURRIED = 5;

    private final Map<String, GatewaySettings> all = new LinkedHashMap<>();
    private final Map<String, Gateway> running = new LinkedHashMap<>();

    Gateways(
            Railway railway, DemoSettings settings, LiveField field, KafkaSettings kafka, StationKeys keys, Path data) {
        Map<String, Map<StationId, List<Endpoint>>> served = new LinkedHashMap<>();
        field.endpoints()
                .forEach((station, channels) -> served.computeIfAbsent(
                                settings.apart().contains(station) ? own(station) : SHARED,
                                name -> new LinkedHashMap<>())
                        .put(
                                station,
                                channels.stream()
                                        .map(at -> new Endpoint(at.host(), at.port(), at.unit()))
                                        .toList()));
        Duration poll =
                Pace.DEFAULT.poll().dividedBy(Math.round(Math.max(1, Math.min(MOST_HURRIED, settings.speed() / 4))));
        served.forEach((name, stations) -> all.put(
                name,
                GatewaySettings.of(railway, stations, kafka, keys, data.resolve(name))
                        .withClock(field.clock())
                        .withPollPeriod(poll)));
    }

    /** Starts those that are not running. */
    public synchronized void start() {
        all.forEach((name, settings) -> running.computeIfAbsent(name, stopped -> Gateway.start(settings)));
    }

    /** Stops the gateway of a station that has its own. */
    public synchronized void stop(StationId station) {
        Objects.requireNonNull(running.remove(own(station)), () -> station + " has no running gateway of its own")
                .close();
    }

    /** Restarts the gateway of a station that has its own, with a reserve panel. Gives the panel's accounts. */
    public synchronized PanelAccounts servePanel(StationId station, InetSocketAddress address) {
        stop(station);
        GatewaySettings settings = Objects.requireNonNull(all.get(own(station))).withPanel(address);
        all.put(own(station), settings);
        running.put(own(station), Gateway.start(settings));
        return new PanelAccounts(settings.data());
    }

    /** Stops them all. They can be started again. */
    @Override
    public synchronized void close() {
        running.values().forEach(Gateway::close);
        running.clear();
    }

    private static String own(StationId station) {
        return SHARED + "-" + station;
    }
}

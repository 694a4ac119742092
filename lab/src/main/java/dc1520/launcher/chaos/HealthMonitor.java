package dc1520.launcher.chaos;

import dc1520.railway.line.Area;
import dc1520.railway.line.Line;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.Json;
import dc1520.server.alarm.Alarm;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells whether the system has recovered, from the health checks and the metrics that an operator would watch. */
final class HealthMonitor {
    private static final Pattern GAUGE = Pattern.compile("(?m)^(dc_\\w+)\\{area=\"(.*)\"} (\\S+)$");
    private static final Duration ANSWER = Duration.ofSeconds(5);

    /** Recovery is over when the system has looked whole for this long. */
    private static final Duration STEADY = Duration.ofSeconds(2);

    /** A journal that keeps up holds about a second of inputs. */
    private static final int WAITING_FOR_A_STATION = 5;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Line line;
    private final Deployment system;

    HealthMonitor(Line line, Deployment system) {
        this.line = line;
        this.system = system;
    }

    /** Waits until the compose file's health checks pass and the system is whole. */
    void awaitHealthy() {
        List<URI> checks = new ArrayList<>(List.of(system.gateway.url().resolve("/health")));
        system.servers().forEach(server -> checks.add(server.url().resolve("/actuator/health")));
        for (URI check : checks) {
            if (!Wait.until(Wait.PATIENCE, () -> get(check).isPresent())) {
                throw new CannotRun("the system did not start: " + check + " does not say UP.");
            }
        }
        awaitWhole().ifPresent(lack -> {
            throw new CannotRun("the system did not start: " + lack + ".");
        });
    }

    /** Gives what is still lacking, if the system does not become whole. */
    Optional<String> awaitWhole() {
        long start = System.nanoTime();
        long lacking = start;
        String last = "";
        while (System.nanoTime() - lacking < STEADY.toNanos()) {
            Optional<String> ended = system.parts().stream()
                    .filter(part -> !part.running())
                    .findFirst()
                    .map(part -> part.name() + " has ended by itself");
            if (ended.isPresent() || System.nanoTime() - start > Wait.PATIENCE.toNanos()) {
                return Optional.of(ended.orElse(last));
            }
            Optional<String> lack = lack();
            if (lack.isPresent()) {
                last = lack.get();
                lacking = System.nanoTime();
            }
            Wait.pass(Duration.ofMillis(400));
        }
        return Optional.empty();
    }

    /**
     * Says what keeps the system from being whole. It is whole when both servers work, each area is live on one of them
     * and journalled, and the gateway is heard.
     */
    private Optional<String> lack() {
        List<Area> live = new ArrayList<>();
        for (Deployment.Server server : system.servers()) {
            Map<String, Double> gauges = gauges(server);
            List<Area> own = liveIn(gauges);
            if (gauges.isEmpty() || (own.isEmpty() && line.areas().size() > 1)) {
                return Optional.of(server.part().name() + " has no live area");
            }
            for (Area area : own) {
                if (gauge(gauges, "dc_journal_stalled", area) > 0
                        || gauge(gauges, "dc_journal_waiting", area)
                                > WAITING_FOR_A_STATION
                                        * line.watchedBy(area.id()).size()) {
                    return Optional.of("the journal of area " + area.id() + " is behind");
                }
            }
            live.addAll(own);
        }
        return line.areas().stream()
                .filter(area -> Collections.frequency(live, area) != 1)
                .findFirst()
                .map(area -> "area " + area.id() + " is live on " + Collections.frequency(live, area) + " servers");
    }

    /** The alarms that the screens list. */
    List<Alarm> alarms() {
        List<Alarm> alarms = new ArrayList<>();
        for (Area area : line.areas()) {
            URI address = system.servers().get(0).url().resolve("/api/v1/areas/" + area.id() + "/alarms");
            Wait.until(ANSWER, () -> {
                Optional<String> listed = get(address);
                listed.ifPresent(json -> alarms.addAll(List.of(Json.MAPPER.readValue(json, Alarm[].class))));
                return listed.isPresent();
            });
        }
        return alarms;
    }

    /** The areas that this server controls, with every equipped station live. */
    List<Area> liveOn(Deployment.Server server) {
        return liveIn(gauges(server));
    }

    private List<Area> liveIn(Map<String, Double> gauges) {
        return line.areas().stream()
                .filter(area -> gauge(gauges, "dc_area_epoch", area) > 0
                        && gauge(gauges, "dc_area_stations_live", area)
                                == area.stations().stream()
                                        .filter(line::reports)
                                        .count())
                .toList();
    }

    private static double gauge(Map<String, Double> gauges, String name, Area area) {
        return gauges.getOrDefault(name + " " + area.id().name(), 0.0);
    }

    private Map<String, Double> gauges(Deployment.Server server) {
        Map<String, Double> gauges = new HashMap<>();
        Matcher found =
                GAUGE.matcher(get(server.url().resolve("/actuator/prometheus")).orElse(""));
        while (found.find()) {
            gauges.put(found.group(1) + " " + found.group(2), Double.valueOf(found.group(3)));
        }
        return gauges;
    }

    private Optional<String> get(URI address) {
        HttpRequest request = HttpRequest.newBuilder(address)
                .header("Authorization", "Bearer " + system.token(Deployment.DISPATCHER))
                .timeout(ANSWER)
                .build();
        return http.sendAsync(request, HttpResponse.BodyHandlers.ofString())
                .thenApply(answer -> Optional.of(answer.body()).filter(body -> answer.statusCode() == 200))
                .exceptionally(away -> Optional.empty())
                .join();
    }
}

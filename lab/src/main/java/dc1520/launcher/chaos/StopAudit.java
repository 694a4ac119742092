package dc1520.launcher.chaos;

import dc1520.railway.id.StationId;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * Checks that a stop makes an edge at its coil whenever a way to the coil exists, and is never called executed without
 * one.
 */
final class StopAudit {
    /** From the end of a device's fault until its gateway must have the coil off and the station live. */
    static final Duration DEVICE_RECOVERS = Duration.ofSeconds(2);

    /** A stop that was given this shortly before a fault may have been overtaken by it. */
    private static final Duration ON_ITS_WAY = Duration.ofSeconds(2);

    private StopAudit() {}

    /** Gives the number of stops that had to act. */
    static int check(Evidence evidence, List<CommandAudit.Pulse> pulses, Findings findings) {
        Set<UUID> pulsed = pulses.stream().map(pulse -> pulse.command().id()).collect(Collectors.toSet());
        int due = 0;
        for (Map.Entry<UUID, List<ApiExchange>> command :
                evidence.exchanges(ApiExchange.Act.COMMAND).entrySet()) {
            ApiExchange first = command.getValue().get(0);
            StationId station = first.request().object().station();
            if (!first.request().stop() || evidence.line().station(station).permanentlyAutonomous()) {
                continue;
            }
            boolean mustAct = !barred(evidence, station, first.span().from());
            due += mustAct ? 1 : 0;
            ApiExchange.Answer last = evidence.commands().getOrDefault(command.getKey(), first.answer());
            if (!pulsed.contains(command.getKey()) && (mustAct || last.state().equals("executed"))) {
                findings.add(
                        Findings.Kind.STOPS_NOT_ACTED,
                        "Stop %s of %s, given at %s, made no edge. It stands as: %s"
                                .formatted(
                                        command.getKey(),
                                        first.request().object().key(),
                                        first.span().from(),
                                        last));
            }
        }
        return due;
    }

    private static boolean barred(Evidence evidence, StationId station, Instant given) {
        return evidence.rounds().stream()
                .anyMatch(round -> round.faults().stream()
                        .filter(each -> each.fault().kind().barsStops() && each.touches(station))
                        .map(each -> each.station().isPresent()
                                ? each.span().widened(ON_ITS_WAY, DEVICE_RECOVERS)
                                : new TimeSpan(each.span().from().minus(ON_ITS_WAY), round.whole()))
                        .anyMatch(span -> span.holds(given)));
    }
}

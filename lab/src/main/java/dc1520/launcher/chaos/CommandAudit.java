package dc1520.launcher.chaos;

import dc1520.field.recording.FieldEvent;
import dc1520.gateway.Pace;
import dc1520.railway.id.StationId;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Report;
import dc1520.server.command.CommandInput;
import dc1520.server.core.Input;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * Checks that every pulse which the field took has a command of its own, which was still in time. A coil knows no
 * command's id, so pulses are matched by their order and their time with the commands that Kafka holds.
 */
final class CommandAudit {
    /** A write that leaves the gateway in time may take as long as the Modbus time-out to arrive. */
    private static final Duration WRITING = Pace.DEFAULT.timeout();

    /** After this a dispatcher has long given up on a command, wherever it has been waiting. */
    private static final Duration FORGOTTEN = Duration.ofSeconds(10);

    /**
     * @param sent commands that reached Kafka
     * @param acted pulses that the field took
     * @param slowest the longest from the giving of a command to its pulse
     */
    record Tally(int sent, int acted, Duration slowest) {}

    /** A pulse in the field, with the command that accounts for it. */
    record Pulse(Instant at, Instruction.Command command) {
        @Override
        public String toString() {
            Order order = command.order();
            return order.type() + " " + order.object().key() + " was pulsed at " + at + " for command " + command.id();
        }
    }

    private record Key(UUID id, Stage stage) {
        static Key of(Evidence.Sent sent) {
            return new Key(sent.command().id(), sent.command().stage());
        }
    }

    private final Evidence evidence;
    private final Map<StationId, StationHistory> stations;
    private final Findings findings;
    private final Set<Key> refused = new HashSet<>();
    private final Set<Key> acknowledged = new HashSet<>();
    private final Set<Key> acted = new HashSet<>();
    private final List<Pulse> accounted = new ArrayList<>();
    private final Map<UUID, List<ApiExchange>> given;
    private final Set<UUID> requested = new HashSet<>();
    private Duration slowest = Duration.ZERO;

    CommandAudit(Evidence evidence, Map<StationId, StationHistory> stations, Findings findings) {
        this.evidence = evidence;
        this.stations = stations;
        this.findings = findings;
        given = evidence.exchanges(ApiExchange.Act.COMMAND, ApiExchange.Act.CONFIRM);
        stations.values().stream()
                .flatMap(station -> station.reports().stream())
                .forEach(heard -> {
                    if (heard.report().body() instanceof Report.Receipt receipt) {
                        Key key = new Key(receipt.command(), receipt.stage());
                        receipt.given().ifPresent(order -> requested.add(receipt.command()));
                        if (receipt.outcome() == Report.Outcome.REFUSED) {
                            refused.add(key);
                        } else if (receipt.outcome() == Report.Outcome.PULSED) {
                            acknowledged.add(key);
                        }
                    }
                });
        evidence.inputs().values().stream().flatMap(List::stream).forEach(entry -> {
            if (entry.input() instanceof CommandInput.Request request) {
                requested.add(request.id());
            } else if (entry.input() instanceof CommandInput.Found found) {
                requested.add(found.id());
            }
        });
    }

    Tally check() {
        Map<Order, List<Evidence.Sent>> byOrder = evidence.sent().stream()
                .sorted(Comparator.comparing(Evidence.Sent::at))
                .collect(Collectors.groupingBy(sent -> sent.command().order()));
        // A gateway pulses the abort coil of its own accord, and an abort does no harm.
        List<FieldEvent.Pulsed> pulses = evidence.field(FieldEvent.Pulsed.class)
                .filter(pulse -> pulse.order().isPresent())
                .toList();
        for (FieldEvent.Pulsed pulse : pulses) {
            account(
                    pulse,
                    byOrder.getOrDefault(pulse.order().orElseThrow(), List.of()).stream()
                            .filter(sent -> sent.command().stage() == pulse.stage()
                                    && !sent.at().isAfter(pulse.at()))
                            .toList());
        }
        return new Tally((int) evidence.sent().stream().map(Key::of).distinct().count(), pulses.size(), slowest);
    }

    /** Those that {@link #check} could match with a command. */
    List<Pulse> pulses() {
        return accounted;
    }

    /** A command whose write got no answer may never have acted, so one that the device acknowledged comes first. */
    private void account(FieldEvent.Pulsed pulse, List<Evidence.Sent> before) {
        Order order = pulse.order().orElseThrow();
        Instant written = written(pulse);
        Optional<Evidence.Sent> inTime = before.stream()
                .filter(sent -> !acted.contains(Key.of(sent)) && !refused.contains(Key.of(sent)))
                .filter(sent -> !written.isAfter(deadline(sent)))
                .min(Comparator.comparing(sent -> !acknowledged.contains(Key.of(sent))));
        Optional<Evidence.Sent> cause = inTime.or(() -> before.stream().reduce((earlier, later) -> later));
        if (cause.isEmpty() || !acted.add(Key.of(cause.get()))) {
            findings.add(
                    Findings.Kind.COMMANDS_ACTED_TWICE,
                    order.type() + " " + order.object().key() + " was pulsed at " + pulse.at()
                            + " with no command left to account for it");
            return;
        }
        Evidence.Sent sent = cause.get();
        UUID id = sent.command().id();
        Instant asked = given.getOrDefault(id, List.of()).stream()
                .map(exchange -> exchange.span().from())
                .filter(time -> time.isBefore(pulse.at()))
                .max(Comparator.naturalOrder())
                .orElse(sent.at());
        Duration took = Duration.between(asked, pulse.at());
        slowest = Collections.max(List.of(slowest, took));
        Pulse forCommand = new Pulse(pulse.at(), sent.command());
        accounted.add(forCommand);
        if (inTime.isEmpty()) {
            findings.add(Findings.Kind.COMMANDS_ACTED_LATE, forCommand + ", which had expired or been refused");
        } else if (took.compareTo(FORGOTTEN) > 0) {
            findings.add(
                    Findings.Kind.COMMANDS_ACTED_LATE,
                    forCommand + ", " + TimeSpan.seconds(took) + " s after it was given");
        }
        if (superseded(sent)) {
            findings.add(Findings.Kind.COMMANDS_OF_FORMER_OWNER, forCommand + ", sent after a later take-over");
        }
        if (given.containsKey(id) && evidence.span().holds(pulse.at()) && !requested.contains(id)) {
            findings.add(Findings.Kind.COMMANDS_NOT_JOURNALLED, forCommand + ", of which the journal has no record");
        }
    }

    /** When the write reached the device, which may have been made to apply it late. */
    private Instant written(FieldEvent.Pulsed pulse) {
        boolean delayed = evidence.faults().stream()
                .anyMatch(each -> each.fault().kind() == Fault.Kind.DELAY_COIL_WRITE
                        && each.touches(pulse.station())
                        && each.span().holds(pulse.at()));
        return delayed ? pulse.at().minus(Fault.WRITE_DELAY) : pulse.at();
    }

    /** If the journal lacks the report that it counts from, that report was at least made before the command. */
    private Instant deadline(Evidence.Sent sent) {
        Instruction.Deadline deadline = sent.command().deadline();
        return Objects.requireNonNull(stations.get(sent.command().station()))
                .made(deadline)
                .orElse(sent.at())
                .plusMillis(deadline.withinMillis())
                .plus(WRITING);
    }

    private boolean superseded(Evidence.Sent sent) {
        return evidence.inputs(evidence.line().station(sent.command().station()).area()).stream()
                .anyMatch(entry -> entry.input() instanceof Input.TakeOver takeOver
                        && takeOver.epoch() > sent.command().epoch()
                        && entry.at().isBefore(sent.at()));
    }
}

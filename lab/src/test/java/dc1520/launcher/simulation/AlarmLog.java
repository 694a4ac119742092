package dc1520.launcher.simulation;

import dc1520.field.fault.FaultKind;
import dc1520.field.fault.InjectedFault;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.Direction;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Measurement;
import dc1520.railway.line.Line;
import dc1520.railway.track.Heading;
import dc1520.server.alarm.Alarm;
import dc1520.server.alarm.AlarmKind;
import dc1520.server.alarm.Reading;
import dc1520.server.core.Input;
import dc1520.server.core.Output;
import dc1520.server.core.View;
import dc1520.server.indication.ObjectView;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;

/** The alarms of a simulation beside its indications, to hold both against the faults that were injected. */
final class AlarmLog implements Simulation.Observer {
    /** The longest that a check waits before it raises its alarm. */
    private static final Duration DELAY = Duration.ofSeconds(20);

    record Raised(Instant at, AlarmKind kind, ObjectId object) {}

    private final Line line;
    private final List<Raised> raised = new ArrayList<>();
    private final Map<UUID, Integer> times = new HashMap<>();
    private final Map<ObjectId, TreeMap<Instant, String>> states = new HashMap<>();
    private final List<Reading> readings = new ArrayList<>();

    AlarmLog(Line line) {
        this.line = line;
    }

    @Override
    public void accepted(AreaId area, Instant now, Input input, List<Output> outputs) {
        for (Output output : outputs) {
            View view = output instanceof Output.Show show ? show.view() : null;
            if (view instanceof Alarm alarm && !Objects.equals(times.put(alarm.id(), alarm.times()), alarm.times())) {
                raised.add(new Raised(now, alarm.kind(), alarm.object().orElseThrow()));
            } else if (view instanceof ObjectView object) {
                states.computeIfAbsent(object.id(), id -> new TreeMap<>()).put(now, object.state());
            } else if (view instanceof Reading reading) {
                readings.add(reading);
            }
        }
    }

    List<Raised> raised() {
        return raised;
    }

    boolean answered(InjectedFault fault) {
        return raised.stream()
                .anyMatch(alarm -> alarm.kind() == rightAlarm(fault.kind())
                        && alarm.object().equals(fault.object())
                        && during(fault, alarm.at()));
    }

    /** Whether the indications told the fault from ordinary work. It is judged without the alarms. */
    boolean showed(InjectedFault fault) {
        Instant end = fault.until().orElseThrow();
        List<String> seen = states(fault.object(), fault.from().minusSeconds(1), end.plusSeconds(1));
        return switch (fault.kind()) {
            case LINK_LOSS -> true;
            case FALSE_OCCUPANCY, SHORTED_JOINT, MISCOUNT ->
                seen.get(0).equals("CLEAR")
                        && seen.contains("OCCUPIED")
                        && alone((SectionId) fault.object(), fault.from());
            case LOSS_OF_SHUNT -> String.join(" ", seen).contains("OCCUPIED CLEAR OCCUPIED");
            case JAMMED_POINT ->
                states(fault.object(), end.minus(DELAY), end.minusSeconds(1)).equals(List.of("NONE"));
            case MOVEMENT_TIME_DRIFT ->
                readings.stream()
                        .anyMatch(reading -> reading.object().equals(fault.object())
                                && reading.quantity() == Measurement.Quantity.MOVEMENT_TIME
                                && during(fault, reading.at())
                                && reading.value() > line.limits().movementTimeMax());
            case RELAY_VOLTAGE_DRIFT ->
                readings.stream()
                        .anyMatch(reading -> reading.object().equals(fault.object())
                                && during(fault, reading.at())
                                && reading.value() < line.limits().relayVoltageMin());
            default -> seen.stream().anyMatch(state -> !state.equals("UNKNOWN"));
        };
    }

    /** Logical alarms at a station where no fault, there or at a neighbour, was at work. */
    List<Raised> groundless(List<InjectedFault> faults) {
        return raised.stream()
                .filter(alarm -> alarm.kind().family() == AlarmKind.Family.LOGICAL)
                .filter(alarm -> faults.stream()
                        .noneMatch(fault -> during(fault, alarm.at())
                                && (fault.object()
                                                .station()
                                                .equals(alarm.object().station())
                                        || line.neighbours(fault.object().station())
                                                .contains(alarm.object().station()))))
                .toList();
    }

    /** Whether no vehicle was beside the section around the time. */
    private boolean alone(SectionId section, Instant at) {
        return line.graph().piecesOf(section).stream()
                .flatMap(piece -> Stream.of(Direction.values()).map(direction -> new Heading(piece, direction)))
                .flatMap(heading -> line.graph().steps(heading).stream())
                .allMatch(step -> states(step.next().section(), at.minusSeconds(7), at.minusMillis(1))
                        .equals(List.of("CLEAR")));
    }

    private List<String> states(ObjectId object, Instant from, Instant to) {
        TreeMap<Instant, String> history = states.getOrDefault(object, new TreeMap<>());
        Instant first = history.floorKey(from);
        return first == null
                ? List.of("UNKNOWN")
                : history.subMap(first, true, to, true).entrySet().stream()
                        .filter(entry -> entry.getKey().equals(first)
                                || !entry.getValue()
                                        .equals(history.lowerEntry(entry.getKey())
                                                .getValue()))
                        .map(Map.Entry::getValue)
                        .toList();
    }

    private static boolean during(InjectedFault fault, Instant at) {
        return !at.isBefore(fault.from())
                && at.isBefore(fault.until().orElseThrow().plus(DELAY));
    }

    static AlarmKind rightAlarm(FaultKind fault) {
        return switch (fault) {
            case FALSE_OCCUPANCY, SHORTED_JOINT, MISCOUNT -> AlarmKind.OCCUPANCY_FROM_NOWHERE;
            case LOSS_OF_SHUNT -> AlarmKind.SHUNT_LOST;
            case LOST_DETECTION, JAMMED_POINT -> AlarmKind.DETECTION_LOST;
            case TRAILED_POINT -> AlarmKind.POINT_TRAILED;
            case RED_LAMP, YELLOW_LAMP, GREEN_LAMP -> AlarmKind.LAMP_FAILED;
            case CROSSING_FAULT -> AlarmKind.CROSSING_FAULT;
            case CROSSING_OBSTRUCTION -> AlarmKind.CROSSING_OBSTRUCTED;
            case FEEDER_LOSS -> AlarmKind.FEEDER_LOST;
            case KEY_STAFF_OUT -> AlarmKind.KEY_STAFF_OUT;
            case LINE_CIRCUIT -> AlarmKind.LINE_FAULT;
            case RELAY_VOLTAGE_DRIFT -> AlarmKind.RELAY_VOLTAGE;
            case MOVEMENT_TIME_DRIFT -> AlarmKind.MOVEMENT_TIME;
            case INSULATION_DRIFT -> AlarmKind.INSULATION;
            case LINK_LOSS -> AlarmKind.LINK_LOST;
        };
    }
}

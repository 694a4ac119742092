package dc1520.field.safety;

import dc1520.field.safety.OpenSignals.Open;
import dc1520.field.train.TrainPosition;
import dc1520.railway.id.SignalId;
import dc1520.railway.line.Signal;
import dc1520.railway.plan.RunId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Notes which vehicles are passing each white signal, so that they do not count as occupying its path. A shunting
 * signal stays white while its movement passes, for the driver may be pushing from the rear. Vehicles that came past it
 * while it was white are no danger to it until its first section reads clear again. No track circuit can tell one long
 * movement from two groups close together, or from one that has left a fault behind it.
 */
final class PassingShuntMovements {
    private final PhysicalState physical;

    private Map<SignalId, Set<RunId>> passing = Map.of();
    private List<TrainPosition> trainsBefore = List.of();

    PassingShuntMovements(PhysicalState physical) {
        this.physical = physical;
    }

    void follow(List<Open> whites, List<TrainPosition> trains) {
        Map<SignalId, Set<RunId>> still = new HashMap<>();
        whites.forEach(white -> still.put(white.signal().id(), groupsPast(white.signal(), trains)));
        passing = still;
        trainsBefore = trains;
    }

    boolean any() {
        return !passing.values().stream().allMatch(Set::isEmpty);
    }

    boolean owns(Open open, TrainPosition train) {
        return passing.getOrDefault(open.signal().id(), Set.of()).contains(train.run());
    }

    private Set<RunId> groupsPast(Signal signal, List<TrainPosition> trains) {
        if (!physical.readsOccupied(signal.beyond().section())) {
            return Set.of();
        }
        Set<RunId> groups = new HashSet<>(passing.getOrDefault(signal.id(), Set.of()));
        if (groups.isEmpty() && trainsBefore.stream().anyMatch(train -> straddles(train, signal))) {
            return groups;
        }
        trains.stream()
                .filter(train -> straddles(train, signal) || coupledTo(groups, train, trains))
                .forEach(train -> groups.add(train.run()));
        return groups;
    }

    /** Whether a train has just taken up one of these groups, which then goes on under its run. */
    private boolean coupledTo(Set<RunId> groups, TrainPosition train, List<TrainPosition> trains) {
        return trainsBefore.stream()
                        .anyMatch(group -> groups.contains(group.run())
                                && trains.stream().noneMatch(now -> now.run().equals(group.run()))
                                && train.sections().containsAll(group.sections()))
                && trainsBefore.stream()
                        .anyMatch(before -> before.run().equals(train.run()) && before.length() + 1 < train.length());
    }

    /** Either way round, for vehicles that the movement couples to may become its head. */
    private static boolean straddles(TrainPosition train, Signal signal) {
        return train.spans().stream().skip(1).anyMatch(span -> span.heading().behind() == signal.node());
    }
}

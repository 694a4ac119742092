package dc1520.field.fault;

import dc1520.field.signalling.Signalling;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Starts faults, repairs them when their time is up, and keeps the record of both. */
public final class Faults {
    private final Line line;
    private final Signalling signalling;
    private final Consumer<StationId> onLinkLost;
    private final Optional<RandomFaultSchedule> randomFaults;
    private final List<InjectedFault> repaired = new ArrayList<>();
    private final List<InjectedFault> active = new ArrayList<>();

    /**
     * @param seed present if equipment is to fail by chance
     * @param record the faults so far; the signalling already has those that are active
     */
    public Faults(
            Line line,
            Signalling signalling,
            OptionalLong seed,
            List<InjectedFault> record,
            Consumer<StationId> onLinkLost) {
        this.line = line;
        this.onLinkLost = onLinkLost;
        this.signalling = signalling;
        this.randomFaults =
                seed.isPresent() ? Optional.of(new RandomFaultSchedule(line, seed.getAsLong())) : Optional.empty();
        record.forEach(fault -> (fault.activeAt(signalling.now()) ? active : repaired).add(fault));
    }

    /** Repairs what is due at the signalling's present instant. */
    public void repairDue() {
        for (int i = active.size() - 1; i >= 0; i--) {
            InjectedFault fault = active.get(i);
            if (!fault.activeAt(signalling.now())) {
                end(fault, fault);
            } else if (spent(fault)) {
                repair(fault.kind(), fault.object());
            }
        }
    }

    /** A loss of shunt ends by itself once a train has met it, and a miscount once one has followed its reset. */
    private boolean spent(InjectedFault fault) {
        return (fault.kind() == FaultKind.LOSS_OF_SHUNT || fault.kind() == FaultKind.MISCOUNT)
                && signalling.now().toEpochMilli() % 5000 == 0
                && !signalling
                        .faults()
                        .contains(fault.kind().inEquipment(fault.object(), line).orElseThrow());
    }

    /** Starts the random fault that is scheduled for this instant, if there is one. */
    public void draw(Supplier<List<SectionId>> underTrains) {
        randomFaults
                .flatMap(schedule -> schedule.draw(signalling.now(), underTrains))
                .ifPresent(fault -> inject(fault.kind(), fault.object(), fault.until()));
    }

    /** A fault that is active already lasts until the later of its two ends. */
    public void inject(FaultKind kind, ObjectId object, Optional<Instant> until) {
        Optional<InjectedFault> present = find(kind, object);
        if (present.isPresent()) {
            Optional<Instant> later =
                    until.flatMap(end -> present.get().until().map(other -> end.isAfter(other) ? end : other));
            active.set(active.indexOf(present.get()), present.get().endingAt(later));
        } else {
            active.add(new InjectedFault(kind, object, signalling.now(), until));
        }
        kind.inEquipment(object, line).ifPresentOrElse(signalling::inject, () -> onLinkLost.accept(object.station()));
    }

    /** Repairing what has not failed does nothing. */
    public void repair(FaultKind kind, ObjectId object) {
        find(kind, object).ifPresent(fault -> end(fault, fault.endingAt(Optional.of(signalling.now()))));
    }

    private void end(InjectedFault fault, InjectedFault recorded) {
        active.remove(fault);
        repaired.add(recorded);
        fault.kind().inEquipment(fault.object(), line).ifPresent(signalling::repair);
    }

    public boolean linkUp(StationId station) {
        for (InjectedFault fault : active) {
            if (fault.is(FaultKind.LINK_LOSS, station)) {
                return false;
            }
        }
        return true;
    }

    private Optional<InjectedFault> find(FaultKind kind, ObjectId object) {
        return active.stream().filter(fault -> fault.is(kind, object)).findFirst();
    }

    /** Every fault so far, oldest first. */
    public List<InjectedFault> record() {
        return Stream.concat(repaired.stream(), active.stream())
                .sorted(Comparator.comparing(InjectedFault::from))
                .toList();
    }

    public void forgetBefore(Instant limit) {
        repaired.removeIf(fault -> fault.until().orElseThrow().isBefore(limit));
    }
}

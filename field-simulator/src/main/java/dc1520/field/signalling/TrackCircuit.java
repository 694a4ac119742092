package dc1520.field.signalling;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Measurement;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Section;
import dc1520.railway.line.StationTrack;
import dc1520.railway.order.CommandType;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The occupancy detector of one section: a track circuit, or axle counters, which no fault of the rails affects. The
 * interlocking knows of trains only what these read.
 */
final class TrackCircuit extends SignallingDevice {
    /** A section is proved clear once it has read clear for longer than a loss of shunt can last. */
    static final Duration PROVING_TIME = EquipmentFault.LossOfShunt.LONGEST.plusSeconds(1);

    private static final Duration BEFORE_POOR_CONTACT = Duration.ofSeconds(1);
    private static final double SOUND_VOLTS = 24;
    private static final double DROP_VOLTS = 12;

    private final Section plan;
    private final PowerSupply power;

    TrackCircuit(Interlocking station, Section plan) {
        super(station);
        this.plan = plan;
        this.power = equipment.controls(plan.id().station()).power();
    }

    static boolean allReadClear(List<TrackCircuit> circuits) {
        for (TrackCircuit circuit : circuits) {
            if (circuit.occupied()) {
                return false;
            }
        }
        return true;
    }

    static boolean noneJustCleared(List<TrackCircuit> circuits) {
        for (TrackCircuit circuit : circuits) {
            if (circuit.justCleared()) {
                return false;
            }
        }
        return true;
    }

    static boolean allProvedClear(List<TrackCircuit> circuits) {
        return allReadClear(circuits) && noneJustCleared(circuits);
    }

    @Override
    SectionId id() {
        return plan.id();
    }

    Section plan() {
        return plan;
    }

    @Override
    boolean affectsNeighbours() {
        return plan.kind() == Section.Kind.BLOCK;
    }

    boolean occupied() {
        return is(DeviceRelay.OCCUPIED);
    }

    /** It reads clear, but that may yet turn out to be a loss of shunt. */
    boolean justCleared() {
        return started(DeviceTimer.PROVING_CLEAR);
    }

    boolean provedClear() {
        return !occupied() && !justCleared();
    }

    boolean powered() {
        return !power.blackout();
    }

    void wheels(boolean present) {
        if (present != is(DeviceRelay.WHEELS)) {
            set(DeviceRelay.WHEELS, present);
            if (present && is(DeviceRelay.AWAITING_SWEEP)) {
                set(DeviceRelay.SWEEPING, true);
            }
            if (present && hasFault(EquipmentFault.LossOfShunt.class) && !is(DeviceRelay.SHUNT_LOST)) {
                start(DeviceTimer.POOR_CONTACT, BEFORE_POOR_CONTACT);
            }
        }
    }

    /** Notes which end of a track the head of its train is at. */
    void headToward(Direction direction) {
        if (plan.kind() == Section.Kind.TRACK && occupied()) {
            set(DeviceRelay.HEAD_ODD, direction == Direction.ODD);
            set(DeviceRelay.HEAD_EVEN, direction == Direction.EVEN);
        }
    }

    @Override
    void update() {
        if (plan.counted()) {
            followReset();
        } else {
            followDrift();
            followPoorContact();
        }
        boolean reading = (is(DeviceRelay.WHEELS) && !is(DeviceRelay.SHUNT_LOST)) || failed();
        if (reading != occupied()) {
            set(DeviceRelay.OCCUPIED, reading);
            if (reading) {
                stop(DeviceTimer.PROVING_CLEAR);
                followHeadAlongTrack();
                station.routes().noteOccupied(this);
            } else {
                start(DeviceTimer.PROVING_CLEAR, PROVING_TIME);
            }
        }
        if (fired(DeviceTimer.PROVING_CLEAR)) {
            set(DeviceRelay.HEAD_ODD, false);
            set(DeviceRelay.HEAD_EVEN, false);
        }
    }

    /** The next circuit of a track takes over which way the train faces. */
    private void followHeadAlongTrack() {
        if (plan.kind() != Section.Kind.TRACK) {
            return;
        }
        for (TrackCircuit other : equipment.circuits(
                equipment.line().stationTrack(id()).map(StationTrack::sections).orElse(List.of()))) {
            if (other != this && (other.is(DeviceRelay.HEAD_ODD) || other.is(DeviceRelay.HEAD_EVEN))) {
                headToward(other.is(DeviceRelay.HEAD_ODD) ? Direction.ODD : Direction.EVEN);
            }
        }
    }

    private void followReset() {
        boolean swept = is(DeviceRelay.SWEEPING) && !is(DeviceRelay.WHEELS);
        if (is(DeviceRelay.AWAITING_SWEEP)
                && (equipment.met(Condition.RESET_PROVED_BY_TRAIN, swept)
                        || !hasFault(EquipmentFault.Miscount.class))) {
            repair(new EquipmentFault.Miscount(id()));
            set(DeviceRelay.AWAITING_SWEEP, false);
            set(DeviceRelay.SWEEPING, false);
        }
    }

    private boolean failed() {
        if (plan.counted()) {
            return !powered() || hasFault(EquipmentFault.Miscount.class);
        }
        return !powered()
                || hasFault(EquipmentFault.FalseOccupancy.class)
                || hasFault(EquipmentFault.ShortedJoint.class)
                || wear() >= 1;
    }

    /** Contact is lost only under wheels that have been detected, and is regained before it can be lost again. */
    private void followPoorContact() {
        Optional<EquipmentFault.LossOfShunt> loss = fault(EquipmentFault.LossOfShunt.class);
        if (is(DeviceRelay.SHUNT_LOST)) {
            if (loss.isEmpty() || expired(DeviceTimer.POOR_CONTACT)) {
                loss.ifPresent(this::repair);
                stop(DeviceTimer.POOR_CONTACT);
                set(DeviceRelay.SHUNT_LOST, false);
            }
        } else if (loss.isPresent()
                && is(DeviceRelay.WHEELS)
                && occupied()
                && (!started(DeviceTimer.POOR_CONTACT) || expired(DeviceTimer.POOR_CONTACT))) {
            set(DeviceRelay.SHUNT_LOST, true);
            start(DeviceTimer.POOR_CONTACT, loss.get().lasting());
        }
    }

    @Override
    ConditionCheck obey(CommandType command) {
        return switch (command) {
            case TRACK_PROTECT -> protect();
            case TRACK_UNPROTECT -> obeyBySetting(DeviceRelay.PROTECTED, false);
            case COUNTER_RESET ->
                plan.counted() && hasFault(EquipmentFault.Miscount.class)
                        ? obeyBySetting(DeviceRelay.AWAITING_SWEEP, true)
                        : ConditionCheck.inapplicable();
            case ARTIFICIAL_RELEASE ->
                station.routes()
                        .locking(id())
                        .map(route -> route.releaseArtificially(this))
                        .orElseGet(ConditionCheck::inapplicable);
            default -> ConditionCheck.inapplicable();
        };
    }

    private ConditionCheck protect() {
        if (plan.kind() != Section.Kind.TRACK && plan.kind() != Section.Kind.SIDING) {
            return ConditionCheck.inapplicable();
        }
        return equipment
                .check()
                .require(
                        Condition.NO_ROUTE_ONTO_PROTECTED_TRACK,
                        !station.routes().onto(id()))
                .ifPassed(() -> set(DeviceRelay.PROTECTED, true));
    }

    @Override
    Indication indication() {
        Set<Flag> flags = flags();
        station.routes().locking(id()).ifPresent(route -> flags.add(route.flag()));
        flag(flags, Flag.RELEASING, started(DeviceTimer.ARTIFICIAL_RELEASE));
        return new Indication.OfSection(id(), occupied() ? Occupancy.OCCUPIED : Occupancy.CLEAR, flags);
    }

    @Override
    List<Measurement> measurements() {
        double volts = powered() ? SOUND_VOLTS - (SOUND_VOLTS - DROP_VOLTS) * wear() : 0;
        return plan.counted() ? List.of() : List.of(new Measurement(id(), Measurement.Quantity.RELAY_VOLTAGE, volts));
    }
}

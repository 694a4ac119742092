package dc1520.field.signalling;

import dc1520.railway.id.Parity;
import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Measurement;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Section;
import dc1520.railway.order.CommandType;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The occupancy detector of one section. The interlocking knows of trains only what these read. */
final class TrackCircuit extends Device {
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
        this.power = equipment.post(plan.id().station()).power();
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
    boolean seenFromTheLine() {
        return plan.kind() == Section.Kind.BLOCK;
    }

    boolean occupied() {
        return is(Relay.OCCUPIED);
    }

    /** It reads clear, but that may yet turn out to be a loss of shunt. */
    boolean justCleared() {
        return started(Delay.PROVING_CLEAR);
    }

    boolean provedClear() {
        return !occupied() && !justCleared();
    }

    boolean powered() {
        return !power.blackout();
    }

    void wheels(boolean present) {
        if (present != is(Relay.WHEELS)) {
            set(Relay.WHEELS, present);
            if (present && suffers(EquipmentFault.LossOfShunt.class) && !is(Relay.SHUNT_LOST)) {
                start(Delay.POOR_CONTACT, BEFORE_POOR_CONTACT);
            }
        }
    }

    /** Notes which end of a track the head of its train is at. */
    void headToward(Parity parity) {
        if (plan.kind() == Section.Kind.TRACK && occupied()) {
            set(Relay.HEAD_ODD, parity == Parity.ODD);
            set(Relay.HEAD_EVEN, parity == Parity.EVEN);
        }
    }

    @Override
    void update() {
        followDrift();
        followPoorContact();
        boolean reading = (is(Relay.WHEELS) && !is(Relay.SHUNT_LOST)) || failed();
        if (reading != occupied()) {
            set(Relay.OCCUPIED, reading);
            if (reading) {
                stop(Delay.PROVING_CLEAR);
                station.routes().noteOccupied(this);
            } else {
                start(Delay.PROVING_CLEAR, PROVING_TIME);
            }
        }
        if (fired(Delay.PROVING_CLEAR)) {
            set(Relay.HEAD_ODD, false);
            set(Relay.HEAD_EVEN, false);
        }
    }

    private boolean failed() {
        return !powered()
                || suffers(EquipmentFault.FalseOccupancy.class)
                || suffers(EquipmentFault.ShortedJoint.class)
                || wear() >= 1;
    }

    /** Contact is lost only under wheels that have been detected, and is regained before it can be lost again. */
    private void followPoorContact() {
        Optional<EquipmentFault.LossOfShunt> loss = fault(EquipmentFault.LossOfShunt.class);
        if (is(Relay.SHUNT_LOST)) {
            if (loss.isEmpty() || expired(Delay.POOR_CONTACT)) {
                loss.ifPresent(this::repair);
                stop(Delay.POOR_CONTACT);
                set(Relay.SHUNT_LOST, false);
            }
        } else if (loss.isPresent()
                && is(Relay.WHEELS)
                && occupied()
                && (!started(Delay.POOR_CONTACT) || expired(Delay.POOR_CONTACT))) {
            set(Relay.SHUNT_LOST, true);
            start(Delay.POOR_CONTACT, loss.get().lasting());
        }
    }

    @Override
    Check obey(CommandType command) {
        return switch (command) {
            case TRACK_PROTECT -> protect();
            case TRACK_UNPROTECT -> obeyBySetting(Relay.PROTECTED, false);
            case ARTIFICIAL_RELEASE ->
                station.routes()
                        .locking(id())
                        .map(route -> route.releaseArtificially(this))
                        .orElseGet(Check::inapplicable);
            default -> Check.inapplicable();
        };
    }

    private Check protect() {
        if (plan.kind() != Section.Kind.TRACK && plan.kind() != Section.Kind.SIDING) {
            return Check.inapplicable();
        }
        return equipment
                .check()
                .require(
                        Condition.NO_ROUTE_ONTO_PROTECTED_TRACK,
                        !station.routes().onto(id()))
                .ifPassed(() -> set(Relay.PROTECTED, true));
    }

    @Override
    Indication indication() {
        Set<Flag> flags = flags();
        station.routes().locking(id()).ifPresent(route -> flags.add(route.flag()));
        flag(flags, Flag.RELEASING, started(Delay.ARTIFICIAL_RELEASE));
        return new Indication.OfSection(id(), occupied() ? Occupancy.OCCUPIED : Occupancy.CLEAR, flags);
    }

    @Override
    List<Measurement> measurements() {
        double volts = powered() ? SOUND_VOLTS - (SOUND_VOLTS - DROP_VOLTS) * wear() : 0;
        return List.of(new Measurement(id(), Measurement.Quantity.RELAY_VOLTAGE, volts));
    }
}

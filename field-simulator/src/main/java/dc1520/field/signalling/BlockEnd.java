package dc1520.field.signalling;

import dc1520.railway.id.LineEndId;
import dc1520.railway.id.Parity;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.line.LineEnd;
import dc1520.railway.order.CommandType;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** A station's end of a line track: what the two kinds of block have in common. */
abstract sealed class BlockEnd extends Device permits AutomaticEnd, SemiAutomaticEnd {
    final OpenLine line;

    private final LineEnd plan;
    private final Stretch firstStretch;

    BlockEnd(Interlocking station, LineEnd plan, OpenLine line) {
        super(station);
        this.plan = plan;
        this.line = line;
        this.firstStretch = line.stretch(plan.departing(), plan.outward().section());
    }

    static BlockEnd of(Interlocking station, LineEnd plan) {
        OpenLine line = station.equipment().openLine(plan.id()).orElseThrow();
        BlockEnd end =
                line.automatic() ? new AutomaticEnd(station, plan, line) : new SemiAutomaticEnd(station, plan, line);
        line.connect(end);
        return end;
    }

    abstract LineDirection direction();

    /** Whether the station beyond the edge of the line may send a train here, once it has asked. */
    abstract boolean admitFromBeyond();

    /** Carries out an order that belongs to one kind of block. */
    abstract Check workBlock(CommandType command);

    /** Adds the conditions under which the block lets a train leave here. */
    void checkDeparture(Check check) {
        check.require(Condition.KEY_STAFF_IN_PLACE, !suffers(EquipmentFault.KeyStaffOut.class));
    }

    /** The tail of a train from the line has passed the first section behind the entry signal. */
    void noteTrainReceived() {}

    @Override
    final LineEndId id() {
        return plan.id();
    }

    @Override
    final boolean seenFromTheLine() {
        return true;
    }

    final Parity departing() {
        return plan.departing();
    }

    final Stretch firstStretch() {
        return firstStretch;
    }

    final Optional<BlockEnd> far() {
        return line.ends().stream().filter(end -> end != this).findFirst();
    }

    final boolean departureSet() {
        return anyDeparture(route -> true);
    }

    final boolean anyDeparture(Predicate<RouteSetting> test) {
        return station.routes()
                .any(route -> route.way().exit().orElse(null) == this
                        && route.passage().holdsAny()
                        && test.test(route));
    }

    final boolean departurePermitted() {
        return is(Relay.DEPARTURE_PERMITTED)
                || !line.plan().single()
                || equipment.post(id().station()).mode() != ControlMode.AUTONOMOUS;
    }

    @Override
    final Check obey(CommandType command) {
        return switch (command) {
            case DEPARTURE_PERMIT -> obeyBySetting(Relay.DEPARTURE_PERMITTED, true);
            case DEPARTURE_FORBID -> obeyBySetting(Relay.DEPARTURE_PERMITTED, false);
            default -> workBlock(command);
        };
    }

    Set<Flag> blockFlags() {
        Set<Flag> flags = flags();
        flag(flags, Flag.LINE_BUSY, !TrackCircuit.allReadClear(line.blocks()) || line.departureSet());
        flag(flags, Flag.KEY_STAFF_OUT, suffers(EquipmentFault.KeyStaffOut.class));
        flag(flags, Flag.FAULT, line.anyEndSuffers(EquipmentFault.LineCircuitFault.class));
        return flags;
    }

    @Override
    final Indication indication() {
        return new Indication.OfLineEnd(id(), direction(), blockFlags());
    }
}

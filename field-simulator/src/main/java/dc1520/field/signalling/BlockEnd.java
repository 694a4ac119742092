package dc1520.field.signalling;

import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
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
abstract sealed class BlockEnd extends SignallingDevice permits AutomaticBlockEnd, SemiAutomaticBlockEnd {
    final OpenLine line;

    private final LineEnd plan;
    private final ProtectedBlocks firstBlocks;

    BlockEnd(Interlocking station, LineEnd plan, OpenLine line) {
        super(station);
        this.plan = plan;
        this.line = line;
        this.firstBlocks = line.protectedBlocks(plan.outward());
    }

    static BlockEnd of(Interlocking station, LineEnd plan) {
        OpenLine line = station.equipment().openLine(plan.id()).orElseThrow();
        BlockEnd end = line.automatic()
                ? new AutomaticBlockEnd(station, plan, line)
                : new SemiAutomaticBlockEnd(station, plan, line);
        line.connect(end);
        return end;
    }

    abstract LineDirection direction();

    /** Whether the station beyond the edge of the line may send a train here, once it has asked. */
    abstract boolean admitFromBeyond();

    /** Carries out an order that belongs to one kind of block. */
    abstract ConditionCheck workBlock(CommandType command);

    /** Adds the conditions under which the block lets a train leave here. */
    void checkDeparture(ConditionCheck check) {
        check.require(Condition.KEY_STAFF_IN_PLACE, !hasFault(EquipmentFault.KeyStaffOut.class))
                .require(Condition.SIDINGS_LOCKED, RouteDevices.all(line.sidings(), SidingLock::locked));
    }

    /** The tail of a train from the line has passed the first section behind the entry signal. */
    void noteTrainReceived() {}

    @Override
    final LineEndId id() {
        return plan.id();
    }

    @Override
    final boolean affectsNeighbours() {
        return true;
    }

    final Direction outbound() {
        return plan.outbound();
    }

    final ProtectedBlocks firstBlocks() {
        return firstBlocks;
    }

    final Optional<BlockEnd> far() {
        return line.ends().stream().filter(end -> end != this).findFirst();
    }

    final boolean departureSet() {
        return anyDeparture(route -> true);
    }

    final boolean anyDeparture(Predicate<RouteSetting> test) {
        return station.routes()
                .any(route -> route.devices().exit().orElse(null) == this
                        && route.locking().holdsAny()
                        && test.test(route));
    }

    final boolean departurePermitted() {
        return is(DeviceRelay.DEPARTURE_PERMITTED)
                || !line.plan().single()
                || equipment.controls(id().station()).mode() != ControlMode.AUTONOMOUS;
    }

    @Override
    final ConditionCheck obey(CommandType command) {
        return switch (command) {
            case DEPARTURE_PERMIT -> obeyBySetting(DeviceRelay.DEPARTURE_PERMITTED, true);
            case DEPARTURE_FORBID -> obeyBySetting(DeviceRelay.DEPARTURE_PERMITTED, false);
            default -> workBlock(command);
        };
    }

    Set<Flag> blockFlags() {
        Set<Flag> flags = flags();
        flag(flags, Flag.LINE_BUSY, !TrackCircuit.allReadClear(line.blocks()) || line.departureSet());
        flag(flags, Flag.KEY_STAFF_OUT, hasFault(EquipmentFault.KeyStaffOut.class));
        flag(flags, Flag.FAULT, line.anyEndHasFault(EquipmentFault.LineCircuitFault.class));
        return flags;
    }

    @Override
    final Indication indication() {
        return new Indication.OfLineEnd(id(), direction(), blockFlags());
    }
}

package dc1520.field.signalling;

import dc1520.railway.id.CrossingId;
import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.line.Crossing;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Signal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One track between stations: its blocks, and the ends that work it. A track that runs off the edge has one end. */
final class OpenLine {
    private final Equipment equipment;
    private final LineTrack plan;
    private final List<TrackCircuit> blocks;
    private final List<BlockEnd> ends = new ArrayList<>();

    OpenLine(Equipment equipment, LineTrack plan) {
        this.equipment = equipment;
        this.plan = plan;
        this.blocks = equipment.circuits(plan.blocks());
    }

    void connect(BlockEnd end) {
        ends.add(end);
    }

    LineTrack plan() {
        return plan;
    }

    List<TrackCircuit> blocks() {
        return blocks;
    }

    List<BlockEnd> ends() {
        return ends;
    }

    boolean automatic() {
        return plan.block() == LineTrack.Block.AUTOMATIC;
    }

    boolean setFor(Direction direction) {
        for (BlockEnd end : ends) {
            if (end.direction() != (end.outbound() == direction ? LineDirection.DEPARTURE : LineDirection.RECEPTION)) {
                return false;
            }
        }
        return true;
    }

    boolean departureSet() {
        return !RouteDevices.all(ends, end -> !end.departureSet());
    }

    boolean anyEndHasFault(Class<? extends EquipmentFault> kind) {
        return !RouteDevices.all(ends, end -> !end.hasFault(kind));
    }

    /** The blocks from this one up to the next signal that can hold a train of this direction. */
    ProtectedBlocks protectedBlocks(Direction direction, SectionId first) {
        List<SectionId> ahead = plan.blocksFor(direction);
        int from = ahead.indexOf(first);
        int to = from + 1;
        while (to < ahead.size() && signalBefore(ahead.get(to), direction).isEmpty()) {
            to++;
        }
        Optional<SignalId> next = to < ahead.size()
                ? signalBefore(ahead.get(to), direction)
                : plan.finish(direction)
                        .flatMap(end -> equipment.line().end(end).entry());
        List<SectionId> sections = ahead.subList(from, to);
        List<CrossingId> crossings = Stream.concat(plan.low().stream(), plan.high().stream())
                .flatMap(end -> equipment.line().station(end.station()).crossings().stream())
                .filter(crossing -> !Collections.disjoint(crossing.sections(), sections))
                .map(Crossing::id)
                .toList();
        return new ProtectedBlocks(
                equipment,
                this,
                equipment.circuits(sections),
                crossings,
                next,
                plan.finish(direction).isEmpty());
    }

    private Optional<SignalId> signalBefore(SectionId block, Direction direction) {
        return plan.signals().stream()
                .map(equipment.line()::signal)
                .filter(signal -> automatic()
                        && signal.direction() == direction
                        && signal.beyond().section().equals(block))
                .map(Signal::id)
                .findFirst();
    }
}

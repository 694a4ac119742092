package dc1520.field.signalling;

import dc1520.railway.id.CrossingId;
import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.line.Crossing;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineSection;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Signal;
import dc1520.railway.track.Heading;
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
    private final LineSection section;
    private final List<SidingLock> sidings;
    private final List<BlockEnd> ends = new ArrayList<>();

    OpenLine(Equipment equipment, LineTrack plan) {
        this.equipment = equipment;
        this.plan = plan;
        this.section = equipment.line().network().sectionOf(plan);
        this.sidings = section.sidings().stream()
                .map(siding -> new SidingLock(equipment, siding))
                .toList();
        this.blocks = equipment.circuits(plan.blocks());
    }

    void connect(BlockEnd end) {
        ends.add(end);
    }

    LineTrack plan() {
        return plan;
    }

    LineSection section() {
        return section;
    }

    /** Those of the whole line section, whichever track they leave. */
    List<SidingLock> sidings() {
        return sidings;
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

    /** The circuits from a signal or a line end up to the next signal that can hold a train. */
    ProtectedBlocks protectedBlocks(Heading first) {
        Line line = equipment.line();
        List<List<SectionId>> ahead = line.network().blocksFrom(first);
        List<SectionId> sections = ahead.get(0);
        Optional<SignalId> next = ahead.size() > 1
                ? plan.signals().stream()
                        .map(line::signal)
                        .filter(signal -> signal.direction() == first.direction()
                                && ahead.get(1).contains(signal.beyond().section()))
                        .map(Signal::id)
                        .findFirst()
                : plan.finish(first.direction()).flatMap(end -> line.end(end).entry());
        List<CrossingId> crossings = Stream.concat(plan.low().stream(), plan.high().stream())
                .flatMap(end -> line.station(end.station()).crossings().stream())
                .filter(crossing -> !Collections.disjoint(crossing.sections(), sections))
                .map(Crossing::id)
                .toList();
        return new ProtectedBlocks(
                equipment,
                this,
                equipment.circuits(sections),
                crossings,
                next,
                plan.finish(first.direction()).isEmpty());
    }
}

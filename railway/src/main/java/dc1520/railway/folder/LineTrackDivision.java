package dc1520.railway.folder;

import dc1520.railway.id.Direction;
import dc1520.railway.line.LineTrack;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.yaml.Yaml;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Works out where a line track begins and ends, and where its block signals and the joints between its circuits stand.
 * Every place is an offset along its section. There is a joint at each signal and at each end of a listed circuit.
 */
final class LineTrackDivision {
    private static final double USUAL_BLOCK_LENGTH = 2000;
    private static final double SHORTEST_BLOCK = 100;
    private static final double SHORTEST_CIRCUIT = 20;
    private static final int EDGE_BLOCKS = 2;

    private final LineSectionEntry section;
    private final double blockLength;
    private final List<Stretch> circuits;
    private final List<BlockSignalEntry> signals = new ArrayList<>();
    /** Each with the place in the file that asks for it. The track's two ends are among them. */
    private final NavigableMap<Double, Place> joints = new TreeMap<>();

    /**
     * @param low where the track leaves its first station, unless it comes from outside the described line
     * @param high where it comes to its second
     */
    LineTrackDivision(LineSectionEntry section, String track, Optional<Double> low, Optional<Double> high) {
        this.section = section;
        this.blockLength = section.settings().number("blockLength", USUAL_BLOCK_LENGTH);
        this.circuits = Stretch.read(section, "circuits", track);
        if (BlockSignalEntry.listed(section.settings())) {
            signals.addAll(BlockSignalEntry.read(section, track));
            double start = low.orElseGet(() -> edge(high.orElseThrow(), -1));
            span(start, high.orElseGet(() -> edge(start, 1)));
        } else {
            cutEqually(track, low, high);
        }
        signals.forEach(this::addSignalJoint);
        circuits.forEach(circuit -> addCircuitJoints(circuit, track));
        checkLengths();
    }

    double start() {
        return joints.firstKey();
    }

    double finish() {
        return joints.lastKey();
    }

    /** Rising, from the start of the track to its finish. */
    List<Double> joints() {
        return List.copyOf(joints.keySet());
    }

    /** The entry that describes the circuit at an offset, if the section lists one there. */
    Optional<Yaml> circuitAt(double offset) {
        return Stretch.at(circuits, offset).map(Stretch::entry);
    }

    /** Those that face one direction, from the last that its trains meet back to the first. */
    List<BlockSignalEntry> signals(Direction direction) {
        return signals.stream()
                .filter(signal -> signal.direction() == direction)
                .sorted(Comparator.comparingDouble(
                        signal -> direction == Direction.ODD ? -signal.offset() : signal.offset()))
                .toList();
    }

    /** @throws BadInput unless the offset lies strictly between the track's ends */
    void requireInside(double offset, Place place, String what) {
        if (offset <= start() || offset >= finish()) {
            throw new BadInput(
                    place,
                    what + " at km " + km(offset) + " is not on the open line; the line track of " + section.title()
                            + " runs from km " + km(start()) + " to km " + km(finish()));
        }
    }

    /**
     * Outside the described line a track ends with its outermost listed circuit, or else a block beyond its outermost
     * signal.
     *
     * @param outward 1 if offsets rise away from the station, and otherwise -1
     */
    private double edge(double station, int outward) {
        double signal = signals.stream().map(entry -> outward * entry.offset()).reduce(outward * station, Math::max);
        double circuit = circuits.stream()
                .flatMap(Stretch::ends)
                .map(end -> outward * end)
                .reduce(signal, Math::max);
        boolean open = circuits.stream().anyMatch(entry -> Double.isInfinite(outward > 0 ? entry.to() : entry.from()));
        return outward * (circuit > signal && !open ? circuit : circuit + blockLength);
    }

    private void cutEqually(String track, Optional<Double> low, Optional<Double> high) {
        Yaml settings = section.settings();
        double beyondEdge = blockLength * settings.number("blocks", EDGE_BLOCKS);
        double start = low.orElseGet(() -> high.orElseThrow() - beyondEdge);
        double length = high.orElse(start + beyondEdge) - start;
        span(start, high.isPresent() ? start + length : wholeMetres(start + length));
        boolean automatic = section.block() == LineTrack.Block.AUTOMATIC;
        int count = automatic ? (int) settings.number("blocks", Math.max(1, Math.rint(length / blockLength))) : 1;
        if (length / count < SHORTEST_BLOCK) {
            throw new BadInput(section.place(), count + " blocks do not fit into " + Math.round(length) + " m");
        }
        for (int i = 1; i < count; i++) {
            signals.addAll(
                    BlockSignalEntry.eachWay(section, track, wholeMetres(start + length * i / count), section.place()));
        }
    }

    private void span(double start, double finish) {
        if (finish - start < SHORTEST_BLOCK) {
            throw new BadInput(
                    section.place(),
                    "the stations of " + section.title() + " need " + Math.round(SHORTEST_BLOCK - (finish - start))
                            + " m more between them; move one, or lower 'trackLength' or 'pointSpacing'");
        }
        joints.put(start, section.place());
        joints.put(finish, section.place());
    }

    /** The offset at which the kilometre nearest to this one is a whole number of metres. */
    private double wholeMetres(double offset) {
        double origin = section.kilometres().counts().get(0).first();
        return Math.rint(origin + offset) - origin;
    }

    private void addSignalJoint(BlockSignalEntry signal) {
        requireInside(signal.offset(), signal.place(), "a block signal");
        joints.put(signal.offset(), signal.place());
    }

    private void addCircuitJoints(Stretch circuit, String track) {
        if (circuit.entry().has("name") && section.tracksOf(circuit.entry()).size() > 1) {
            throw new BadInput(circuit.place(), "say with 'track' which track this named circuit is on");
        }
        double from = Double.isFinite(circuit.from()) ? circuit.from() : start();
        double to = Double.isFinite(circuit.to()) ? circuit.to() : finish();
        if (from != start()) {
            requireInside(from, circuit.place(), "the start of this circuit");
        }
        if (to != finish()) {
            requireInside(to, circuit.place(), "the end of this circuit");
        }
        joints.subMap(from, false, to, false).keySet().stream().findFirst().ifPresent(inside -> {
            throw new BadInput(
                    circuit.place(),
                    "a block signal of track " + track + " stands at km " + km(inside)
                            + ", inside this circuit; a circuit ends at every signal");
        });
        joints.put(from, circuit.place());
        joints.put(to, circuit.place());
    }

    private void checkLengths() {
        for (Direction direction : Direction.values()) {
            List<BlockSignalEntry> row = signals(direction);
            for (int i = 1; i < row.size(); i++) {
                requireApart(
                        row.get(i - 1).offset(),
                        row.get(i).offset(),
                        SHORTEST_BLOCK,
                        "block",
                        row.get(i).place());
            }
        }
        joints.headMap(finish()).forEach((joint, place) -> {
            Map.Entry<Double, Place> next = joints.higherEntry(joint);
            requireApart(
                    joint,
                    next.getKey(),
                    SHORTEST_CIRCUIT,
                    "circuit",
                    next.getKey() < finish() ? next.getValue() : place);
        });
    }

    private void requireApart(double one, double other, double least, String what, Place place) {
        if (Math.abs(other - one) < least) {
            throw new BadInput(
                    place,
                    "the " + what + " from km " + km(Math.min(one, other)) + " to km " + km(Math.max(one, other))
                            + " would be shorter than " + Math.round(least) + " m");
        }
    }

    private String km(double offset) {
        return SectionKilometres.shown(section.kilometres().at(offset));
    }
}

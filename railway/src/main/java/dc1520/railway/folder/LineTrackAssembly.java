package dc1520.railway.folder;

import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.line.LineEnd;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Section;
import dc1520.railway.line.Side;
import dc1520.railway.line.Signal;
import dc1520.railway.problem.BadInput;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Node;
import dc1520.railway.track.Piece;
import dc1520.railway.yaml.Yaml;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lays one line track between two ports: its blocks, its block signals, and the line end and entry signal at each
 * station. Each object goes to the nearer station and carries the name of that station's end, so that the second block
 * out from Н is Н2П and block signal 3 on that track is 3Н.
 */
final class LineTrackAssembly {
    private static final double USUAL_BLOCK_LENGTH = 2000;
    private static final double SHORTEST_TRACK = 100;
    private static final int EDGE_BLOCKS = 2;

    /** A station and its port on this track. */
    record End(StationDraft station, StationDraft.Port port, Side side) {
        int node() {
            return port.inward().behind();
        }

        /** Metres from the station's axis out to the port. */
        double fromAxis() {
            return side == Side.RIGHT ? port.spot().at() : -port.spot().at();
        }

        LineEndId id() {
            return new LineEndId(station.id(), port.end().name());
        }
    }

    private final LineSectionEntry section;
    private final String name;
    private final Optional<End> low;
    private final Optional<End> high;
    private final GraphDraft graph;
    private final FolderFindings findings;
    private final List<Piece> blocks = new ArrayList<>();

    /** The offset of each block's start, and of the last one's end. */
    private final List<Double> joints = new ArrayList<>();

    private final List<SignalId> signals = new ArrayList<>();

    LineTrackAssembly(
            LineSectionEntry section,
            String name,
            Optional<End> low,
            Optional<End> high,
            GraphDraft graph,
            FolderFindings findings) {
        this.section = section;
        this.name = name;
        this.low = low;
        this.high = high;
        this.graph = graph;
        this.findings = findings;
    }

    /** The offset along the section at which the track begins, once it is laid. */
    double start() {
        return joints.get(0);
    }

    double finish() {
        return joints.get(blocks.size());
    }

    Optional<SectionId> sectionAt(double offset) {
        return IntStream.range(0, blocks.size())
                .filter(i -> joints.get(i) <= offset && offset < joints.get(i + 1))
                .mapToObj(i -> blocks.get(i).section())
                .findFirst();
    }

    LineTrack lay() {
        Yaml settings = section.settings();
        double blockLength = settings.number("blockLength", USUAL_BLOCK_LENGTH);
        double beyondEdge = blockLength * settings.number("blocks", EDGE_BLOCKS);
        double start = low.map(this::offset).orElseGet(() -> offset(high.orElseThrow()) - beyondEdge);
        double length = high.map(this::offset).orElse(start + beyondEdge) - start;
        if (length < SHORTEST_TRACK) {
            throw new BadInput(
                    section.place(),
                    "the stations of " + section.title() + " need " + Math.round(SHORTEST_TRACK - length)
                            + " m more between them; move one, or lower 'trackLength' or 'pointSpacing'");
        }
        boolean automatic = section.block() == LineTrack.Block.AUTOMATIC;
        int count = automatic ? (int) settings.number("blocks", Math.max(1, Math.rint(length / blockLength))) : 1;
        if (length / count < SHORTEST_TRACK) {
            throw new BadInput(section.place(), count + " blocks do not fit into " + Math.round(length) + " m");
        }
        layBlocks(start, length, count);
        Stream.of(Direction.values()).filter(this::carries).forEach(this::addBlockSignals);
        low.ifPresent(end -> addEnd(end, new Heading(blocks.get(0), Direction.ODD)));
        high.ifPresent(end -> addEnd(end, new Heading(blocks.get(count - 1), Direction.EVEN)));
        return new LineTrack(
                name,
                low.map(End::id),
                high.map(End::id),
                section.block(),
                blocks.stream().map(Piece::section).toList(),
                List.copyOf(signals),
                section.rightWay(name),
                section.reversible(name),
                section.id());
    }

    private void layBlocks(double start, double length, int count) {
        int from = low.map(End::node).orElseGet(() -> boundary(start, true));
        joints.add(start);
        for (int i = 1; i <= count; i++) {
            double finish = i == count && high.isPresent() ? start + length : wholeMetres(start + length * i / count);
            int to = i < count ? boundary(finish, false) : high.map(End::node).orElseGet(() -> boundary(finish, true));
            End owner = nearer((joints.get(i - 1) + finish) / 2);
            int outward = low.equals(Optional.of(owner)) ? i : count + 1 - i;
            SectionId id = new SectionId(owner.station().id(), owner.id().name() + outward + "П");
            findings.define(id, section.place());
            Piece block = graph.piece(from, to, finish - joints.get(i - 1), id, section.speed());
            boolean coded = section.block() == LineTrack.Block.AUTOMATIC;
            owner.station().sections.add(new Section(id, Section.Kind.BLOCK, block.length(), coded));
            blocks.add(block);
            joints.add(finish);
            from = to;
        }
    }

    /** The offset at which the kilometre nearest to this one is a whole number of metres. */
    private double wholeMetres(double offset) {
        double origin = section.kilometres().counts().get(0).first();
        return Math.rint(origin + offset) - origin;
    }

    private int boundary(double offset, boolean edge) {
        End owner = nearer(offset);
        double ordinate = section.kilometres().at(offset);
        return graph.node(
                owner.station().id(),
                (edge ? "edge at " : "block joint at ") + Math.round(ordinate),
                ordinate,
                owner.port().spot().row(),
                edge ? pieces -> new Node.Edge(pieces.get(0)) : GraphDraft::plain);
    }

    /** Counted against the trains, from the signal before the entry signal: 1, 3, 5 for odd and 2, 4, 6 for even. */
    private void addBlockSignals(Direction direction) {
        for (int before = 0; before < blocks.size() - 1; before++) {
            Heading beyond = new Heading(
                    blocks.get(direction == Direction.ODD ? blocks.size() - 1 - before : before), direction);
            End owner = nearer(joints.get(direction == Direction.ODD ? blocks.size() - 1 - before : before + 1));
            int number = 2 * before + (direction == Direction.ODD ? 1 : 2);
            SignalId id = new SignalId(owner.station().id(), number + owner.id().name());
            findings.define(id, section.place());
            owner.station().signals.add(new Signal(id, Signal.Kind.BLOCK, beyond, false, false));
            signals.add(id);
        }
    }

    private void addEnd(End end, Heading outward) {
        Direction arriving = outward.direction().opposite();
        Optional<SignalId> entry = Optional.of(
                        new SignalId(end.station().id(), end.id().name()))
                .filter(id -> carries(arriving)
                        && findings.define(id, end.port().spot().place()));
        Signal.Kind kind = wrongFor(arriving) ? Signal.Kind.WRONG_TRACK_ENTRY : Signal.Kind.ENTRY;
        entry.ifPresent(
                id -> end.station().signals.add(new Signal(id, kind, end.port().inward(), false, true)));
        end.station().ends.add(new LineEnd(end.id(), outward, entry, end.side()));
    }

    private boolean carries(Direction direction) {
        return section.reversible(name) || !wrongFor(direction);
    }

    private boolean wrongFor(Direction direction) {
        return section.rightWay(name).equals(Optional.of(direction.opposite()));
    }

    End nearer(double offset) {
        return Stream.concat(low.stream(), high.stream())
                .min(Comparator.comparing(end -> Math.abs(offset(end) - offset)))
                .orElseThrow();
    }

    private double offset(End end) {
        return low.equals(Optional.of(end))
                ? end.fromAxis()
                : section.kilometres().length() - end.fromAxis();
    }
}

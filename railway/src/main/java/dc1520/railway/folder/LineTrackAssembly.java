package dc1520.railway.folder;

import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.ObjectKind;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.line.LineEnd;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Section;
import dc1520.railway.line.Side;
import dc1520.railway.line.Signal;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Node;
import dc1520.railway.track.Piece;
import dc1520.railway.yaml.Yaml;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Lays one line track between two ports: its circuits, its block signals, and the line end and entry signal at each
 * station. Each object goes to the nearer station. Unless the file names it, it carries the name of that station's end, so that the second circuit
 * out from Н is Н2П and block signal 3 on that track is 3Н.
 */
final class LineTrackAssembly {
    private static final String EDGE = "edge";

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
    private final LineTrackDivision division;
    private final List<Stretch> speeds;
    /** By the offset at which each begins. */
    private final NavigableMap<Double, Piece> pieces = new TreeMap<>();

    private final Set<String> givenNames = new HashSet<>();
    private final List<SignalId> signals = new ArrayList<>();

    /** @throws BadInput if the track cannot be divided as its section says */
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
        this.division = new LineTrackDivision(section, name, low.map(this::offset), high.map(this::offset));
        this.speeds = Stretch.read(section, "speeds", name);
    }

    /** The offset along the section at which the track begins. */
    double start() {
        return division.start();
    }

    double finish() {
        return division.finish();
    }

    LineTrackDivision division() {
        return division;
    }

    /** The circuit at an offset, once the track is laid. */
    Optional<SectionId> sectionAt(double offset) {
        return Optional.ofNullable(pieces.floorEntry(offset))
                .filter(entry -> offset < finish())
                .map(entry -> entry.getValue().section());
    }

    /** The station that reports one of the track's circuits. */
    StationDraft ownerOf(SectionId circuit) {
        return Stream.concat(low.stream(), high.stream())
                .map(End::station)
                .filter(station -> station.id().equals(circuit.station()))
                .findFirst()
                .orElseThrow();
    }

    LineTrack lay() {
        layCircuits();
        Stream.of(Direction.values()).forEach(this::addBlockSignals);
        low.ifPresent(end -> addEnd(end, beyond(start(), Direction.ODD)));
        high.ifPresent(end -> addEnd(end, beyond(finish(), Direction.EVEN)));
        return new LineTrack(
                name,
                low.map(End::id),
                high.map(End::id),
                section.block(),
                pieces.values().stream().map(Piece::section).distinct().toList(),
                List.copyOf(signals),
                section.rightWay(name),
                section.reversible(name),
                section.id());
    }

    private void layCircuits() {
        List<Double> joints = division.joints();
        int count = joints.size() - 1;
        int node = low.map(End::node).orElseGet(() -> boundary(start(), EDGE));
        for (int i = 1; i <= count; i++) {
            double from = joints.get(i - 1);
            double to = joints.get(i);
            End owner = nearer((from + to) / 2);
            int outward = low.equals(Optional.of(owner)) ? i : count + 1 - i;
            Optional<Yaml> entry = division.circuitAt(from);
            Place place = entry.map(Yaml::place).orElse(section.place());
            SectionId id = entry.flatMap(given -> given.find("name"))
                    .map(given -> (SectionId) named(ObjectKind.SECTION, given.text(), owner, place))
                    .orElseGet(
                            () -> new SectionId(owner.station().id(), owner.id().name() + outward + "П"));
            findings.define(id, place);
            node = layPieces(id, node, from, to);
            boolean counted = section.counted(entry);
            boolean coded = section.block() == LineTrack.Block.AUTOMATIC && !counted;
            owner.station().sections.add(new Section(id, Section.Kind.BLOCK, to - from, coded, counted));
        }
    }

    /** Lays a circuit's rails from a node, with a piece for each speed, and gives the node at its other end. */
    private int layPieces(SectionId circuit, int first, double from, double to) {
        List<Double> ends = Stream.concat(
                        speeds.stream()
                                .flatMap(Stretch::ends)
                                .filter(end -> from < end && end < to)
                                .distinct(),
                        Stream.of(to))
                .toList();
        int node = first;
        double start = from;
        for (double end : ends) {
            int next = end < finish()
                    ? boundary(end, end < to ? "speed change" : "block joint")
                    : high.map(End::node).orElseGet(() -> boundary(end, EDGE));
            int speed = Stretch.at(speeds, start)
                    .map(stretch -> (int) stretch.entry().get("speed").number())
                    .orElse(section.speed());
            pieces.put(start, graph.piece(node, next, end - start, circuit, speed));
            node = next;
            start = end;
        }
        return node;
    }

    /** Real names repeat from one section to the next, so one that the station has already gains the name of its end. */
    private ObjectId named(ObjectKind kind, String given, End owner, Place place) {
        String title = kind.word() + " " + given;
        boolean repeated = !givenNames.add(title);
        if (repeated) {
            findings.error(place, "track " + name + " of " + section.title() + " already has a " + title);
        }
        ObjectId plain = kind.at(owner.station().id(), given);
        if (!findings.defined(plain)) {
            return plain;
        }
        ObjectId distinct = kind.at(owner.station().id(), given + owner.id().name());
        if (!repeated) {
            findings.warning(
                    place,
                    "station " + owner.station().id() + " reports another " + title + " (" + findings.placeOf(plain)
                            + "), so this one is called " + distinct.name());
        }
        return distinct;
    }

    /** The piece that a train enters at a joint. */
    private Heading beyond(double joint, Direction direction) {
        return new Heading(
                (direction == Direction.ODD ? pieces.floorEntry(joint) : pieces.lowerEntry(joint)).getValue(),
                direction);
    }

    private int boundary(double offset, String what) {
        boolean edge = what.equals(EDGE);
        End owner = nearer(offset);
        double ordinate = section.kilometres().at(offset);
        return graph.node(
                owner.station().id(),
                what + " at " + Math.round(ordinate),
                ordinate,
                owner.port().spot().row(),
                edge ? met -> new Node.Edge(met.get(0)) : GraphDraft::plain);
    }

    /** Without a name they count back from the entry signal: 1, 3, 5 for odd trains and 2, 4, 6 for even. */
    private void addBlockSignals(Direction direction) {
        int number = direction == Direction.ODD ? 1 : 2;
        for (BlockSignalEntry entry : division.signals(direction)) {
            End owner = nearer(entry.offset());
            SignalId id = entry.name().isPresent()
                    ? (SignalId) named(ObjectKind.SIGNAL, entry.name().get(), owner, entry.place())
                    : new SignalId(owner.station().id(), number + owner.id().name());
            findings.define(id, entry.place());
            owner.station()
                    .signals
                    .add(new Signal(id, Signal.Kind.BLOCK, beyond(entry.offset(), direction), false, false));
            signals.add(id);
            number += 2;
        }
    }

    private void addEnd(End end, Heading outward) {
        Direction arriving = outward.direction().opposite();
        Optional<SignalId> entry = Optional.of(
                        new SignalId(end.station().id(), end.id().name()))
                .filter(id -> section.carries(name, arriving)
                        && findings.define(id, end.port().spot().place()));
        Signal.Kind kind = section.wrongFor(name, arriving) ? Signal.Kind.WRONG_TRACK_ENTRY : Signal.Kind.ENTRY;
        entry.ifPresent(
                id -> end.station().signals.add(new Signal(id, kind, end.port().inward(), false, true)));
        end.station().ends.add(new LineEnd(end.id(), outward, entry, end.side()));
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

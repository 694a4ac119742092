package dc1520.railway.folder;

import dc1520.railway.id.LineEndId;
import dc1520.railway.id.Parity;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.line.LineEnd;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Section;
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
    record Side(StationDraft station, StationDraft.Port port) {
        int node() {
            return port.inward().behind();
        }

        LineEndId end() {
            return new LineEndId(station.id(), port.end().name());
        }
    }

    private final LineSectionEntry section;
    private final String name;
    private final Optional<Side> low;
    private final Optional<Side> high;
    private final GraphDraft graph;
    private final FolderFindings findings;
    private final List<Piece> blocks = new ArrayList<>();
    private final List<SignalId> signals = new ArrayList<>();

    LineTrackAssembly(
            LineSectionEntry section,
            String name,
            Optional<Side> low,
            Optional<Side> high,
            GraphDraft graph,
            FolderFindings findings) {
        this.section = section;
        this.name = name;
        this.low = low;
        this.high = high;
        this.graph = graph;
        this.findings = findings;
    }

    List<Piece> blocks() {
        return blocks;
    }

    LineTrack lay() {
        Yaml settings = section.settings();
        double blockLength = settings.number("blockLength", USUAL_BLOCK_LENGTH);
        double beyondEdge = blockLength * settings.number("blocks", EDGE_BLOCKS);
        double start = low.map(this::ordinate).orElseGet(() -> ordinate(high.orElseThrow()) - beyondEdge);
        double length = high.map(this::ordinate).orElse(start + beyondEdge) - start;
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
        Stream.of(Parity.values()).filter(this::carries).forEach(this::addBlockSignals);
        low.ifPresent(side -> addEnd(side, new Heading(blocks.get(0), Parity.ODD)));
        high.ifPresent(side -> addEnd(side, new Heading(blocks.get(count - 1), Parity.EVEN)));
        return new LineTrack(
                name,
                low.map(Side::end),
                high.map(Side::end),
                section.block(),
                blocks.stream().map(Piece::section).toList(),
                List.copyOf(signals),
                section.usual(name),
                section.reversible());
    }

    private void layBlocks(double start, double length, int count) {
        int from = low.map(Side::node).orElseGet(() -> boundary(start, true));
        for (int i = 1; i <= count; i++) {
            double finish = Math.rint(start + length * i / count);
            int to = i < count ? boundary(finish, false) : high.map(Side::node).orElseGet(() -> boundary(finish, true));
            Side owner = nearer((graph.ordinate(from) + finish) / 2);
            int outward = low.equals(Optional.of(owner)) ? i : count + 1 - i;
            SectionId id = new SectionId(owner.station().id(), owner.end().name() + outward + "П");
            findings.define(id, section.place());
            Piece block = graph.piece(from, to, id, section.speed());
            boolean coded = section.block() == LineTrack.Block.AUTOMATIC;
            owner.station().sections.add(new Section(id, Section.Kind.BLOCK, block.length(), coded));
            blocks.add(block);
            from = to;
        }
    }

    private int boundary(double ordinate, boolean edge) {
        Side owner = nearer(ordinate);
        return graph.node(
                owner.station().id(),
                (edge ? "edge at " : "block joint at ") + Math.round(ordinate),
                ordinate,
                owner.port().spot().row(),
                edge ? pieces -> new Node.Edge(pieces.get(0)) : GraphDraft::plain);
    }

    /** Counted against the trains, from the signal before the entry signal: 1, 3, 5 for odd and 2, 4, 6 for even. */
    private void addBlockSignals(Parity parity) {
        for (int before = 0; before < blocks.size() - 1; before++) {
            Heading beyond =
                    new Heading(blocks.get(parity == Parity.ODD ? blocks.size() - 1 - before : before), parity);
            Side owner = nearer(graph.ordinate(beyond.behind()));
            int number = 2 * before + (parity == Parity.ODD ? 1 : 2);
            SignalId id =
                    new SignalId(owner.station().id(), number + owner.end().name());
            findings.define(id, section.place());
            owner.station().signals.add(new Signal(id, Signal.Kind.BLOCK, beyond, false, false));
            signals.add(id);
        }
    }

    private void addEnd(Side side, Heading outward) {
        Parity arriving = outward.parity().opposite();
        Optional<SignalId> entry = Optional.of(
                        new SignalId(side.station().id(), side.end().name()))
                .filter(id -> carries(arriving)
                        && findings.define(id, side.port().spot().place()));
        Signal.Kind kind = wrongFor(arriving) ? Signal.Kind.WRONG_TRACK_ENTRY : Signal.Kind.ENTRY;
        entry.ifPresent(id ->
                side.station().signals.add(new Signal(id, kind, side.port().inward(), false, true)));
        side.station().ends.add(new LineEnd(side.end(), outward, entry));
    }

    private boolean carries(Parity parity) {
        return section.reversible() || !wrongFor(parity);
    }

    private boolean wrongFor(Parity parity) {
        return section.usual(name).equals(Optional.of(parity.opposite()));
    }

    Side nearer(double ordinate) {
        return Stream.concat(low.stream(), high.stream())
                .min(Comparator.comparing(side -> Math.abs(ordinate(side) - ordinate)))
                .orElseThrow();
    }

    private double ordinate(Side side) {
        return graph.ordinate(side.node());
    }
}

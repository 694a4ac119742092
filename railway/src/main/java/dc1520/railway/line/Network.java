package dc1520.railway.line;

import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.LineSectionId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Piece;
import dc1520.railway.track.TrackSpot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A line as a graph of stations and posts joined by line sections, and the distances along those sections. */
public final class Network {
    /** A piece of a section that has grades, and the offset at which it begins. */
    private record GradedPiece(LineSection section, double start) {}

    private final Line line;
    private final List<LineSection> sections;
    private final Map<LineSectionId, LineSection> byId = new HashMap<>();
    private final Map<StationId, List<DirectedSection>> leaving = new HashMap<>();
    private final Map<StationId, Halt> halts = new LinkedHashMap<>();
    private final Map<Piece, GradedPiece> graded = new HashMap<>();

    Network(Line line, List<LineSection> sections) {
        this.line = line;
        this.sections = List.copyOf(sections);
        for (LineSection section : sections) {
            byId.put(section.id(), section);
            section.halts().forEach(halt -> halts.put(halt.id(), halt));
            for (Direction direction : Direction.values()) {
                DirectedSection way = section.along(direction);
                way.from()
                        .ifPresent(station -> leaving.computeIfAbsent(station, first -> new ArrayList<>())
                                .add(way));
            }
        }
        leaving.replaceAll((station, ways) -> List.copyOf(ways));
        sections.stream().filter(section -> !section.grades().isEmpty()).forEach(this::indexGraded);
    }

    private void indexGraded(LineSection section) {
        for (LineTrack track : section.tracks()) {
            double start = startOf(track);
            for (Piece piece : piecesOf(track)) {
                graded.put(piece, new GradedPiece(section, start));
                start += piece.length();
            }
        }
    }

    /** In the order of the line file. */
    public List<LineSection> sections() {
        return sections;
    }

    public Optional<LineSection> find(LineSectionId id) {
        return Optional.ofNullable(byId.get(id));
    }

    public LineSection sectionOf(LineTrack track) {
        return find(track.section())
                .orElseThrow(() -> new NoSuchElementException("The line has no section " + track.section()));
    }

    public List<Halt> halts() {
        return List.copyOf(halts.values());
    }

    public Optional<Halt> halt(StationId id) {
        return Optional.ofNullable(halts.get(id));
    }

    /** The station, post or halt that has this id. */
    public Optional<Location> location(StationId id) {
        return line.has(id) ? Optional.of(line.station(id)) : Optional.ofNullable(halts.get(id));
    }

    /** Every section at a station, directed away from it. */
    public List<DirectedSection> leaving(StationId station) {
        return leaving.getOrDefault(station, List.of());
    }

    /** The sections that join two neighbours, directed from the first to the second. */
    public List<DirectedSection> between(StationId from, StationId to) {
        return leaving(from).stream()
                .filter(way -> way.to().filter(to::equals).isPresent())
                .toList();
    }

    /** The section with this id that joins two neighbours or, given no id, the first that does. */
    public Optional<DirectedSection> between(StationId from, StationId to, Optional<LineSectionId> id) {
        for (DirectedSection way : leaving(from)) {
            if (way.to().filter(to::equals).isPresent()
                    && (id.isEmpty() || id.get().equals(way.section().id()))) {
                return Optional.of(way);
            }
        }
        return Optional.empty();
    }

    /** The section onto which a train leaves by this end. */
    public DirectedSection leavingBy(LineEndId end) {
        return sectionOf(line.lineTrackOf(end).orElseThrow())
                .along(line.end(end).outbound());
    }

    /** The side of its first station's plan by which a train leaves for this section. */
    public Side sideLeft(DirectedSection way) {
        return line.end(way.section().tracks().get(0).start(way.direction()).orElseThrow())
                .side();
    }

    /** The side of its second station's plan by which a train enters from this section. */
    public Side sideEntered(DirectedSection way) {
        return sideLeft(way.reversed());
    }

    /** The section between each station of a corridor and the next. */
    public List<DirectedSection> way(Corridor corridor) {
        List<StationId> stations = corridor.stations();
        return IntStream.range(1, stations.size())
                .mapToObj(i -> between(
                                stations.get(i - 1),
                                stations.get(i),
                                corridor.sections().stream().skip(i - 1L).findFirst())
                        .orElseThrow())
                .toList();
    }

    /** The rails of a line track, in the order an odd train meets them. */
    public List<Piece> piecesOf(LineTrack track) {
        return track.blocks().stream()
                .flatMap(block -> line.graph().piecesOf(block).stream())
                .toList();
    }

    /** The offset along its section at which a line track's first piece begins. */
    public double startOf(LineTrack track) {
        if (track.low().isPresent()) {
            return fromAxis(track.low().get());
        }
        double rails = piecesOf(track).stream().mapToDouble(Piece::length).sum();
        return sectionOf(track).length() - fromAxis(track.high().orElseThrow()) - rails;
    }

    /** Metres from its station's axis out to a line end. */
    public double fromAxis(LineEndId id) {
        LineEnd end = line.end(id);
        double at = line.graph().node(end.outward().behind()).ordinate()
                - line.station(id.station()).ordinate();
        return end.side() == Side.RIGHT ? at : -at;
    }

    /** The place on a line track at an offset along its section, unless that lies beyond the track's ends. */
    public Optional<TrackSpot> spot(LineTrack track, double offset) {
        double along = offset - startOf(track);
        for (Piece piece : piecesOf(track)) {
            if (along >= 0 && along <= piece.length()) {
                return Optional.of(new TrackSpot(piece, along));
            }
            along -= piece.length();
        }
        return Optional.empty();
    }

    /**
     * Metres in a kilometre that a movement climbs, so far from where it entered a piece; negative where it descends.
     * Stations are level.
     */
    public double gradeAt(Heading heading, double along) {
        GradedPiece piece = graded.get(heading.piece());
        if (piece == null) {
            return 0;
        }
        double metres =
                heading.direction() == Direction.ODD ? along : heading.piece().length() - along;
        return piece.section().gradeAt(piece.start() + metres, heading.direction());
    }

    /**
     * The blocks that a train runs through from the start of one of a line track's circuits to the track's end. Each is
     * the circuits between one signal that faces it and the next.
     */
    public List<List<SectionId>> blocksFrom(Heading first) {
        List<List<SectionId>> blocks = new ArrayList<>();
        List<SectionId> circuits =
                line.lineTrackOf(first.section()).orElseThrow().blocksFor(first.direction());
        for (SectionId circuit : circuits.subList(circuits.indexOf(first.section()), circuits.size())) {
            if (blocks.isEmpty()
                    || line.graph().piecesOf(circuit).stream()
                            .anyMatch(piece -> line.signalBefore(new Heading(piece, first.direction()))
                                    .isPresent())) {
                blocks.add(new ArrayList<>());
            }
            blocks.get(blocks.size() - 1).add(circuit);
        }
        return blocks;
    }

    /** The siding that has this point or this lock. */
    public Optional<Siding> siding(ObjectId id) {
        return line.lineTrackOf(id).stream()
                .flatMap(track -> sectionOf(track).sidings().stream())
                .filter(siding -> siding.point().equals(id) || siding.lock().equals(id))
                .findFirst();
    }

    /** Where a level crossing's road meets the rails. */
    public List<TrackSpot> spotsOf(Crossing crossing) {
        return crossing.sections().stream()
                .flatMap(section -> spotsAt(section, crossing.ordinate()))
                .toList();
    }

    private Stream<TrackSpot> spotsAt(SectionId section, double ordinate) {
        Optional<LineTrack> track = line.lineTrackOf(section);
        double start = track.map(this::startOf).orElse(0.0);
        List<TrackSpot> spots = new ArrayList<>();
        for (Piece piece :
                track.map(this::piecesOf).orElseGet(() -> line.graph().piecesOf(section))) {
            double from =
                    track.isPresent() ? start : line.graph().node(piece.from()).ordinate();
            track.map(on -> sectionOf(on).kilometres().offsetsOf(ordinate)).orElse(List.of(ordinate)).stream()
                    .filter(at -> piece.section().equals(section) && at >= from && at <= from + piece.length())
                    .forEach(at -> spots.add(new TrackSpot(piece, at - from)));
            start += piece.length();
        }
        return spots.stream();
    }
}

package dc1520.field.train;

import dc1520.railway.Railway;
import dc1520.railway.id.CrossingId;
import dc1520.railway.id.Direction;
import dc1520.railway.line.Crossing;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineSection;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import dc1520.railway.line.StationTrack;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Piece;
import dc1520.railway.track.Step;
import dc1520.railway.track.TrackSpot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What never changes about each piece of track: what it is a part of, where it lies, and which roads cross it. */
final class TrackLayout {
    record Road(CrossingId crossing, TrackSpot spot) {}

    /** @param offset along the line section, of the end at which an odd train enters the piece */
    private record OnLine(LineSection section, double offset) {}

    private record Facts(
            Section section,
            @Nullable StationTrack track,
            @Nullable OnLine onLine,
            List<Road> roads) {}

    private final Line line;
    private final List<Facts> facts = new ArrayList<>();
    private final Set<Heading> unsignalledBlocks = new HashSet<>();

    /** Between route signals that stand back to back, a train is still on the track behind it. */
    private final Map<Heading, StationTrack> beyondTracks = new HashMap<>();

    TrackLayout(Railway railway) {
        this.line = railway.line();
        Map<Piece, OnLine> onLine = new HashMap<>();
        for (LineTrack track : line.lineTracks()) {
            double offset = line.network().startOf(track);
            for (Piece piece : line.network().piecesOf(track)) {
                onLine.put(piece, new OnLine(line.network().sectionOf(track), offset));
                offset += piece.length();
            }
            findUnsignalledBlocks(track);
        }
        for (Piece piece : line.graph().pieces()) {
            facts.add(new Facts(
                    line.section(piece.section()),
                    line.stationTrack(piece.section()).orElse(null),
                    onLine.get(piece),
                    new ArrayList<>()));
            if (of(piece).section().kind() == Section.Kind.THROAT) {
                for (Direction direction : Direction.values()) {
                    railway.routes()
                            .trackUnder(piece.section(), direction)
                            .ifPresent(track -> beyondTracks.put(new Heading(piece, direction), track));
                }
            }
        }
        for (Station station : line.stations()) {
            for (Crossing crossing : station.crossings()) {
                line.network()
                        .spotsOf(crossing)
                        .forEach(spot -> of(spot.piece()).roads().add(new Road(crossing.id(), spot)));
            }
        }
    }

    private void findUnsignalledBlocks(LineTrack track) {
        List<Signal> signals = track.signals().stream().map(line::signal).toList();
        if (signals.stream().map(Signal::direction).distinct().count() == 1) {
            signals.forEach(signal ->
                    line.graph().steps(signal.beyond().reversed()).forEach(step -> unsignalledBlocks.add(step.next())));
        }
    }

    private Facts of(Piece piece) {
        return facts.get(piece.index());
    }

    Section section(Heading on) {
        return of(on.piece()).section();
    }

    @Nullable
    StationTrack track(Heading on) {
        StationTrack track = of(on.piece()).track();
        return track != null || beyondTracks.isEmpty() ? track : beyondTracks.get(on);
    }

    @Nullable
    LineSection lineSection(Heading on) {
        OnLine onLine = of(on.piece()).onLine();
        return onLine == null ? null : onLine.section();
    }

    boolean onLine(Heading on) {
        return of(on.piece()).onLine() != null;
    }

    List<Road> roads(Heading on) {
        return of(on.piece()).roads();
    }

    /**
     * Whether a block begins here on a track that has signals only for the other direction. Its blocks are then those
     * between the backs of these signals.
     */
    boolean beginsUnsignalledBlock(Heading on) {
        return unsignalledBlocks.contains(on);
    }

    /** For a piece of line track, the metres to its beginning from the axis of the station behind the movement. */
    double fromLastStation(Heading on) {
        OnLine onLine = Objects.requireNonNull(of(on.piece()).onLine());
        return on.direction() == Direction.ODD
                ? onLine.offset()
                : onLine.section().length() - onLine.offset() - on.piece().length();
    }

    /** The kilometre label, in metres, so far into a piece. */
    double ordinate(Heading on, double into) {
        OnLine onLine = of(on.piece()).onLine();
        if (onLine != null) {
            double along = on.direction() == Direction.ODD ? into : on.piece().length() - into;
            return onLine.section().kilometres().at(onLine.offset() + along);
        }
        double behind = line.graph().node(on.behind()).ordinate();
        return behind
                + (line.graph().node(on.ahead()).ordinate() - behind)
                        * into
                        / on.piece().length();
    }

    /** The pieces of a station track from end to end, without the legs by which sidings leave it. */
    List<Heading> along(StationTrack track, Direction direction) {
        return track.sections().stream()
                .flatMap(section -> line.graph().piecesOf(section).stream())
                .flatMap(piece -> chainsFrom(new Heading(piece, direction), track))
                .max(Comparator.comparing((List<Heading> chain) -> signalledBeyond(chain.get(chain.size() - 1)))
                        .thenComparing(chain -> signalledBeyond(chain.get(0).reversed()))
                        .thenComparingDouble(TrackLayout::length))
                .orElseThrow();
    }

    private Stream<List<Heading>> chainsFrom(Heading first, StationTrack track) {
        return Stream.concat(
                Stream.of(List.of(first)),
                line.graph().steps(first).stream()
                        .map(Step::next)
                        .filter(next -> track.equals(of(next.piece()).track()))
                        .flatMap(next -> chainsFrom(next, track))
                        .map(rest ->
                                Stream.concat(Stream.of(first), rest.stream()).toList()));
    }

    private boolean signalledBeyond(Heading last) {
        return line.graph().steps(last).stream()
                .anyMatch(step ->
                        line.signalBefore(step.next()).filter(Signal::forTrains).isPresent());
    }

    static double length(List<Heading> chain) {
        return chain.stream().mapToDouble(on -> on.piece().length()).sum();
    }
}

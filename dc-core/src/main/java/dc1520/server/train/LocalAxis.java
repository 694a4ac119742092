package dc1520.server.train;

import dc1520.railway.id.Direction;
import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineEnd;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Side;
import dc1520.railway.line.Station;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Piece;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Lays the track around one station out along a line of metres, so that trains can be put in order whatever the labels of
 * their directions and kilometres. A ring is cut at its far side.
 */
final class LocalAxis {

    /** Where a station's axis lies, and 1 or -1 for whether its plan runs with the line of metres or against it. */
    private record Frame(double origin, int sign) {

        int outward(Side side) {
            return side == Side.RIGHT ? sign : -sign;
        }
    }

    private final Line line;
    private final Map<StationId, Frame> frames = new HashMap<>();

    LocalAxis(TrackLayout layout, StationId centre) {
        this.line = layout.line();
        Stream.concat(Stream.of(line.station(centre)), layout.stations()).forEach(station -> spread(layout, station));
    }

    private void spread(TrackLayout layout, Station start) {
        Deque<StationId> open = new ArrayDeque<>();
        if (frames.putIfAbsent(start.id(), new Frame(start.ordinate(), 1)) == null) {
            open.add(start.id());
        }
        for (StationId station = open.poll(); station != null; station = open.poll()) {
            Frame frame = frame(station);
            for (DirectedSection way : line.network().leaving(station)) {
                way.to()
                        .filter(to -> layout.watches(to) && !frames.containsKey(to))
                        .ifPresent(to -> {
                            int outward = frame.outward(line.network().sideLeft(way));
                            int sign = line.network().sideEntered(way) == Side.LEFT ? outward : -outward;
                            frames.put(to, new Frame(frame.origin() + outward * way.length(), sign));
                            open.add(to);
                        });
            }
        }
    }

    /** Odd for a movement that runs with the line of metres. */
    Direction direction(Heading heading) {
        StationId station = heading.section().station();
        int odd = line.lineTrackOf(heading.section())
                .map(track -> {
                    LineEnd end = endAt(track, station);
                    return frame(station).outward(end.side()) * (end.outbound() == Direction.ODD ? 1 : -1);
                })
                .orElse(frame(station).sign());
        return odd > 0 ? heading.direction() : heading.direction().opposite();
    }

    /** How far a movement that enters a piece has come in its own direction, in millimetres. */
    long progress(Heading heading) {
        StationId station = heading.section().station();
        Frame frame = frame(station);
        double metres = frame.origin()
                + line.lineTrackOf(heading.section())
                        .map(track -> frame.outward(endAt(track, station).side()) * fromAxis(track, heading))
                        .orElseGet(() -> frame.sign()
                                * (line.graph().node(heading.behind()).ordinate()
                                        - line.station(station).ordinate()));
        return Math.round(1000 * (direction(heading) == Direction.ODD ? metres : -metres));
    }

    private double fromAxis(LineTrack track, Heading heading) {
        double offset = line.network().startOf(track)
                + line.network().piecesOf(track).stream()
                        .takeWhile(piece -> !piece.equals(heading.piece()))
                        .mapToDouble(Piece::length)
                        .sum()
                + (heading.direction() == Direction.ODD ? 0 : heading.piece().length());
        return endAt(track, heading.section().station()).outbound() == Direction.ODD
                ? offset
                : line.network().sectionOf(track).length() - offset;
    }

    private LineEnd endAt(LineTrack track, StationId station) {
        return line.end(track.low()
                .filter(end -> end.station().equals(station))
                .or(track::high)
                .orElseThrow());
    }

    private Frame frame(StationId station) {
        return Objects.requireNonNull(frames.get(station));
    }
}

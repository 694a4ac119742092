package dc1520.railway.plan.internal;

import dc1520.railway.id.Direction;
import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Grade;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineEnd;
import dc1520.railway.line.LineTrack;
import dc1520.railway.track.Piece;
import dc1520.railway.track.TrackSpot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Measures the line just outside stations: how it climbs, and how much of it a waiting train can stand on. */
final class Approaches {

    /** A grade is taken as the mean over this many metres, which is about what a heavy train covers. */
    private static final double MEAN_OVER = 1000;

    private final Line line;
    private final Map<DirectedSection, Double> clear = new HashMap<>();

    Approaches(Line line) {
        this.line = line;
    }

    /** The steepest climb up to a station or away from it for a train of this direction, in metres a kilometre. */
    double steepestClimb(StationId station, Direction facing) {
        double steepest = 0;
        for (LineEnd end : line.station(station).ends()) {
            double outward = climbAwayFrom(end);
            steepest = Math.max(steepest, end.side().leaving() == facing ? outward : -outward);
        }
        return steepest;
    }

    /** Metres back from the entry signal at the end of a section to the first level crossing, or to the station behind. */
    double clearMetres(DirectedSection way) {
        return clear.computeIfAbsent(
                way,
                any -> way.section().tracks().stream()
                        .mapToDouble(track -> clearMetres(track, way))
                        .min()
                        .orElseThrow());
    }

    private double climbAwayFrom(LineEnd end) {
        DirectedSection way = line.network().leavingBy(end.id());
        double near = line.network().fromAxis(end.id());
        boolean odd = way.direction() == Direction.ODD;
        double from = odd ? near : way.length() - near - MEAN_OVER;
        double rise = 0;
        for (Grade grade : way.section().grades()) {
            rise += grade.perMille()
                    * Math.max(0, Math.min(grade.to(), from + MEAN_OVER) - Math.max(grade.from(), from));
        }
        // Rounding must not put a grade that is just at the limit below it.
        return Math.round((odd ? rise : -rise) / MEAN_OVER * 100) / 100.0;
    }

    private double clearMetres(LineTrack track, DirectedSection way) {
        List<TrackSpot> roads = Stream.concat(way.from().stream(), way.to().stream())
                .flatMap(station -> line.station(station).crossings().stream())
                .flatMap(crossing -> line.network().spotsOf(crossing).stream())
                .toList();
        List<Piece> pieces = line.network().piecesOf(track);
        double whole = pieces.stream().mapToDouble(Piece::length).sum();
        double nearest = whole;
        double start = 0;
        for (Piece piece : pieces) {
            for (TrackSpot road : roads) {
                if (road.piece().equals(piece)) {
                    double at = start + road.metres();
                    nearest = Math.min(nearest, way.direction() == Direction.ODD ? whole - at : at);
                }
            }
            start += piece.length();
        }
        return nearest;
    }
}

package dc1520.railway.plan;

import dc1520.railway.id.StationId;
import dc1520.railway.line.Halt;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineSection;
import dc1520.railway.timetable.Trip;
import dc1520.railway.timetable.internal.RunningTimes.Stretch;
import dc1520.railway.track.Piece;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;

/** Gives the length and the top speed of the shortest track between two places, whichever way its points lie. */
final class Distances {
    private record Reach(StationId place, double metres, int topSpeed) {}

    private final StationNames names;
    private final Map<StationId, List<Reach>> neighbours = new HashMap<>();
    private final Map<List<StationId>, Optional<Stretch>> known = new HashMap<>();

    Distances(Line line) {
        names = new StationNames(line);
        Map<StationId, Integer> speeds = new HashMap<>();
        for (Piece piece : line.graph().pieces()) {
            speeds.merge(piece.section().station(), piece.speedKmh(), Math::max);
        }
        for (LineSection section : line.network().sections()) {
            if (section.from().isPresent() && section.to().isPresent()) {
                add(
                        section,
                        Math.max(
                                speeds.getOrDefault(section.from().get(), 0),
                                speeds.getOrDefault(section.to().get(), 0)));
            }
        }
    }

    private void add(LineSection section, int speed) {
        StationId last = section.from().orElseThrow();
        double offset = 0;
        for (Halt halt : section.halts()) {
            join(last, halt.id(), halt.offset() - offset, speed);
            last = halt.id();
            offset = halt.offset();
        }
        join(last, section.to().orElseThrow(), section.length() - offset, speed);
    }

    private void join(StationId one, StationId other, double metres, int speed) {
        neighbours.computeIfAbsent(one, first -> new ArrayList<>()).add(new Reach(other, metres, speed));
        neighbours.computeIfAbsent(other, first -> new ArrayList<>()).add(new Reach(one, metres, speed));
    }

    /** Empty if it is not known which place of the line either of them is at, or if they are at the same. */
    Optional<Stretch> between(Trip.Stop from, Trip.Stop to) {
        return names.find(from.station())
                .flatMap(one -> names.find(to.station()).flatMap(other -> between(one.id(), other.id())))
                .filter(stretch -> stretch.metres() > 0);
    }

    /** Empty if no track joins them. */
    Optional<Stretch> between(StationId from, StationId to) {
        return known.computeIfAbsent(List.of(from, to), unused -> search(from, to));
    }

    private Optional<Stretch> search(StationId from, StationId to) {
        Set<StationId> settled = new HashSet<>();
        Queue<Reach> open = new PriorityQueue<>(Comparator.comparingDouble(Reach::metres));
        open.add(new Reach(from, 0, 0));
        while (!open.isEmpty()) {
            Reach here = open.remove();
            if (here.place().equals(to)) {
                return Optional.of(new Stretch(here.metres(), here.topSpeed()));
            }
            if (settled.add(here.place())) {
                neighbours
                        .getOrDefault(here.place(), List.of())
                        .forEach(next -> open.add(new Reach(
                                next.place(),
                                here.metres() + next.metres(),
                                Math.max(here.topSpeed(), next.topSpeed()))));
            }
        }
        return Optional.empty();
    }
}

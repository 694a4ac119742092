package dc1520.server.forecast;

import dc1520.railway.id.Parity;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.StationTrack;
import dc1520.server.schedule.Traffic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** Numbers a line's stations, tracks and line tracks for the scheduler. */
final class Network {
    /** Following trains keep this many blocks apart, so that they run on green. */
    private static final double BLOCKS_APART = 2.2;

    private static final double TYPICAL_SPEED = 21;

    /** A line track between two described stations. */
    record Span(LineTrack track, StationId low, StationId high, double length) {}

    private final Line line;
    private final List<Span> spans = new ArrayList<>();
    private final Map<StationId, Integer> numbers = new HashMap<>();
    private final Map<List<StationId>, Integer> usualLinks = new HashMap<>();

    Network(Line line) {
        this.line = line;
        line.stations().forEach(station -> numbers.put(station.id(), numbers.size()));
        for (LineTrack track : line.lineTracks()) {
            if (track.low().isPresent() && track.high().isPresent()) {
                Span span = new Span(
                        track, track.low().get().station(), track.high().get().station(), length(track.blocks()));
                if (track.usual().orElse(Parity.ODD) == Parity.ODD) {
                    usualLinks.put(List.of(span.low(), span.high()), spans.size());
                }
                if (track.usual().orElse(Parity.EVEN) == Parity.EVEN) {
                    usualLinks.put(List.of(span.high(), span.low()), spans.size());
                }
                spans.add(span);
            }
        }
    }

    Line line() {
        return line;
    }

    List<Span> spans() {
        return spans;
    }

    int number(StationId station) {
        return Objects.requireNonNull(numbers.get(station), station::name);
    }

    /** The line track that trains usually take from one station to its neighbour, or -1. */
    int link(StationId from, StationId to) {
        return usualLinks.getOrDefault(List.of(from, to), -1);
    }

    Traffic.Link describe(Span span, List<Traffic.Closure> closures) {
        double block = span.length() / span.track().blocks().size();
        return new Traffic.Link(
                span.track().single(),
                span.track().block() == LineTrack.Block.SEMI_AUTOMATIC,
                (int) Math.min(BLOCKS_APART * block / TYPICAL_SPEED, 240),
                closures);
    }

    /** A station with more tracks than a mask has bits is planned with its first 64. */
    long mask(StationId station, Predicate<StationTrack> wanted) {
        List<StationTrack> tracks = line.station(station).tracks();
        long mask = 0;
        for (int i = 0; i < Math.min(tracks.size(), Long.SIZE); i++) {
            mask |= wanted.test(tracks.get(i)) ? 1L << i : 0;
        }
        return mask;
    }

    double length(List<SectionId> sections) {
        return sections.stream()
                .mapToDouble(section -> line.section(section).length())
                .sum();
    }
}

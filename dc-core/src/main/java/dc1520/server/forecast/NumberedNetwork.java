package dc1520.server.forecast;

import dc1520.railway.Railway;
import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.HaltCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.internal.RunRoutes;
import dc1520.railway.route.Route;
import dc1520.railway.track.Piece;
import dc1520.server.schedule.Traffic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Numbers a line's stations, tracks and line tracks for the scheduler, and knows their lengths and speeds. */
final class NumberedNetwork {
    /** Following trains keep a block apart, and this many metres more for a throat and a train. */
    private static final double BEYOND_A_BLOCK = 1200;

    private static final int LONGEST_HEADWAY = 300;
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    /**
     * A line track between two described stations.
     *
     * @param length of its blocks
     * @param distance from station to station
     * @param speed the mean of its limits, in metres a second
     * @param blocks how many its signals divide it into
     */
    record Span(
            LineTrack track, StationId low, StationId high, double length, double distance, double speed, int blocks) {

        int headway(double atSpeed) {
            return (int) Math.min((length / blocks + BEYOND_A_BLOCK) / atSpeed, LONGEST_HEADWAY);
        }

        Optional<LineEndId> endAt(StationId station) {
            return low.equals(station) ? track.low() : track.high();
        }
    }

    /** A way through a throat, between a line end and a station track. */
    private record Throat(Optional<LineEndId> end, Route.Kind kind, String track) {}

    private final Line line;
    private final RunRoutes routes;
    private final RunningProfiles profiles;
    private final List<Span> spans = new ArrayList<>();
    private final Map<StationId, Integer> numbers = new HashMap<>();
    private final Map<DirectedSection, List<Integer>> links = new HashMap<>();
    private final Map<Throat, Double> throatSpeeds = new HashMap<>();

    NumberedNetwork(Railway railway) {
        this.line = railway.line();
        this.routes = new RunRoutes(railway);
        this.profiles = new RunningProfiles(line);
        line.stations().forEach(station -> numbers.put(station.id(), numbers.size()));
        for (LineTrack track : line.lineTracks()) {
            if (track.low().isPresent() && track.high().isPresent()) {
                spans.add(span(
                        track, track.low().get().station(), track.high().get().station()));
            }
        }
        for (int link = 0; link < spans.size(); link++) {
            LineTrack track = spans.get(link).track();
            for (Direction direction : Direction.values()) {
                if (!track.wrongFor(direction)) {
                    links.computeIfAbsent(line.network().sectionOf(track).along(direction), way -> new ArrayList<>())
                            .add(link);
                }
            }
        }
        links.forEach((way, choices) -> choices.sort(
                Comparator.comparing((Integer link) -> spans.get(link).track().single())
                        .thenComparing(link -> way.direction() == Direction.ODD ? link : -link)));
        for (Route route : railway.routes().all()) {
            double speed = route.diverging().map(frog -> frog.speedKmh() / 3.6).orElse(UNLIMITED);
            route.track()
                    .ifPresent(track ->
                            throatSpeeds.merge(new Throat(route.lineEnd(), route.kind(), track), speed, Math::max));
        }
    }

    Line line() {
        return line;
    }

    RunRoutes routes() {
        return routes;
    }

    List<Span> spans() {
        return spans;
    }

    int number(StationId station) {
        return Objects.requireNonNull(numbers.get(station), station::name);
    }

    /** The line track that a run usually takes from one of its calls to the next, or -1. */
    int link(PlannedRun run, int call) {
        List<Integer> choices = links(run, call);
        return choices.isEmpty() ? -1 : choices.get(0);
    }

    /** The line tracks that it may take: that of its direction first. Those that serve both are shared out by direction. */
    List<Integer> links(PlannedRun run, int call) {
        return run.sectionAfter(call, line).map(links::get).orElse(List.of());
    }

    /** The line track of a block, if it serves both directions. A train on a wrong track is planned on its right one. */
    OptionalInt linkUnder(SectionId block) {
        return line.lineTrackOf(block).filter(LineTrack::single).stream()
                .flatMapToInt(track -> IntStream.range(0, spans.size())
                        .filter(link -> spans.get(link).track() == track))
                .findFirst();
    }

    /** Whether every line track of a run is described. */
    boolean carries(PlannedRun run) {
        return IntStream.range(0, run.calls().size() - 1).allMatch(call -> link(run, call) >= 0);
    }

    Span span(PlannedRun run, int call) {
        return spans.get(link(run, call));
    }

    /** A train's traction under the speed limit between a call and the next. */
    Traction on(PlannedRun run, int call, Traction traction) {
        return traction.limitedTo(span(run, call).speed());
    }

    /** The time from a call to the next at full speed, with the shortest stops at its halts. */
    double seconds(PlannedRun run, int call, Traction traction) {
        return Math.max(1, profile(run, call, traction).seconds());
    }

    RunningProfiles.Profile profile(PlannedRun run, int call, Traction traction) {
        return profiles.of(
                span(run, call),
                run.sectionAfter(call, line).orElseThrow(),
                run.calls().get(call).halts().stream().map(HaltCall::halt).toList(),
                traction);
    }

    /** The speed that the turnouts allow a run onto a track of one of its stations. */
    double speedIn(PlannedRun run, int call, String track) {
        return call == 0 ? UNLIMITED : throatSpeed(span(run, call - 1), run, call, Route.Kind.RECEPTION, track);
    }

    double speedOut(PlannedRun run, int call, String track) {
        return call + 1 == run.calls().size()
                ? UNLIMITED
                : throatSpeed(span(run, call), run, call, Route.Kind.DEPARTURE, track);
    }

    double trackLength(StationId station, String track) {
        return line.station(station).track(track).map(StationTrack::length).orElse(0.0);
    }

    Traffic.Link describe(Span span, List<Traffic.Closure> closures) {
        return new Traffic.Link(
                span.track().single(),
                span.track().block() == LineTrack.Block.SEMI_AUTOMATIC,
                span.headway(span.speed()),
                closures);
    }

    /**
     * The parts of a divided track are planned as one, under the bit of the first. A station with more tracks than a mask
     * has bits is planned with its first 64.
     */
    long mask(StationId station, Predicate<StationTrack> wanted) {
        List<StationTrack> tracks = line.station(station).tracks();
        long mask = 0;
        for (int i = 0; i < Math.min(tracks.size(), Long.SIZE); i++) {
            if (wanted.test(tracks.get(i))) {
                List<SectionId> parts = routes.parts(tracks.get(i).section());
                int first = 0;
                while (!parts.contains(tracks.get(first).section())) {
                    first++;
                }
                mask |= 1L << first;
            }
        }
        return mask;
    }

    double length(List<SectionId> sections) {
        return sections.stream()
                .mapToDouble(section -> line.section(section).length())
                .sum();
    }

    private double throatSpeed(Span span, PlannedRun run, int call, Route.Kind kind, String track) {
        return throatSpeeds.getOrDefault(
                new Throat(span.endAt(run.calls().get(call).station()), kind, track), UNLIMITED);
    }

    private Span span(LineTrack track, StationId low, StationId high) {
        List<Piece> pieces = line.network().piecesOf(track);
        double metres = pieces.stream().mapToDouble(Piece::length).sum();
        double seconds = pieces.stream()
                .mapToDouble(piece -> piece.length() * 3.6 / piece.speedKmh())
                .sum();
        long signals = Stream.of(Direction.values())
                .mapToLong(direction -> track.signals().stream()
                        .filter(signal -> line.signal(signal).direction() == direction)
                        .count())
                .max()
                .orElseThrow();
        return new Span(
                track,
                low,
                high,
                length(track.blocks()),
                Math.max(line.network().sectionOf(track).length(), metres),
                metres / seconds,
                track.block() == LineTrack.Block.AUTOMATIC
                        ? (int) signals + 1
                        : track.blocks().size());
    }
}

package dc1520.server.forecast;

import dc1520.railway.Railway;
import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineSection;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.HaltCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.route.Route;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the forecast needs of a line: its line tracks, the ways through its stations, and running times. Threads share it. */
final class PlanningNetwork {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    /** A way through a throat, between a line end and a station track. */
    private record Throat(Optional<LineEndId> end, Route.Kind kind, String track) {}

    private final Line line;
    private final StationWays ways;
    private final RunningProfiles profiles;
    private final Map<SectionId, Span> byBlock = new HashMap<>();
    private final Map<DirectedSection, List<Span>> spans = new HashMap<>();
    private final Map<Throat, Double> throatSpeeds = new HashMap<>();
    private final Set<StationId> besideSingleTrack = new HashSet<>();

    PlanningNetwork(Railway railway) {
        this.line = railway.line();
        this.ways = new StationWays(railway);
        this.profiles = new RunningProfiles(line);
        for (LineTrack track : line.lineTracks()) {
            if (track.low().isPresent() && track.high().isPresent()) {
                add(Span.of(
                        line,
                        track,
                        track.low().get().station(),
                        track.high().get().station()));
            }
        }
        spans.values()
                .forEach(choices ->
                        choices.sort(Comparator.comparing(span -> span.track().single())));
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

    StationWays ways() {
        return ways;
    }

    /** The line track that a run usually takes from one of its calls to the next. */
    Span span(PlannedRun run, int call) {
        return spans(run, call).get(0);
    }

    /** The line tracks that it may take: that of its direction first. Those that serve both are shared out by direction. */
    List<Span> spans(PlannedRun run, int call) {
        return run.sectionAfter(call, line).map(spans::get).orElse(List.of());
    }

    /** The line track of a block, if it serves both directions. A train on a wrong track is planned on its right one. */
    Optional<Span> spanUnder(SectionId block) {
        return Optional.ofNullable(byBlock.get(block))
                .filter(span -> span.track().single());
    }

    /** The parts of the other line tracks of a span's section, if a run may meet no train there. */
    List<Resource> keptClearBeside(PlannedRun run, Span span) {
        LineSection section = line.network().sectionOf(span.track());
        if (!ways.meetsNoneOn(run, section)) {
            return List.of();
        }
        return section.tracks().stream()
                .filter(track -> !track.equals(span.track()))
                .flatMap(track -> Stream.ofNullable(byBlock.get(track.blocks().get(0))))
                .flatMap(other -> other.parts().stream())
                .toList();
    }

    boolean besideSingleTrack(StationId station) {
        return besideSingleTrack.contains(station);
    }

    /** Whether every line track of a run is described. */
    boolean carries(PlannedRun run) {
        return IntStream.range(0, run.calls().size() - 1)
                .noneMatch(call -> spans(run, call).isEmpty());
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

    double length(List<SectionId> sections) {
        return sections.stream()
                .mapToDouble(section -> line.section(section).length())
                .sum();
    }

    private void add(Span span) {
        if (span.track().single()) {
            besideSingleTrack.addAll(List.of(span.low(), span.high()));
        }
        span.track().blocks().forEach(block -> byBlock.put(block, span));
        for (Direction direction : Direction.values()) {
            if (!span.track().wrongFor(direction)) {
                List<Span> choices = spans.computeIfAbsent(
                        line.network().sectionOf(span.track()).along(direction), way -> new ArrayList<>());
                choices.add(direction == Direction.ODD ? choices.size() : 0, span);
            }
        }
    }

    private double throatSpeed(Span span, PlannedRun run, int call, Route.Kind kind, String track) {
        return throatSpeeds.getOrDefault(
                new Throat(span.endAt(run.calls().get(call).station()), kind, track), UNLIMITED);
    }
}

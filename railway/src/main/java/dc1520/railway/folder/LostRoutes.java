package dc1520.railway.folder;

import dc1520.railway.id.Direction;
import dc1520.railway.id.ObjectId;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import dc1520.railway.line.StationTrack;
import dc1520.railway.route.Route;
import dc1520.railway.route.RouteTable;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Step;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Warns wherever the rails of a drawn plan lead a train from a signal to a place that no route leads to. */
final class LostRoutes {
    private final Line line;
    private final TrackPlan plan;
    private final RouteTable derived;
    private final FolderFindings findings;

    LostRoutes(Line line, TrackPlan plan, RouteTable derived, FolderFindings findings) {
        this.line = line;
        this.plan = plan;
        this.derived = derived;
        this.findings = findings;
    }

    void check(Station station) {
        for (Signal signal : station.signals()) {
            if (signal.forTrains() && signal.kind() != Signal.Kind.BLOCK) {
                follow(
                        signal,
                        derived.from(signal.id()).stream()
                                .filter(Route::forTrains)
                                .toList());
            }
        }
    }

    /** Takes every way from the signal, whatever the points would have to do. */
    private void follow(Signal signal, List<Route> routes) {
        Set<Heading> seen = new HashSet<>();
        Deque<Heading> open = new ArrayDeque<>(List.of(signal.beyond()));
        while (!open.isEmpty()) {
            Heading heading = open.remove();
            Optional<? extends ObjectId> end = end(signal, heading);
            Optional<StationTrack> track = line.stationTrack(heading.section());
            if (end.isPresent()) {
                if (!routes.isEmpty()
                        && routes.stream().noneMatch(route -> route.end().equals(end.get()))) {
                    findings.warning(
                            findings.placeOf(signal.id()),
                            "no route leads from " + signal.id().name() + " to "
                                    + end.get().name() + ": every way there needs a point both ways");
                }
            } else if (track.isPresent()) {
                if (routes.stream().noneMatch(route -> route.path().contains(heading))
                        && !oneWayByCustom(signal, track.get(), heading)) {
                    notReceived(track.get(), heading.direction());
                }
            } else if (line.section(heading.section()).kind() == Section.Kind.THROAT && seen.add(heading)) {
                line.graph().steps(heading).forEach(step -> open.add(step.next()));
            }
        }
    }

    private Optional<? extends ObjectId> end(Signal from, Heading heading) {
        Optional<Signal> signal = line.signalBefore(heading).filter(met -> met.forTrains() && !met.equals(from));
        if (signal.isPresent()) {
            return signal.map(Signal::id);
        }
        Optional<LineTrack> lineTrack = line.lineTrackOf(heading.section());
        if (lineTrack.isPresent()) {
            return lineTrack
                    .filter(track -> track.allows(heading.direction()))
                    .flatMap(track -> track.start(heading.direction()));
        }
        return line.stationTrack(heading.section())
                .filter(track -> track.receives(heading.direction()))
                .map(StationTrack::section);
    }

    /**
     * Beside a line of several tracks, a station track often serves one direction only. It is taken for such a one
     * unless a signal for the other direction, or another track, lies beyond it.
     */
    private boolean oneWayByCustom(Signal from, StationTrack track, Heading entered) {
        boolean fromSingleTrack = line.graph().steps(from.beyond().reversed()).stream()
                .flatMap(step -> line.lineTrackOf(step.next().section()).stream())
                .anyMatch(LineTrack::single);
        return !fromSingleTrack && !track.arriving().isEmpty() && !leadsToStop(track, entered, new HashSet<>());
    }

    private boolean leadsToStop(StationTrack track, Heading heading, Set<Heading> seen) {
        Section.Kind kind = line.section(heading.section()).kind();
        if (kind != Section.Kind.THROAT && !track.sections().contains(heading.section())) {
            return kind == Section.Kind.TRACK;
        }
        return seen.add(heading)
                && line.graph().steps(heading).stream()
                        .map(Step::next)
                        .anyMatch(next -> line.signalBefore(next)
                                        .filter(Signal::forTrains)
                                        .isPresent()
                                || leadsToStop(track, next, seen));
    }

    /** A track that states what it receives has lost nothing, and one with no signal at all has its own warning. */
    private void notReceived(StationTrack track, Direction direction) {
        boolean stated = plan.links.stream()
                .flatMap(link -> link.label().flatMap(TrackPlan.Label::track).stream())
                .anyMatch(drawn ->
                        drawn.name().equals(track.name()) && drawn.receives().isPresent());
        if (stated || (track.arriving().isEmpty() && track.leaving().isEmpty())) {
            return;
        }
        findings.warning(
                findings.placeOf(track.section()),
                "%s trains can reach track %s, but get no route onto it: it has no signal for them at its far end; add one, or write 'receives: %s'"
                        .formatted(
                                NamingRules.word(direction),
                                track.name(),
                                track.arriving().isEmpty() ? "none" : NamingRules.word(direction.opposite())));
    }
}

package dc1520.railway.route;

import dc1520.railway.id.Direction;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.line.StationTrack;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Position;
import dc1520.railway.track.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a movement runs over on a station track, where no route holds it: after the end of its route, or before its
 * signal. Anywhere else it is the one section that the movement is in.
 *
 * @param turnouts those in the track
 */
record TrackRun(List<SectionId> sections, List<Step.Over> turnouts) {

    static TrackRun only(SectionId section) {
        return new TrackRun(List.of(section), List.of());
    }

    /** From a piece of a track on to the signal or buffer stop at which the movement must stop. */
    static TrackRun ahead(Line line, Heading first, boolean shunting) {
        List<Step> steps = along(line, first, shunting);
        Heading last = steps.isEmpty() ? first : steps.get(steps.size() - 1).next();
        if (!shunting
                && line.stationTrack(first.section())
                        .filter(track -> track.receives(first.direction()))
                        .isPresent()) {
            steps.addAll(upToSignal(line, last));
        }
        return of(first, steps);
    }

    /** From a signal back to the other end of the track on which trains wait for it. */
    static TrackRun before(Line line, Heading approach) {
        List<Step> steps = new ArrayList<>();
        Heading back = approach.reversed();
        if (line.stationTrack(approach.section()).isEmpty()) {
            steps.addAll(backToTrack(line, back));
            if (steps.isEmpty()) {
                return only(approach.section());
            }
        }
        Heading on = steps.isEmpty() ? back : steps.get(steps.size() - 1).next();
        for (Optional<Step> step = within(line, on);
                step.isPresent();
                step = within(line, step.get().next())) {
            steps.add(step.get());
        }
        return of(back, steps);
    }

    /** The way on from a piece where there is no choice: there is one only, or the piece's track takes it. */
    static Optional<Step> onward(Line line, Heading heading) {
        List<Step> steps = line.graph().steps(heading);
        Map<PointId, Position> points =
                line.stationTrack(heading.section()).map(StationTrack::points).orElse(Map.of());
        return steps.stream()
                .filter(step -> steps.size() == 1
                        || step.over()
                                .filter(over -> points.get(over.turnout().point()) == over.position())
                                .isPresent())
                .findFirst();
    }

    private static List<Step> along(Line line, Heading first, boolean shunting) {
        List<Step> steps = new ArrayList<>();
        Optional<Step> step = ontoTrack(line, first);
        while (step.isPresent()
                && line.signalBefore(step.get().next())
                        .filter(signal -> shunting || signal.forTrains())
                        .isEmpty()) {
            steps.add(step.get());
            step = ontoTrack(line, step.get().next());
        }
        return steps;
    }

    /** The next part of a divided track counts as well, for no signal may stand between the two. */
    private static Optional<Step> ontoTrack(Line line, Heading heading) {
        return onward(line, heading)
                .filter(step -> line.stationTrack(step.next().section()).isPresent());
    }

    private static Optional<Step> within(Line line, Heading heading) {
        Optional<StationTrack> track = line.stationTrack(heading.section());
        return onward(line, heading)
                .filter(step -> track.isPresent()
                        && track.get().sections().contains(step.next().section()));
    }

    /** The plain rails from the end of a track to its signal, where that stands beyond the opposing one. */
    private static List<Step> upToSignal(Line line, Heading last) {
        List<Step> steps = new ArrayList<>();
        Optional<Step> step = onward(line, last);
        while (step.isPresent() && !trainSignalBefore(line, step.get().next())) {
            if (step.get().over().isPresent() || !inThroat(line, step.get().next())) {
                return List.of();
            }
            steps.add(step.get());
            step = onward(line, step.get().next());
        }
        return steps;
    }

    /** The same rails from the signal's side, with the step onto the track. */
    private static List<Step> backToTrack(Line line, Heading first) {
        List<Step> steps = new ArrayList<>();
        Heading on = first;
        while (inThroat(line, on)) {
            Step step = onward(line, on).orElse(null);
            if (step == null || step.over().isPresent() || trainSignalBefore(line, on.reversed())) {
                return List.of();
            }
            steps.add(step);
            on = step.next();
        }
        Direction leaving = on.direction().opposite();
        return line.stationTrack(on.section())
                        .filter(track -> track.sends(leaving))
                        .isPresent()
                ? steps
                : List.of();
    }

    private static boolean trainSignalBefore(Line line, Heading heading) {
        return line.signalBefore(heading).filter(Signal::forTrains).isPresent();
    }

    private static boolean inThroat(Line line, Heading heading) {
        return line.section(heading.section()).kind() == Section.Kind.THROAT;
    }

    private static TrackRun of(Heading first, List<Step> steps) {
        return new TrackRun(
                Stream.concat(Stream.of(first), steps.stream().map(Step::next))
                        .map(Heading::section)
                        .distinct()
                        .toList(),
                steps.stream().flatMap(step -> step.over().stream()).toList());
    }
}

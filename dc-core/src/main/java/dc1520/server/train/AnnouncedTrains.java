package dc1520.server.train;

import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.plan.Plans;
import dc1520.server.plan.internal.Start;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Decides which announced train an occupancy without a number is, and whether that is sure. */
record AnnouncedTrains(TrackingModel model, Plans plans) {
    /** A train may appear this long before it was announced to leave. */
    private static final Duration EARLY = Duration.ofMinutes(30);

    /** One whose track was not announced is taken to be sure only if it appears this near its time. */
    private static final Duration ABOUT = Duration.ofMinutes(20);

    record Match(PlannedRun run, boolean sure) {}

    /** The announced runs that no train has yet, in the order of their times. */
    List<PlannedRun> awaitedAt(StationId station) {
        return plans.awaitedAt(station).stream()
                .filter(run -> !model.started(run) && current(run))
                .toList();
    }

    /**
     * The run that is announced on this very track. It is taken from an occupancy that only may have been its train.
     *
     * @param timetabled whether a run of the timetable is due there too
     */
    Optional<Match> onTrack(SectionId section, boolean timetabled) {
        Optional<String> track = model.layout().line().stationTrack(section).map(StationTrack::name);
        List<PlannedRun> stated = plans.awaitedAt(section.station()).stream()
                .filter(run -> start(run).kind() != Start.Kind.ANNOUNCED_STATION
                        && track.equals(Optional.of(run.first().track()))
                        && (!model.started(run) || guessed(run.id()).isPresent())
                        && current(run)
                        && mayHaveCome(run))
                .toList();
        return stated.stream()
                .filter(run -> start(run).kind() == Start.Kind.STANDING)
                .map(run -> new Match(run, true))
                .findFirst()
                .or(() -> stated.stream()
                        .findFirst()
                        .map(run -> new Match(
                                run, !timetabled && stated.stream().skip(1).noneMatch(this::ready))));
    }

    /** The run for a track on which none is announced or due. What stood there long before is not that train. */
    Optional<Match> onOtherTrack(SectionId section) {
        Optional<StationTrack> track = model.layout().line().stationTrack(section);
        FieldTime since = model.readings().section(section).occupied();
        return nearest(
                section.station(),
                run -> track.filter(it -> it.sends(run.startDirection())).isPresent()
                        && !since.at().isBefore(start(run).at().minus(EARLY)));
    }

    /** The run for a train that comes in from beyond the described line. */
    Optional<Match> fromOutside(HeldSection place) {
        Line line = model.layout().line();
        return line.lineTrackOf(place.section())
                .filter(track -> track.start(place.direction()).isEmpty())
                .flatMap(track -> track.finish(place.direction()))
                .flatMap(end -> nearest(
                        end.station(),
                        run -> run.startDirection() == line.end(end).side().entering()));
    }

    /** The movement that carries a run by a guess, and has not moved. */
    Optional<Movement> guessed(RunId run) {
        return model.find(run)
                .filter(movement -> movement.presumed() && movement.label().doubtful());
    }

    /** Whether it should be standing ready by now. */
    boolean ready(PlannedRun run) {
        return model.reached(start(run).at().minus(PlannedRun.READY_BEFORE));
    }

    /** The other announced runs that a train on its first track may be. */
    List<PlannedRun> rivals(PlannedRun taken) {
        return awaitedAt(taken.first().station()).stream()
                .filter(run -> start(run).announced()
                        && !model.clock().isBefore(start(run).at().minus(EARLY)))
                .toList();
    }

    private Optional<Match> nearest(StationId station, Predicate<PlannedRun> possible) {
        List<PlannedRun> candidates = awaitedAt(station).stream()
                .filter(run -> start(run).announced() && mayHaveCome(run) && possible.test(run))
                .toList();
        return candidates.stream()
                .min(Comparator.comparing((PlannedRun run) -> start(run).kind() == Start.Kind.ANNOUNCED_TRACK)
                        .thenComparing(this::offTime))
                .map(run -> new Match(
                        run,
                        candidates.size() == 1
                                && start(run).kind() == Start.Kind.ANNOUNCED_STATION
                                && offTime(run).compareTo(ABOUT) <= 0));
    }

    /** How far the present lies outside the time from its announced departure to that of its path. */
    private Duration offTime(PlannedRun run) {
        return Collections.max(List.of(
                Duration.ZERO,
                Duration.between(model.clock(), start(run).at()),
                Duration.between(run.first().time(), model.clock())));
    }

    private boolean mayHaveCome(PlannedRun run) {
        return model.reached(start(run).at().minus(EARLY));
    }

    private boolean current(PlannedRun run) {
        return model.clock().isBefore(run.first().time().plus(TrainNaming.WAITED_FOR));
    }

    private Start start(PlannedRun run) {
        return plans.amendments().start(run.id()).orElseThrow();
    }
}

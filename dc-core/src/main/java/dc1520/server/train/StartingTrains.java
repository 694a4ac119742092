package dc1520.server.train;

import dc1520.railway.id.SectionId;
import dc1520.railway.plan.PlannedRun;
import dc1520.server.plan.Plans;
import dc1520.server.plan.internal.Start;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the run of an occupancy on a track where trains start: one of the timetable, or an announced one. */
record StartingTrains(TrackingModel model, Plans plans, TrainNaming naming, AnnouncedTrains announced) {
    /** An occupation that begins this close to a run's ready time is that run. */
    private static final Duration ON_CUE = Duration.ofSeconds(10);
    /** Stock that has ended its run and stayed this long forms the next run from its track. */
    private static final Duration TURNROUND = Duration.ofMinutes(5);
    /** Names what stands on the tracks from which runs are due to start. */
    void review() {
        for (SectionId track : model.readings().occupiedTracks()) {
            if (!plans.anyStartAt(track.station()) || underRunningTrain(track)) {
                continue;
            }
            List<Movement> there = model.movementSet().holding(model.layout().wholeTrack(track));
            boolean free = there.isEmpty()
                    || (there.size() == 1
                            && naming.takenOff(there.get(0))
                            && model.reached(there.get(0).head().entered().at().plus(TURNROUND)));
            if (free) {
                labelFor(track, there.isEmpty()).ifPresent(label -> {
                    there.forEach(stock -> model.retire(stock, TrackingModel.Fate.DONE));
                    announced.guessed(label.run()).ifPresent(model::unname);
                    PlannedRun run = plans.run(label.run()).orElseThrow();
                    naming.start(run);
                    naming.stand(
                            label,
                            track,
                            run.startDirection(),
                            model.readings().section(track).occupied());
                });
            }
        }
    }

    /** Whether a train whose run goes on is on the track. That is so for most occupied tracks, and is quick to tell. */
    private boolean underRunningTrain(SectionId track) {
        return model.movementSet()
                .visiting(track)
                .filter(visitor -> !naming.ended(visitor))
                .isPresent();
    }

    private List<PlannedRun> due(SectionId track) {
        return naming.waiting(track, TrainNaming.WAITED_FOR)
                .takeWhile(run -> model.reached(TrainNaming.ready(run).minus(ON_CUE)))
                .toList();
    }

    /**
     * Where both a run of the timetable and an announced one may be on a track, only one that is on cue is sure.
     *
     * @param unexplained false for stock that has ended a run there
     */
    private Optional<TrainLabel> labelFor(SectionId track, boolean unexplained) {
        List<PlannedRun> due = due(track);
        Optional<AnnouncedTrains.Match> match = announced
                .onTrack(track, !due.isEmpty())
                .or(() -> due.isEmpty() && unexplained ? announced.onOtherTrack(track) : Optional.empty());
        FieldTime since = model.readings().section(track).occupied();
        Optional<PlannedRun> onCue = due.stream()
                .filter(run -> since.within(ON_CUE, TrainNaming.ready(run)))
                .findFirst();
        boolean awaited = match.filter(it -> announced.ready(it.run())).isPresent();
        if (due.isEmpty() || (awaited && (onCue.isEmpty() || match.orElseThrow().sure()))) {
            return match.map(it -> TrainLabel.of(it.run()).doubted(!it.sure()));
        }
        PlannedRun first = due.get(0);
        boolean doubt = due.size() > 1
                && (first.first().time().plus(TrainNaming.OVERDUE).isBefore(model.clock())
                        || mayHaveLeftUnseen(first, track));
        return Optional.of(TrainLabel.of(doubt ? onCue.orElse(first) : first)
                .doubted(doubt || awaited || (match.isPresent() && onCue.isEmpty())));
    }

    /** The run that a train is taken for and the others that it may be, while an announced one is among them. */
    List<PlannedRun> candidates(Movement movement) {
        Optional<PlannedRun> taken = naming.plan(movement)
                .filter(plan ->
                        movement.label().doubtful() && plan.present(movement).equals(Optional.of(0)))
                .map(CallMatcher::run);
        Stream<PlannedRun> timetabled =
                taken.stream().flatMap(any -> naming.waiting(movement.head().section(), PlannedRun.READY_BEFORE));
        List<PlannedRun> all = Stream.of(
                        taken.stream(), taken.stream().flatMap(run -> announced.rivals(run).stream()), timetabled)
                .flatMap(runs -> runs)
                .toList();
        return all.stream()
                        .anyMatch(run -> plans.amendments()
                                .start(run.id())
                                .filter(Start::announced)
                                .isPresent())
                ? all
                : List.of();
    }

    private boolean mayHaveLeftUnseen(PlannedRun run, SectionId track) {
        return model.followsGaps()
                && model.readings()
                        .section(track)
                        .gap()
                        .filter(gap -> gap.from().isBefore(run.first().time())
                                && gap.until().isAfter(run.first().time()))
                        .isPresent();
    }
}

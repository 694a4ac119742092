package dc1520.server.train;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.plan.internal.Amendments;
import dc1520.server.plan.internal.Start;
import dc1520.server.train.internal.TrainNumberFormat;
import java.util.Optional;

/** Keeps the trains that are out in step with changes to their plans. */
record ChangedRuns(TrackingModel model, TrainNaming naming, Timekeeping times, Amendments amendments) {

    void review() {
        if (amendments.isEmpty()) {
            return;
        }
        for (Movement movement : model.movements()) {
            RunId run = movement.label().run();
            Optional<Amendments.Successor> next =
                    amendments.successor(run).filter(it -> standsAt(movement, it.station()));
            Optional<Movement> before =
                    next.filter(Amendments.Successor::resumed).flatMap(it -> model.findEvenIfGone(it.run()));
            if (before.isPresent()) {
                // The train is again what it was, with the arrival that it made.
                model.unname(movement);
                model.revive(before.get());
            } else if (next.isPresent()) {
                handOn(movement, next.get());
            } else {
                amendments
                        .start(run)
                        .filter(start -> start.kind() == Start.Kind.UNDER_WAY)
                        .ifPresent(start -> tie(movement, start));
            }
        }
    }

    /** A path that is given to a train on its way begins where it is, whichever stations it has visited before. */
    private void tie(Movement movement, Start start) {
        if (movement.milestone()
                .filter(milestone -> !milestone.at().isBefore(start.at()))
                .isEmpty()) {
            model.put(movement.withMilestone(Optional.of(new Milestone(start.at(), start.left() ? 1 : 0))));
        }
    }

    /** Whether it has come to rest on a track there, with nothing of its own run left to do. */
    private boolean standsAt(Movement movement, StationId station) {
        SectionId head = movement.head().section();
        return head.station().equals(station)
                && model.layout().standsIn(head)
                && (naming.plan(movement).isEmpty() || naming.ended(movement))
                && movement.openVisit()
                        .filter(visit -> visit.starts()
                                || model.reached(visit.arrival()
                                        .orElse(visit.entered())
                                        .at()
                                        .plus(PlannedRun.REMOVED_AFTER)))
                        .isPresent();
    }

    /** The same vehicles go on under another run. Where that has no plan, a turning round has been taken back. */
    private void handOn(Movement movement, Amendments.Successor next) {
        TrainLabel old = movement.label();
        HeldSection head = movement.head();
        TrainLabel label = new TrainLabel(
                next.run(),
                next.number(),
                TrainNumberFormat.madeUp(next.number()),
                false,
                old.consist(),
                Optional.of(model.clock()));
        Optional<CallMatcher> plan = naming.plan(next.run());
        Optional<Integer> call = plan.map(
                it -> next.resumed() ? it.nearest(next.station(), model.clock()).orElse(0) : 0);
        Direction facing = plan.map(it -> it.direction(call.orElseThrow()))
                .orElse(head.direction().opposite());
        model.retire(times.concluded(movement), TrackingModel.Fate.DONE);
        naming.taken(label);
        model.put(naming.stand(label, head.section(), facing, FieldTime.estimated(model.clock()))
                .withMilestone(call.map(index -> new Milestone(model.clock(), index + 1))));
    }
}

package dc1520.server.train;

import dc1520.railway.id.LineEndId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.plan.PlannedRun;
import java.util.Optional;
import java.util.OptionalInt;

/** Tells which calls of its planned run a movement has made, and which it is at or heading for. */
record CallMatcher(Line line, PlannedRun run) {

    /** The index of the call that it is at or heading for. */
    Optional<Integer> present(Movement movement) {
        int from = 0;
        for (StationVisit visit : movement.visits()) {
            OptionalInt index = run.nextIndexOf(visit.track().station(), from);
            from = index.isPresent() ? index.getAsInt() + 1 : from;
        }
        HeldSection head = movement.head();
        Optional<LineTrack> track = line.lineTrackOf(head.section());
        Optional<StationId> station = track.isPresent()
                ? track.get().finish(head.direction()).map(LineEndId::station)
                : Optional.of(head.section().station());
        boolean stillThere = track.isEmpty()
                && from > 0
                && station.equals(Optional.of(run.calls().get(from - 1).station()));
        int first = stillThere ? from - 1 : from;
        return station.flatMap(id -> run.nextIndexOf(id, first).stream().boxed().findFirst());
    }
}

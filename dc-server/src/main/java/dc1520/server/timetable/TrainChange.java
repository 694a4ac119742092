package dc1520.server.timetable;

import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One run of a service day, under the present plan and under another.
 *
 * @param run as the other plan has it or, if it is removed, as it is now
 * @param before the present run, where the two differ
 */
public record TrainChange(Kind kind, PlannedRun run, Optional<PlannedRun> before) {
    public enum Kind {
        ADDED,
        CHANGED,
        REMOVED,
        SAME
    }

    /** Every run of either plan, by its first time. Runs are matched by their number. */
    static List<TrainChange> between(DayPlan present, DayPlan other) {
        Map<RunId, PlannedRun> unmatched = new LinkedHashMap<>();
        present.runs().forEach(run -> unmatched.put(run.id(), run));
        List<TrainChange> changes = new ArrayList<>();
        for (PlannedRun run : other.runs()) {
            PlannedRun before = unmatched.remove(run.id());
            if (before == null) {
                changes.add(new TrainChange(Kind.ADDED, run, Optional.empty()));
            } else if (before.equals(run)) {
                changes.add(new TrainChange(Kind.SAME, run, Optional.empty()));
            } else {
                changes.add(new TrainChange(Kind.CHANGED, run, Optional.of(before)));
            }
        }
        unmatched.values().forEach(run -> changes.add(new TrainChange(Kind.REMOVED, run, Optional.empty())));
        changes.sort(Comparator.comparing(change -> change.run().first().time()));
        return changes;
    }
}

package dc1520.server.timetable;

import dc1520.railway.problem.Problem;
import java.time.LocalDate;
import java.util.List;

/**
 * What an import would do.
 *
 * @param after the id of the last import so far, or 0
 * @param week its first seven days; empty if the file could not be read
 * @param day the day whose trains are listed
 */
public record Preview(
        long after,
        boolean importable,
        List<Problem> problems,
        List<Day> week,
        LocalDate day,
        List<TrainChange> trains) {

    /** How many runs of a day would be added, changed, removed or left as they are. */
    public record Day(LocalDate day, long added, long changed, long removed, long same) {
        static Day of(LocalDate day, List<TrainChange> changes) {
            return new Day(
                    day,
                    count(changes, TrainChange.Kind.ADDED),
                    count(changes, TrainChange.Kind.CHANGED),
                    count(changes, TrainChange.Kind.REMOVED),
                    count(changes, TrainChange.Kind.SAME));
        }

        boolean hasTrains() {
            return added + changed + same > 0;
        }

        private static long count(List<TrainChange> changes, TrainChange.Kind kind) {
            return changes.stream().filter(change -> change.kind() == kind).count();
        }
    }
}

package dc1520.field.train;

import dc1520.railway.id.SectionId;
import dc1520.railway.plan.RunId;
import dc1520.railway.plan.internal.DeadlockSearch;
import dc1520.railway.plan.internal.RunRoutes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps the latest answers of the search for deadlock, since trains that stand in a jam ask the same again and again. */
final class DeadlockAnswers {
    private record Question(List<DeadlockSearch.Position> trains, Set<SectionId> avoided) {}

    private static final int MOST_KEPT = 200;

    private final DeadlockSearch search;
    private final Map<Question, Set<RunId>> kept = new HashMap<>();

    DeadlockAnswers(RunRoutes routes) {
        search = new DeadlockSearch(routes);
    }

    Set<RunId> stuck(List<DeadlockSearch.Position> trains, Set<SectionId> avoided) {
        if (kept.size() >= MOST_KEPT) {
            kept.clear();
        }
        return kept.computeIfAbsent(new Question(trains, avoided), asked -> search.stuck(trains, avoided));
    }

    boolean canEndWithout(List<DeadlockSearch.Position> trains, Set<SectionId> avoided, RunId run, RunId staying) {
        return search.canEndWithout(trains, avoided, run, staying);
    }
}

package dc1520.launcher.chaos;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** What went wrong in a run. Each kind is a count in its figures, and any one of them fails it. */
final class Findings {
    enum Kind {
        LOST_INDICATIONS,
        DUPLICATE_ROWS,
        COMMANDS_ACTED_TWICE,
        COMMANDS_ACTED_LATE,
        FALSE_INDICATIONS,
        LOST_REPORTS,
        BLIND_SPELLS_NOT_SHOWN,
        BACKLOG_SHOWN_LIVE,
        COMMANDS_OF_FORMER_OWNER,
        COMMANDS_NOT_JOURNALLED,
        BROKEN_CHAINS,
        FAILED_RECOVERIES,
        LOCKS_LOST,
        LOCKS_REVIVED,
        LOCKED_POINTS_MOVED,
        STOPS_NOT_ACTED,
        RESPONSIBLE_WITHOUT_TWO_PEOPLE,
        COMMANDS_NOT_FOUND,
        ANSWERS_LATE,
        ALARMS_MISSING,
        TIMES_WRONG
    }

    private final Map<Kind, List<String>> found = new EnumMap<>(Kind.class);

    void add(Kind kind, String what) {
        found.computeIfAbsent(kind, first -> new ArrayList<>()).add(what);
    }

    List<String> of(Kind kind) {
        return List.copyOf(found.getOrDefault(kind, List.of()));
    }

    /** Those with a finding. */
    List<Kind> kinds() {
        return List.copyOf(found.keySet());
    }
}

package dc1520.field.train;

import dc1520.railway.plan.ActualCall;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** The calls and incidents of all trains, in the order in which they really happened. */
record Logbook(List<ActualCall> calls, List<Incident> incidents) {
    Logbook() {
        this(new ArrayList<>(), new ArrayList<>());
    }

    Logbook copy() {
        return new Logbook(new ArrayList<>(calls), new ArrayList<>(incidents));
    }

    void forgetBefore(Instant limit) {
        calls.removeIf(call -> call.departure().or(call::arrival).orElse(limit).isBefore(limit));
        incidents.removeIf(incident -> incident.at().isBefore(limit));
    }
}

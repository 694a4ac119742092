package dc1520.field.train;

import dc1520.field.internal.RegisterEntry;
import dc1520.railway.plan.ActualCall;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * The calls and incidents of all trains, in the order in which they really happened.
 *
 * @param register the times at unequipped stations that have not been reported yet
 */
record Logbook(List<ActualCall> calls, List<Incident> incidents, List<RegisterEntry> register) {
    Logbook {
        register = register == null ? List.of() : register;
    }

    Logbook() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    Logbook copy() {
        return new Logbook(new ArrayList<>(calls), new ArrayList<>(incidents), new ArrayList<>(register));
    }

    void forgetBefore(Instant limit) {
        calls.removeIf(call -> call.departure().or(call::arrival).orElse(limit).isBefore(limit));
        incidents.removeIf(incident -> incident.at().isBefore(limit));
        register.removeIf(entry -> entry.at().isBefore(limit));
    }
}

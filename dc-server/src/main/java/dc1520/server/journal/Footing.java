package dc1520.server.journal;

import dc1520.server.alarm.AlarmInput;
import dc1520.server.area.AreaCore;
import dc1520.server.core.Input;
import dc1520.server.core.Phrase;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An area's recovered core, with where its replay started and what could not be read on the way.
 *
 * @param batch the one after which the replay started
 * @param core the area after the inputs that have been replayed
 * @param unreadable how many nearer snapshots were damaged or did not fit the line
 * @param forgotten if the core is empty although the journal goes further back, the instant up to which it knows nothing
 * @param unreadInputs how many inputs the replay could not read since, and so did not give to the core
 */
public record Footing(long batch, AreaCore core, int unreadable, Optional<Instant> forgotten, int unreadInputs) {
    public Footing(long batch, AreaCore core, int unreadable, Optional<Instant> forgotten) {
        this(batch, core, unreadable, forgotten, 0);
    }

    /** The most serious of the {@link #troubles}. */
    public Optional<Phrase> trouble() {
        return troubles().stream().findFirst();
    }

    /** What the journal should say of a recovery from here, if it was not the usual one. */
    public List<Phrase> troubles() {
        return Stream.of(
                        forgotten.map(until ->
                                Phrase.of("system.state-forgotten", "until", until.truncatedTo(ChronoUnit.SECONDS))),
                        Phrase.of("system.inputs-unreadable", "number", unreadInputs)
                                .when(unreadInputs > 0),
                        Phrase.of("system.snapshots-unreadable", "number", unreadable)
                                .when(unreadable > 0 && !incomplete()))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The input that raises an alarm, if the core may lack something that people were told is done. */
    public Optional<Input> alarm() {
        return incomplete() ? Optional.of(new AlarmInput.RecoveryIncomplete()) : Optional.empty();
    }

    private boolean incomplete() {
        return forgotten.isPresent() || unreadInputs > 0;
    }
}

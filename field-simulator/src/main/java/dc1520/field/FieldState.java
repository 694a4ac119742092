package dc1520.field;

import dc1520.field.fault.InjectedFault;
import dc1520.field.signalling.SavedSignalling;
import dc1520.field.train.Traffic;
import dc1520.railway.Railway;
import dc1520.railway.line.Line;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;

/**
 * A whole field at one instant, in a form that {@code Json.MAPPER} writes and reads.
 *
 * @param version of this format
 * @param rails a digest of the track that the trains stand on
 * @param start runs due to leave before it are left out
 * @param days the service days that have been loaded
 * @param peopleType whether the duty officers leave the typing of their times to a person
 */
public record FieldState(
        int version,
        int rails,
        FieldOptions options,
        Instant start,
        List<LocalDate> days,
        SavedSignalling signalling,
        Traffic.Saved traffic,
        List<InjectedFault> faults,
        List<PendingAction> pending,
        boolean peopleType) {
    static final int VERSION = 1;

    /** A field whose duty officers type their own times. */
    public FieldState(
            int version,
            int rails,
            FieldOptions options,
            Instant start,
            List<LocalDate> days,
            SavedSignalling signalling,
            Traffic.Saved traffic,
            List<InjectedFault> faults,
            List<PendingAction> pending) {
        this(version, rails, options, start, days, signalling, traffic, faults, pending, false);
    }

    static int digest(Line line) {
        return line.graph().pieces().toString().hashCode();
    }

    public Instant time() {
        return signalling.time();
    }

    /** Whether it was saved in this format and for this very line, and so can be restored. */
    public boolean fits(Railway railway) {
        return version == VERSION && rails == digest(railway.line()) && signalling.fits(railway);
    }
}

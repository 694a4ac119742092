package dc1520.server.core.internal;

/** Applies a person's edit field by field to a record that may have changed since they saw it. */
public final class Merge {

    private boolean conflicts;

    /** The wanted value if the person edited this field, and otherwise the present one. */
    public <T> T field(T seen, T wanted, T present) {
        if (wanted.equals(seen)) {
            return present;
        }
        conflicts |= !present.equals(seen) && !present.equals(wanted);
        return wanted;
    }

    /** Whether a field that the person edited has meanwhile been given yet another value. */
    public boolean conflicts() {
        return conflicts;
    }
}

package dc1520.server.details.internal;

import java.util.function.Function;

/** The parts of a train's {@link Particulars}, each of which is entered by itself. */
public enum Detail {
    INDEX(Particulars::index),
    TONNES(Particulars::tonnes),
    WAGONS(Particulars::wagons),
    AXLES(Particulars::axles),
    METRES(Particulars::metres),
    MARKS(Particulars::marks),
    LOCOMOTIVES(Particulars::locomotives),
    CREW(Particulars::crew);

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<Particulars, Object> value;

    Detail(Function<Particulars, Object> value) {
        this.value = value;
    }

    public boolean differs(Particulars one, Particulars other) {
        return !value.apply(one).equals(value.apply(other));
    }

    public boolean knownIn(Particulars particulars) {
        return differs(particulars, Particulars.UNKNOWN);
    }
}

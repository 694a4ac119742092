package dc1520.railway.address;

import dc1520.railway.id.ObjectKind;
import java.util.Locale;

/** A bit that tells something about an object's main state. */
public enum Contact implements Meaning {
    DISPATCHER(ObjectKind.STATION),
    AUTONOMOUS(ObjectKind.STATION),
    RESERVE(ObjectKind.STATION),

    CLEAR(ObjectKind.SECTION),
    OCCUPIED(ObjectKind.SECTION),

    PLUS(ObjectKind.POINT),
    MINUS(ObjectKind.POINT),

    RED(ObjectKind.SIGNAL),
    BLUE(ObjectKind.SIGNAL),
    WHITE(ObjectKind.SIGNAL),
    YELLOW(ObjectKind.SIGNAL),
    /** The lower yellow, lit for a diverging route or, at a four-aspect block signal that has one, for two clear blocks. */
    SECOND_YELLOW(ObjectKind.SIGNAL),
    GREEN(ObjectKind.SIGNAL),
    /** Steadily on while the aspect flashes; the flashing lamp's own contact stays on too. */
    FLASHING(ObjectKind.SIGNAL),
    FIRST_BAR(ObjectKind.SIGNAL),
    SECOND_BAR(ObjectKind.SIGNAL),
    /** Any proceed aspect for a train. */
    OPEN(ObjectKind.SIGNAL),

    DEPARTURE(ObjectKind.LINE_END),
    RECEPTION(ObjectKind.LINE_END),

    ROAD_OPEN(ObjectKind.CROSSING),
    ROAD_WARNING(ObjectKind.CROSSING),
    ROAD_CLOSED(ObjectKind.CROSSING),

    CENTRAL(ObjectKind.ZONE),
    LOCAL(ObjectKind.ZONE);

    private final ObjectKind kind;

    Contact(ObjectKind kind) {
        this.kind = kind;
    }

    @Override
    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean appliesTo(ObjectKind objectKind) {
        return kind == objectKind;
    }
}

package dc1520.field.safety;

import dc1520.railway.id.ObjectId;
import java.time.Instant;
import java.util.Locale;

/** A breach of safety, reported once, when it begins. */
public record Violation(Instant at, Kind kind, ObjectId place, String detail) {
    public enum Kind {
        /** Vehicles struck each other, from any side, or a buffer stop. */
        COLLISION,
        POINT_MOVED_UNDER_TRAIN,
        /** A train ran onto blades that were moving or lay against it. */
        RAN_ONTO_WRONG_POINT,
        /** A proceed aspect leads into vehicles, or past vehicles that foul its way. */
        PROCEED_INTO_OCCUPIED,
        /** A proceed aspect leads over blades that are moving or lie against it. */
        PROCEED_OVER_WRONG_POINT,
        /** A proceed aspect leads against or across another one, or against a train that is coming. */
        PROCEED_INTO_CONFLICT,
        /** On four-aspect block, an aspect promises more clear blocks than the next signal bears out. */
        PROCEED_TOO_HIGH
    }

    @Override
    public String toString() {
        return at + " " + kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " at " + place.key() + ": " + detail;
    }
}

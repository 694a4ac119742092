package dc1520.railway.indication;

import dc1520.railway.id.ObjectId;

/** An analogue value that can reveal a failure before it happens. */
public record Measurement(ObjectId id, Quantity quantity, double value) {
    public enum Quantity {
        /** Volts at the relay of a section's track circuit, while the section is clear. */
        RELAY_VOLTAGE,
        /** Seconds that a point's last movement took. */
        MOVEMENT_TIME,
        /** Amperes that a point's motor drew in its last movement. */
        MOTOR_CURRENT,
        /** Megohms between a station's cables and earth. */
        INSULATION
    }
}

package dc1520.railway.line;

import dc1520.railway.indication.Measurement;
import java.util.OptionalDouble;

/**
 * The limits beyond which analogue values raise an alarm. Each lies short of the value at which the equipment fails.
 */
public record Limits(
        double relayVoltageMin,
        double relayVoltageMax,
        double movementTimeMax,
        double motorCurrentMax,
        double insulationMin) {
    /** The sound values of one quantity. */
    public record Range(OptionalDouble min, OptionalDouble max) {}

    /** A point may take half as long again as it usually does. */
    public static Limits usual(Timings timings) {
        return new Limits(18, 30, 1.5 * timings.pointMovement().toMillis() / 1000, 2.6, 20);
    }

    public Range of(Measurement.Quantity quantity) {
        return switch (quantity) {
            case RELAY_VOLTAGE -> new Range(OptionalDouble.of(relayVoltageMin), OptionalDouble.of(relayVoltageMax));
            case MOVEMENT_TIME -> new Range(OptionalDouble.empty(), OptionalDouble.of(movementTimeMax));
            case MOTOR_CURRENT -> new Range(OptionalDouble.empty(), OptionalDouble.of(motorCurrentMax));
            case INSULATION -> new Range(OptionalDouble.of(insulationMin), OptionalDouble.empty());
        };
    }
}

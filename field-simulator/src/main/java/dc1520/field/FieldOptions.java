package dc1520.field;

/**
 * Which random disturbances a simulation has, and their seed.
 *
 * @param faults whether equipment fails, about 80 times a day
 * @param delays whether some trains start late, overstay their stops or run slowly
 */
public record FieldOptions(long seed, boolean faults, boolean delays) {
    public static final FieldOptions UNTROUBLED = new FieldOptions(0, false, false);
}

package dc1520.field.signalling;

import dc1520.railway.indication.Aspect;
import dc1520.railway.track.Frog;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Chooses a signal's proceed aspect, and the aspect that it falls back to when a lamp has failed. */
final class AspectTable {
    private AspectTable() {}

    /**
     * The aspect for a route or a block.
     *
     * @param diverging the sharpest turnout taken on its diverging leg, if any
     * @param next what the next signal shows
     */
    static Aspect proceed(Optional<Frog> diverging, Aspect next) {
        if (diverging.isEmpty()) {
            return byNext(
                    next, Aspect.YELLOW, hasBar(next) ? Aspect.FLASHING_GREEN : Aspect.FLASHING_YELLOW, Aspect.GREEN);
        }
        return switch (diverging.get()) {
            case ONE_IN_9, ONE_IN_11 ->
                byNext(next, Aspect.TWO_YELLOWS, Aspect.TWO_YELLOWS_UPPER_FLASHING, Aspect.TWO_YELLOWS_UPPER_FLASHING);
            case ONE_IN_18 ->
                byNext(
                        next,
                        Aspect.TWO_YELLOWS_ONE_BAR,
                        Aspect.TWO_YELLOWS_UPPER_FLASHING_ONE_BAR,
                        Aspect.FLASHING_GREEN_YELLOW_ONE_BAR);
            case ONE_IN_22 ->
                byNext(
                        next,
                        Aspect.TWO_YELLOWS_TWO_BARS,
                        Aspect.TWO_YELLOWS_UPPER_FLASHING_TWO_BARS,
                        Aspect.FLASHING_GREEN_YELLOW_TWO_BARS);
        };
    }

    /** The same on four-aspect block, where a straight way to a signal at yellow shows yellow with green. */
    static Aspect proceedOfFour(Optional<Frog> diverging, Aspect next) {
        return diverging.isEmpty() && next == Aspect.YELLOW ? Aspect.YELLOW_GREEN : proceed(diverging, next);
    }

    private static Aspect byNext(Aspect next, Aspect atStop, Aspect reducedSpeed, Aspect fullSpeed) {
        return switch (next) {
            case UNKNOWN, DARK, RED, BLUE, WHITE, CALL_ON -> atStop;
            case YELLOW, FLASHING_YELLOW, FLASHING_GREEN, YELLOW_GREEN, GREEN -> fullSpeed;
            default -> reducedSpeed;
        };
    }

    /** Steps down to the best aspect that the working lamps can show, which in the end is stop, and then darkness. */
    static Aspect shown(Aspect wanted, Aspect stop, Predicate<Lamp> failed) {
        if (hasBar(wanted) && failed.test(Lamp.GREEN_BAR)) {
            boolean nextAtStop = wanted == Aspect.TWO_YELLOWS_ONE_BAR || wanted == Aspect.TWO_YELLOWS_TWO_BARS;
            return shown(nextAtStop ? Aspect.TWO_YELLOWS : Aspect.TWO_YELLOWS_UPPER_FLASHING, stop, failed);
        }
        return lamps(wanted).stream().anyMatch(failed) ? shown(stepDown(wanted, stop), stop, failed) : wanted;
    }

    private static Aspect stepDown(Aspect aspect, Aspect stop) {
        return switch (aspect) {
            case GREEN, YELLOW_GREEN -> Aspect.YELLOW;
            case FLASHING_GREEN -> Aspect.FLASHING_YELLOW;
            case FLASHING_GREEN_YELLOW_ONE_BAR -> Aspect.TWO_YELLOWS_UPPER_FLASHING_ONE_BAR;
            case FLASHING_GREEN_YELLOW_TWO_BARS -> Aspect.TWO_YELLOWS_UPPER_FLASHING_TWO_BARS;
            case RED, BLUE -> Aspect.DARK;
            default -> stop;
        };
    }

    /** A call-on needs only its white lamp: a failed red is one of the reasons for giving it. */
    private static List<Lamp> lamps(Aspect aspect) {
        return switch (aspect) {
            case UNKNOWN, DARK -> List.of();
            case RED -> List.of(Lamp.RED);
            case BLUE -> List.of(Lamp.BLUE);
            case WHITE, CALL_ON -> List.of(Lamp.WHITE);
            case GREEN, FLASHING_GREEN -> List.of(Lamp.GREEN);
            case YELLOW_GREEN, FLASHING_GREEN_YELLOW_ONE_BAR, FLASHING_GREEN_YELLOW_TWO_BARS ->
                List.of(Lamp.GREEN, Lamp.YELLOW);
            case FLASHING_YELLOW_WHITE -> List.of(Lamp.YELLOW, Lamp.WHITE);
            default -> List.of(Lamp.YELLOW);
        };
    }

    /** Whether it allows 80 km/h or more over a turnout. */
    private static boolean hasBar(Aspect aspect) {
        return switch (aspect) {
            case TWO_YELLOWS_ONE_BAR,
                    TWO_YELLOWS_UPPER_FLASHING_ONE_BAR,
                    FLASHING_GREEN_YELLOW_ONE_BAR,
                    TWO_YELLOWS_TWO_BARS,
                    TWO_YELLOWS_UPPER_FLASHING_TWO_BARS,
                    FLASHING_GREEN_YELLOW_TWO_BARS -> true;
            default -> false;
        };
    }
}

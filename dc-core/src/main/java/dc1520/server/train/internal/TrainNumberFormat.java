package dc1520.server.train.internal;

import dc1520.railway.id.Direction;
import java.util.regex.Pattern;

/** Checks the form of a train number, and gives its direction. */
public final class TrainNumberFormat {
    /** Ends a number that the system has made up. */
    public static final String MADE_UP = "*";

    private static final Pattern FORM = Pattern.compile("[\\p{L}\\p{Nd}][\\p{L}\\p{Nd}/-]{0,11}");

    private TrainNumberFormat() {}

    public static boolean madeUp(String number) {
        return number.endsWith(MADE_UP);
    }

    public static boolean wellFormed(String number) {
        return FORM.matcher(number).matches() && number.chars().anyMatch(Character::isDigit);
    }

    /** Odd numbers run in the odd direction, whatever letter follows the digits. */
    public static Direction direction(String number) {
        int digit = number.chars().filter(Character::isDigit).reduce('1', (earlier, later) -> later);
        return Character.digit(digit, 10) % 2 == 1 ? Direction.ODD : Direction.EVEN;
    }
}

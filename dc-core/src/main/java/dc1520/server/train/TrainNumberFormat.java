package dc1520.server.train;

import dc1520.railway.id.Direction;
import java.util.regex.Pattern;

/** Checks the form of a train number, and gives its direction. */
final class TrainNumberFormat {
    private static final Pattern FORM = Pattern.compile("[\\p{L}\\p{Nd}][\\p{L}\\p{Nd}/-]{0,11}");

    private TrainNumberFormat() {}

    static boolean wellFormed(String number) {
        return FORM.matcher(number).matches() && number.chars().anyMatch(Character::isDigit);
    }

    /** Odd numbers run in the odd direction, whatever letter follows the digits. */
    static Direction direction(String number) {
        int digit = number.chars().filter(Character::isDigit).reduce('1', (earlier, later) -> later);
        return Character.digit(digit, 10) % 2 == 1 ? Direction.ODD : Direction.EVEN;
    }
}

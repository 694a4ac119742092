package dc1520.railway.address;

import static dc1520.railway.address.Contact.BLUE;
import static dc1520.railway.address.Contact.FIRST_BAR;
import static dc1520.railway.address.Contact.FLASHING;
import static dc1520.railway.address.Contact.GREEN;
import static dc1520.railway.address.Contact.OPEN;
import static dc1520.railway.address.Contact.RED;
import static dc1520.railway.address.Contact.SECOND_BAR;
import static dc1520.railway.address.Contact.SECOND_YELLOW;
import static dc1520.railway.address.Contact.WHITE;
import static dc1520.railway.address.Contact.YELLOW;

import dc1520.railway.indication.Aspect;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Which contacts of a signal are on for each aspect. */
final class AspectContacts {
    private static final List<Aspect> PLAINEST_FIRST = Stream.of(Aspect.values())
            .filter(aspect -> aspect != Aspect.UNKNOWN && aspect != Aspect.YELLOW_GREEN)
            .sorted(Comparator.comparingInt(aspect -> of(aspect).size()))
            .toList();

    private AspectContacts() {}

    static Set<Contact> of(Aspect aspect) {
        return switch (aspect) {
            case UNKNOWN -> EnumSet.range(RED, OPEN);
            case DARK -> Set.of();
            case RED -> Set.of(RED);
            case BLUE -> Set.of(BLUE);
            case WHITE -> Set.of(WHITE);
            case CALL_ON -> Set.of(RED, WHITE, FLASHING);
            case OPEN -> Set.of(OPEN);
            case YELLOW -> Set.of(OPEN, YELLOW);
            case FLASHING_YELLOW -> Set.of(OPEN, YELLOW, FLASHING);
            case FLASHING_GREEN -> Set.of(OPEN, GREEN, FLASHING);
            case GREEN -> Set.of(OPEN, GREEN);
            case YELLOW_GREEN -> twoBlocksClear(GREEN);
            case FLASHING_YELLOW_WHITE -> Set.of(OPEN, YELLOW, FLASHING, WHITE);
            case TWO_YELLOWS -> Set.of(OPEN, YELLOW, SECOND_YELLOW);
            case TWO_YELLOWS_UPPER_FLASHING -> Set.of(OPEN, YELLOW, SECOND_YELLOW, FLASHING);
            case TWO_YELLOWS_ONE_BAR -> Set.of(OPEN, YELLOW, SECOND_YELLOW, FIRST_BAR);
            case TWO_YELLOWS_UPPER_FLASHING_ONE_BAR -> Set.of(OPEN, YELLOW, SECOND_YELLOW, FLASHING, FIRST_BAR);
            case FLASHING_GREEN_YELLOW_ONE_BAR -> Set.of(OPEN, GREEN, SECOND_YELLOW, FLASHING, FIRST_BAR);
            case TWO_YELLOWS_TWO_BARS -> Set.of(OPEN, YELLOW, SECOND_YELLOW, FIRST_BAR, SECOND_BAR);
            case TWO_YELLOWS_UPPER_FLASHING_TWO_BARS ->
                Set.of(OPEN, YELLOW, SECOND_YELLOW, FLASHING, FIRST_BAR, SECOND_BAR);
            case FLASHING_GREEN_YELLOW_TWO_BARS -> Set.of(OPEN, GREEN, SECOND_YELLOW, FLASHING, FIRST_BAR, SECOND_BAR);
        };
    }

    /** @param lamp the one that is lit with the yellow */
    static Set<Contact> twoBlocksClear(Contact lamp) {
        return Set.of(OPEN, YELLOW, lamp);
    }

    /**
     * The plainest aspect that would light exactly these of the mapped contacts. Where no stop lamp is mapped, a signal
     * with nothing on is at stop rather than dark.
     *
     * @param twoBlocksClear the lamp that is lit with the yellow for two clear blocks, if the signal has four aspects
     */
    static Aspect read(Set<Contact> mapped, Set<Contact> on, Optional<Contact> twoBlocksClear) {
        if (twoBlocksClear
                .filter(lamp -> on.contains(lamp) && on.contains(YELLOW) && explains(twoBlocksClear(lamp), mapped, on))
                .isPresent()) {
            return Aspect.YELLOW_GREEN;
        }
        if (on.equals(Set.of(WHITE, FLASHING))) {
            // A call-on signal may be lit just because the red lamp has failed.
            return Aspect.CALL_ON;
        }
        boolean provesDark = mapped.contains(RED) || mapped.contains(BLUE);
        for (Aspect aspect : PLAINEST_FIRST) {
            if ((provesDark || aspect != Aspect.DARK) && explains(of(aspect), mapped, on)) {
                return aspect;
            }
        }
        return Aspect.UNKNOWN;
    }

    private static boolean explains(Set<Contact> lit, Set<Contact> mapped, Set<Contact> on) {
        return mapped.stream().allMatch(contact -> lit.contains(contact) == on.contains(contact));
    }
}

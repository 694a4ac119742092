package dc1520.railway.timetable;

import java.util.Locale;
import java.util.regex.Pattern;

/** Evens out the spaces, dashes and apostrophes that word processors put into typed text. */
final class TypedText {
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern DASHES = Pattern.compile("[\\p{Pd}−]");
    private static final Pattern APOSTROPHES = Pattern.compile("[’ʼ`´′]");
    private static final int LONGEST_QUOTED = 60;

    private TypedText() {}

    /** With one ordinary space for each run of spaces of any kind. */
    static String spaced(String text) {
        return SPACES.matcher(INVISIBLE.matcher(text).replaceAll(""))
                .replaceAll(" ")
                .strip();
    }

    /** Also in lower case, with е for ё and one kind of dash and of apostrophe. */
    static String plain(String text) {
        String lower = spaced(text).toLowerCase(Locale.ROOT).replace('ё', 'е');
        return APOSTROPHES.matcher(DASHES.matcher(lower).replaceAll("-")).replaceAll("'");
    }

    /** For a message. */
    static String quoted(String text) {
        String line = spaced(text);
        return "'" + (line.length() > LONGEST_QUOTED ? line.substring(0, LONGEST_QUOTED) + "…" : line) + "'";
    }
}

package dc1520.railway.id;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Compares names as people type them: H for Н, M for М, in either case, with or without spaces. */
public final class LookAlikes {
    private static final String LATIN = "ABCEHKMOPTXY";
    private static final String CYRILLIC = "АВСЕНКМОРТХУ";

    private LookAlikes() {}

    /** A form that is equal for names that look the same. It is for comparing, never for showing. */
    public static String fold(String name) {
        StringBuilder folded = new StringBuilder(name.length());
        for (char letter : name.toUpperCase(Locale.ROOT).toCharArray()) {
            int latin = LATIN.indexOf(letter);
            if (latin >= 0) {
                folded.append(CYRILLIC.charAt(latin));
            } else if (letter == 'І') {
                folded.append('I');
            } else if (Character.getType(letter) == Character.DASH_PUNCTUATION) {
                folded.append('-');
            } else if (!Character.isSpaceChar(letter) && !Character.isWhitespace(letter)) {
                folded.append(letter);
            }
        }
        return folded.toString();
    }

    /** The candidate with exactly this name, or else the first whose name looks like it. */
    public static <T extends ObjectId> Optional<T> find(String typed, Collection<T> candidates) {
        String folded = fold(typed);
        return candidates.stream()
                .filter(id -> id.name().equals(typed))
                .findFirst()
                .or(() -> candidates.stream()
                        .filter(id -> fold(id.name()).equals(folded))
                        .findFirst());
    }
}

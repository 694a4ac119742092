package dc1520.railway.text.internal;

import java.util.Optional;

/**
 * Finds the characters that no text from a person may hold. PostgreSQL cannot store NUL or half a surrogate pair, and
 * ESC would drive the terminal of whoever reads a log or an export. An override of the writing direction, such
 * as U+202E, would reorder the words that follow it. Tabs and line breaks are ordinary text.
 */
public final class ControlCharacters {
    private ControlCharacters() {}

    /** What is wrong with the text, worded to follow the name of its field. */
    public static Optional<String> complaint(String text) {
        return complaint(text, "\t\n\r");
    }

    /** The same for a name or a single line, in which tabs and line breaks have no place either. */
    public static Optional<String> complaintAboutLine(String text) {
        return complaint(text, "");
    }

    private static Optional<String> complaint(String text, String allowed) {
        return text.codePoints()
                .filter(character -> refused(character) && allowed.indexOf(character) < 0)
                .mapToObj(character -> "holds a character that cannot be printed, U+%04X".formatted(character))
                .findFirst();
    }

    private static boolean refused(int character) {
        return Character.getType(character) == Character.SURROGATE
                || Character.isISOControl(character)
                || setsDirection(character);
    }

    /** The embeddings, overrides and isolates of the Unicode bidirectional algorithm, and what ends them. */
    private static boolean setsDirection(int character) {
        return (character >= 0x202A && character <= 0x202E) || (character >= 0x2066 && character <= 0x2069);
    }
}

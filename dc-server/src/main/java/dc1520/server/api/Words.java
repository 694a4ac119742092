package dc1520.server.api;

import dc1520.server.web.Problems;
import org.jspecify.annotations.Nullable;

/** Checks what a person wrote in a field of a request. */
final class Words {
    static final int LONGEST_REMARK = 500;

    private Words() {}

    /** An absent field is empty text. */
    static String of(@Nullable String text, String field, int longest) {
        String words = text == null ? "" : text.strip();
        if (words.length() > longest) {
            throw Problems.badRequest("The field '" + field + "' has at most " + longest + " characters.");
        }
        boolean unprintable = words.codePoints()
                .anyMatch(c -> Character.getType(c) == Character.SURROGATE
                        || (Character.isISOControl(c) && !Character.isWhitespace(c)));
        if (unprintable) {
            throw Problems.badRequest("The field '" + field + "' holds a character that cannot be printed.");
        }
        return words;
    }
}

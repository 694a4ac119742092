package dc1520.server.api;

import dc1520.server.web.Problems;
import org.jspecify.annotations.Nullable;

/** Checks the length of what a person wrote in a field of a request. */
final class TextFields {
    static final int LONGEST_REMARK = 500;

    private TextFields() {}

    /** An absent field is empty text. */
    static String of(@Nullable String text, String field, int longest) {
        String stripped = text == null ? "" : text.strip();
        if (stripped.length() > longest) {
            throw Problems.badRequest("The field '" + field + "' has at most " + longest + " characters.");
        }
        return stripped;
    }
}

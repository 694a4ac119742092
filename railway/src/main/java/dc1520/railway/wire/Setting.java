package dc1520.railway.wire;

/** A name or a value in a file of settings, as it was typed or pasted. */
final class Setting {
    private Setting() {}

    /** Without spaces of any kind at its ends. */
    static String trimmed(String text) {
        return text.strip().replaceAll("^\\h+|(?<!\\h)\\h+$", "");
    }

    /** Trimmed, and without the quotes around it. */
    static String unquoted(String text) {
        return trimmed(text).replaceFirst("^([\"'])([^\"']*)\\1$", "$2");
    }
}

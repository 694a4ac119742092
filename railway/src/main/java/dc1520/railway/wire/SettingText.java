package dc1520.railway.wire;

/** Trims and unquotes a name or a value that was typed or pasted into a file of settings. */
final class SettingText {
    private SettingText() {}

    /** Without spaces of any kind at its ends. */
    static String trimmed(String text) {
        return text.strip().replaceAll("^\\h+|(?<!\\h)\\h+$", "");
    }

    /** Trimmed, and without the quotes around it. */
    static String unquoted(String text) {
        return trimmed(text).replaceFirst("^([\"'])([^\"']*)\\1$", "$2");
    }
}

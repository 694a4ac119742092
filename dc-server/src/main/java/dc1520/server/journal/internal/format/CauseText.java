package dc1520.server.journal.internal.format;

/**
 * Makes the message of a failure fit to store: it is cut short, and control characters and lone surrogates become
 * spaces.
 */
public final class CauseText {
    private CauseText() {}

    public static String storable(String message, int longest) {
        return message.substring(0, Math.min(message.length(), longest)).replaceAll("[\\p{Cc}\\p{Cs}]", " ");
    }
}

package dc1520.railway.problem;

import java.util.Locale;

/** One finding in a user's file. A warning does not stop the file from being used. */
public record Problem(Place place, Severity severity, String message) {
    public enum Severity {
        ERROR,
        WARNING
    }

    public static Problem error(Place place, String message) {
        return new Problem(place, Severity.ERROR, message);
    }

    public static Problem warning(Place place, String message) {
        return new Problem(place, Severity.WARNING, message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    @Override
    public String toString() {
        return place + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message;
    }
}

package dc1520.railway.text.internal;

import java.util.Collection;
import java.util.stream.Collectors;

/** Counts and lists in English messages. */
public final class Wording {
    private static final int MOST_NAMED = 8;

    private Wording() {}

    /** The first few names, and how many more there are. */
    public static String some(Collection<String> names) {
        String named = names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
        return names.size() > MOST_NAMED ? named + " and " + (names.size() - MOST_NAMED) + " more" : named;
    }

    /** As in "no halts", "1 halt" and "2 halts". */
    public static String count(long count, String one, String many) {
        return (count == 0 ? "no" : String.valueOf(count)) + " " + (count == 1 ? one : many);
    }
}

package dc1520.launcher.released;

import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** Compares what a release gave with what today's code gives. An object may gain fields, and nothing else may differ. */
public final class Additions {
    private static final int LONGEST_SHOWN = 700;

    private Additions() {}

    /** Each difference that is not a new field, with its path. */
    public static List<String> otherDifferences(String path, JsonNode released, JsonNode today) {
        List<String> found = new ArrayList<>();
        compare(path, released, today, found);
        return found;
    }

    private static void compare(String path, JsonNode released, JsonNode today, List<String> found) {
        if (released.isObject() && today.isObject()) {
            released.forEachEntry((name, value) -> compare(path + "." + name, value, today.path(name), found));
        } else if (released.isArray() && today.isArray() && released.size() == today.size()) {
            for (int i = 0; i < released.size(); i++) {
                compare(path + "[" + i + "]", released.get(i), today.get(i), found);
            }
        } else if (released.isArray() && today.isArray()) {
            int same = 0;
            while (otherDifferences(path, released.path(same), today.path(same)).isEmpty()) {
                same++;
            }
            found.add(path + " had " + released.size() + " entries and has " + today.size() + "; entry " + same
                    + change(released.path(same), today.path(same)));
        } else if (!released.equals(today)) {
            found.add(path + change(released, today));
        }
    }

    private static String change(JsonNode released, JsonNode today) {
        return " was " + shown(released) + " and is " + shown(today);
    }

    private static String shown(JsonNode value) {
        String text = value.isMissingNode() ? "absent" : value.toString();
        return text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
    }
}

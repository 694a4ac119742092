package dc1520.railway.folder;

import java.util.List;
import java.util.Locale;

/** The typical stations. Each fits certain line sections at its two throats. */
enum Template {
    PASSING_LOOP("single track on both sides"),
    DOUBLE_TRACK("one line section on each side, with the same number of tracks, two or more"),
    DOUBLE_TO_SINGLE("one line section on each side, with different numbers of tracks"),
    TERMINUS("one line section, on one side only"),
    JUNCTION("two or more line sections on one side"),
    POST("a line section on each side");

    /** The settings of a station that only a template reads. */
    static final List<String> OPTIONS = List.of(
            "tracks", "mainTracks", "trackLength", "pointSpacing", "platforms", "siding", "zone", "crossing", "branch");

    /** Those of them that mean nothing without station tracks. */
    static final List<String> TRACK_OPTIONS =
            List.of("tracks", "mainTracks", "trackLength", "platforms", "siding", "zone");

    private final String needs;

    Template(String needs) {
        this.needs = needs;
    }

    static Template named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    String needs() {
        return needs;
    }

    String title() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it fits line sections with these numbers of tracks. */
    boolean fits(List<Integer> odd, List<Integer> even) {
        return this == POST ? !odd.isEmpty() && !even.isEmpty() : this == fitting(odd, even);
    }

    /** The template with station tracks for line sections with these numbers of tracks. */
    static Template fitting(List<Integer> odd, List<Integer> even) {
        if (odd.size() > 1 || even.size() > 1) {
            return JUNCTION;
        }
        if (odd.isEmpty() || even.isEmpty()) {
            return TERMINUS;
        }
        if (!odd.equals(even)) {
            return DOUBLE_TO_SINGLE;
        }
        return odd.get(0) == 1 ? PASSING_LOOP : DOUBLE_TRACK;
    }
}

package dc1520.railway.folder;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The typical stations. Each fits certain line sections at its two throats. */
enum Template {
    PASSING_LOOP("single track on both sides"),
    DOUBLE_TRACK("double track on both sides"),
    DOUBLE_TO_SINGLE("double track on one side and single track on the other"),
    TERMINUS("one line section, on one side only"),
    JUNCTION("from one to five single-track branches beside the main line in a throat");

    /** Entry signals from branches are НБ, НВ and so on. Д is kept for the wrong track. */
    static final String BRANCH_LETTERS = "БВГЕЖ";

    /** The settings of a station that only a template reads. */
    static final List<String> OPTIONS =
            List.of("tracks", "trackLength", "pointSpacing", "platforms", "siding", "zone", "crossing", "branch");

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

    /** The template for line sections with these numbers of tracks, each throat's main line first. */
    static Optional<Template> fitting(List<Integer> odd, List<Integer> even) {
        if (odd.size() > 1 || even.size() > 1) {
            return Optional.of(JUNCTION).filter(junction -> branchesFit(odd) && branchesFit(even));
        }
        if (odd.isEmpty() || even.isEmpty()) {
            return Optional.of(TERMINUS).filter(terminus -> odd.size() + even.size() == 1);
        }
        if (!odd.equals(even)) {
            return Optional.of(DOUBLE_TO_SINGLE);
        }
        return Optional.of(odd.get(0) == 1 ? PASSING_LOOP : DOUBLE_TRACK);
    }

    private static boolean branchesFit(List<Integer> throat) {
        return throat.size() <= 1 + BRANCH_LETTERS.length()
                && throat.stream().skip(1).allMatch(tracks -> tracks == 1);
    }
}

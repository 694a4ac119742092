package dc1520.railway.folder;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The typical stations. Each fits certain line sections at its two throats. */
enum Template {
    PASSING_LOOP("single track on both sides"),
    DOUBLE_TRACK("double track on both sides"),
    DOUBLE_TO_SINGLE("double track on one side and single track on the other"),
    TERMINUS("one line section, on one side only"),
    JUNCTION("a single-track branch beside the main line, on one side or both");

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

    /** The template for these line sections, each list with the main line first. */
    static Optional<Template> fitting(List<SectionEntry> odd, List<SectionEntry> even) {
        if (odd.size() > 1 || even.size() > 1) {
            return Stream.of(odd, even).allMatch(side -> side.size() < 2 || (side.size() == 2 && side.get(1).tracks() == 1))
                    ? Optional.of(JUNCTION)
                    : Optional.empty();
        }
        if (odd.isEmpty() || even.isEmpty()) {
            return odd.isEmpty() && even.isEmpty() ? Optional.empty() : Optional.of(TERMINUS);
        }
        if (odd.get(0).tracks() != even.get(0).tracks()) {
            return Optional.of(DOUBLE_TO_SINGLE);
        }
        return Optional.of(odd.get(0).tracks() == 1 ? PASSING_LOOP : DOUBLE_TRACK);
    }
}

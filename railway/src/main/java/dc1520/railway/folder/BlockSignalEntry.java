package dc1520.railway.folder;

import dc1520.railway.id.Direction;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.yaml.Yaml;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A block signal before it is laid: its offset along the section, the trains that it faces, and any name of its own. */
record BlockSignalEntry(double offset, Direction direction, Optional<String> name, Place place) {
    /** Whether the section places its signals by kilometre, rather than by cutting its tracks into equal blocks. */
    static boolean listed(Yaml settings) {
        return settings.has("signals")
                || settings.find("blocks").filter(Yaml::isList).isPresent();
    }

    /** Those that a section lists for one of its tracks. */
    static List<BlockSignalEntry> read(LineSectionEntry section, String track) {
        List<BlockSignalEntry> signals = new ArrayList<>();
        for (Yaml km : section.settings()
                .find("blocks")
                .filter(Yaml::isList)
                .map(Yaml::decimals)
                .orElse(List.of())) {
            signals.addAll(
                    eachWay(section, track, SectionKilometres.offset(section, km, "a block signal"), km.place()));
        }
        for (Yaml entry : section.settings().items("signals")) {
            double offset = SectionKilometres.offset(section, entry.get("km"), "a block signal");
            check(section, entry);
            directions(section, entry, track)
                    .forEach(direction -> signals.add(new BlockSignalEntry(
                            offset, direction, entry.find("name").map(Yaml::text), entry.place())));
        }
        return signals;
    }

    /** One for each direction that the track is signalled for. */
    static List<BlockSignalEntry> eachWay(LineSectionEntry section, String track, double offset, Place place) {
        return Stream.of(Direction.values())
                .filter(direction -> section.carries(track, direction))
                .map(direction -> new BlockSignalEntry(offset, direction, Optional.empty(), place))
                .toList();
    }

    /** A wrong track gets a signal only from an entry that names both the track and the direction. */
    private static List<Direction> directions(LineSectionEntry section, Yaml entry, String track) {
        boolean exact = entry.has("for") && entry.has("track");
        return Stream.of(Direction.values())
                .filter(direction -> section.tracksOf(entry).contains(track))
                .filter(direction -> entry.text("for", direction.name()).equalsIgnoreCase(direction.name()))
                .filter(direction -> exact ? section.carries(track, direction) : !section.wrongFor(track, direction))
                .toList();
    }

    private static void check(LineSectionEntry section, Yaml entry) {
        int count = section.trackNames().stream()
                .mapToInt(track -> directions(section, entry, track).size())
                .sum();
        if (count == 0) {
            throw new BadInput(
                    entry.place(),
                    entry.find("track")
                                    .map(track -> "track " + track.text() + " of " + section.title() + " is not")
                                    .orElse("no track of " + section.title() + " is")
                            + " meant for " + entry.text("for", "these") + " trains; a signal for the wrong track needs"
                            + " its 'track', and 'reversible: true' on the section");
        }
        if (count > 1 && entry.has("name")) {
            throw new BadInput(
                    entry.place(),
                    "this entry stands for " + count + " signals, which cannot share the name "
                            + entry.get("name").text() + "; say which is meant with 'for' and 'track'");
        }
    }
}

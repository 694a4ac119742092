package dc1520.railway.folder;

import dc1520.railway.id.Direction;
import dc1520.railway.id.LineSectionId;
import dc1520.railway.id.LookAlikes;
import dc1520.railway.line.LineTrack;
import dc1520.railway.problem.BadInput;
import dc1520.railway.yaml.Yaml;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the entries under {@code sections} in {@code line.yaml}, and gives each line section its id. */
final class SectionReader {
    private final LineFile line;
    private final FolderFindings findings;
    private final Set<String> ids = new HashSet<>();
    private final Map<StationEntry, BadInput> refusals = new HashMap<>();

    SectionReader(LineFile line, FolderFindings findings) {
        this.line = line;
        this.findings = findings;
    }

    /** Nothing, with an error, if the section cannot be laid. */
    Optional<LineSectionEntry> read(Yaml entry) {
        checkBlocks(entry);
        Optional<StationEntry> from = entry.find("from").flatMap(line::station);
        Optional<StationEntry> to = entry.find("to").flatMap(line::station);
        if (!entry.has("from") && !entry.has("to")) {
            findings.error(entry.place(), "a line section needs 'from', 'to' or both");
        }
        if (from.isEmpty() && to.isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(section(entry, from, to));
        } catch (BadInput refused) {
            findings.addAll(refused.problems());
            Stream.concat(from.stream(), to.stream()).forEach(station -> refusals.putIfAbsent(station, refused));
            return Optional.empty();
        }
    }

    /** Why a line section at this station could not be laid, if one could not. */
    Optional<BadInput> refusalAt(StationEntry station) {
        return Optional.ofNullable(refusals.get(station));
    }

    private LineSectionEntry section(Yaml entry, Optional<StationEntry> from, Optional<StationEntry> to) {
        if (from.equals(to)) {
            throw new BadInput(
                    entry.place(),
                    "a line section cannot lead from " + from.orElseThrow().id()
                            + " back to it; put a post on the loop, or draw the loop in the station's plan");
        }
        LineSectionEntry section =
                new LineSectionEntry(id(entry, from, to), from, to, SectionKilometres.read(entry, from, to), entry);
        checkDirections(section);
        return section;
    }

    private LineSectionId id(Yaml entry, Optional<StationEntry> from, Optional<StationEntry> to) {
        if (entry.has("id")) {
            Yaml id = entry.get("id");
            if (line.hasId(id.text()) || !ids.add(LookAlikes.fold(id.text()))) {
                throw new BadInput(
                        id.place(), "a station or another line section already has the id '" + id.text() + "'");
            }
            return new LineSectionId(id.text());
        }
        if (from.isPresent()
                && to.isPresent()
                && line.joining(from.get(), to.get()).stream()
                        .anyMatch(other -> !other.settings().has("id"))) {
            throw new BadInput(
                    entry.place(),
                    "the line section " + LineSectionEntry.title(from, to)
                            + " is listed twice; if it is a separate line, give it an 'id'");
        }
        String usual = LineSectionId.between(from.map(StationEntry::id), to.map(StationEntry::id))
                .name();
        String name = usual;
        for (int copy = 2; !ids.add(name); copy++) {
            name = usual + "~" + copy;
        }
        return new LineSectionId(name);
    }

    private void checkDirections(LineSectionEntry section) {
        Yaml settings = section.settings();
        if (settings.has("directions") && settings.items("directions").size() != section.tracks()) {
            findings.error(
                    settings.get("directions").place(),
                    "'directions' needs one word for each of the " + section.tracks() + " tracks of "
                            + section.title());
        }
        Stream.of(Direction.values())
                .filter(direction -> settings.has(direction == Direction.ODD ? "fromSide" : "toSide")
                        && !settings.has(direction == Direction.ODD ? "from" : "to"))
                .forEach(direction -> findings.error(
                        section.place(), section.title() + " gives a side for a station that it does not have"));
    }

    private void checkBlocks(Yaml entry) {
        boolean listed = BlockSignalEntry.listed(entry);
        if ((listed || entry.has("blocks")) && entry.has("blockLength") && entry.has("from") && entry.has("to")) {
            findings.error(
                    entry.place(),
                    "give '" + (entry.has("blocks") ? "blocks" : "signals") + "' or 'blockLength', not both");
        }
        if (entry.has("signals")
                && entry.find("blocks").filter(count -> !count.isList()).isPresent()) {
            findings.error(entry.place(), "give 'signals' or a number of 'blocks', not both");
        }
        if (LineSectionEntry.block(entry) == LineTrack.Block.SEMI_AUTOMATIC) {
            if (listed || entry.number("blocks", 1) > 1) {
                findings.error(entry.place(), "semi-automatic block has one block for the whole line section");
            }
            entry.find("aspects")
                    .ifPresent(aspects -> findings.error(aspects.place(), "only automatic block has 'aspects'"));
        }
    }
}

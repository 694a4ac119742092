package dc1520.railway.folder;

import dc1520.railway.id.LookAlikes;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Halt;
import dc1520.railway.problem.BadInput;
import dc1520.railway.yaml.Yaml;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the halts that {@code line.yaml} lists under its line sections. */
final class HaltReader {
    private final LineFile line;
    private final FolderFindings findings;
    private final Set<String> ids = new HashSet<>();

    HaltReader(LineFile line, FolderFindings findings) {
        this.line = line;
        this.findings = findings;
    }

    /** In the order an odd train meets them. Each must lie beside every one of the section's tracks. */
    List<Halt> read(LineSectionEntry section, List<LineTrackAssembly> tracks) {
        List<Halt> halts = new ArrayList<>();
        for (Yaml entry : section.settings().items("halts")) {
            findings.attempt(() -> halt(entry, section, tracks, halts)).ifPresent(halts::add);
        }
        return halts.stream().sorted(Comparator.comparingDouble(Halt::offset)).toList();
    }

    private Halt halt(Yaml entry, LineSectionEntry section, List<LineTrackAssembly> tracks, List<Halt> earlier) {
        String id = entry.get("id").text();
        String title = "halt " + id;
        if (line.hasId(id) || !ids.add(LookAlikes.fold(id))) {
            throw new BadInput(entry.place(), "a station or another halt already has the id '" + id + "'");
        }
        if (section.stations().count() < 2) {
            throw new BadInput(
                    entry.place(), title + " lies beyond the last described station, where no train is planned");
        }
        double offset = SectionKilometres.offset(section, entry.get("km"), title);
        for (LineTrackAssembly track : tracks) {
            if (offset <= track.start() || offset >= track.finish()) {
                throw new BadInput(
                        entry.place(),
                        title + " lies inside a station; the line track of " + section.title() + " runs from km "
                                + SectionKilometres.shown(section.kilometres().at(track.start())) + " to km "
                                + SectionKilometres.shown(section.kilometres().at(track.finish())));
            }
        }
        if (earlier.stream().anyMatch(other -> other.offset() == offset)) {
            throw new BadInput(entry.place(), title + " is at the same kilometre as another halt");
        }
        return new Halt(
                new StationId(id),
                entry.text("name", id),
                entry.items("aliases").stream().map(Yaml::text).toList(),
                LineFile.metres(entry.get("km")),
                section.id(),
                offset);
    }
}

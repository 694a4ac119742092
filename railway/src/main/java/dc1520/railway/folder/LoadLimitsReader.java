package dc1520.railway.folder;

import dc1520.railway.id.Direction;
import dc1520.railway.id.LineSectionId;
import dc1520.railway.id.LookAlikes;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.LoadLimits;
import dc1520.railway.line.Station;
import dc1520.railway.line.StationTrack;
import dc1520.railway.yaml.Yaml;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the keys of {@code line.yaml} that limit heavy trains and marked loads. */
final class LoadLimitsReader {

    private final LineFile file;
    private final FolderFindings findings;
    private final Map<StationId, Station> laid = new HashMap<>();

    /** @param sound the stations that could be laid as described; findings about the tracks of others would mislead */
    LoadLimitsReader(LineFile file, List<Station> sound, FolderFindings findings) {
        this.file = file;
        this.findings = findings;
        sound.forEach(station -> laid.put(station.id(), station));
    }

    LoadLimits read() {
        LoadLimits usual = LoadLimits.USUAL;
        Optional<Yaml> heavy = file.heavyTrains();
        return new LoadLimits(
                heavy.map(given -> (int) given.number("tonnes", usual.heavyFrom()))
                        .orElse(usual.heavyFrom()),
                heavy.map(given -> given.number("grade", usual.steepGrade())).orElse(usual.steepGrade()),
                heavyMustPass(),
                barred("explosives"),
                barred("outOfGauge"),
                noOutOfGaugeMeetings());
    }

    private Map<StationId, Set<Direction>> heavyMustPass() {
        return file.stations().stream()
                .filter(station -> station.settings().has("heavyMustPass"))
                .collect(Collectors.toUnmodifiableMap(
                        StationEntry::id,
                        station -> station.settings().items("heavyMustPass").stream()
                                .map(word -> Direction.valueOf(word.text().toUpperCase(Locale.ROOT)))
                                .collect(Collectors.toUnmodifiableSet())));
    }

    private LoadLimits.BarredTracks barred(String load) {
        return new LoadLimits.BarredTracks(tracks(load, "noWaiting"), tracks(load, "noPassing"));
    }

    private Set<SectionId> tracks(String load, String key) {
        Set<SectionId> tracks = new HashSet<>();
        for (StationEntry entry : file.stations()) {
            Station station = laid.get(entry.id());
            if (station != null && entry.settings().has(load)) {
                entry.settings()
                        .get(load)
                        .items(key)
                        .forEach(name -> track(station, name).ifPresent(tracks::add));
            }
        }
        return Set.copyOf(tracks);
    }

    private Optional<SectionId> track(Station station, Yaml name) {
        Optional<SectionId> found = station.tracks().stream()
                .filter(track -> LookAlikes.fold(track.name()).equals(LookAlikes.fold(name.text())))
                .map(StationTrack::section)
                .findFirst();
        if (found.isEmpty()) {
            String known = station.tracks().stream().map(StationTrack::name).collect(Collectors.joining(", "));
            findings.error(
                    name.place(),
                    station.id() + " has no track " + name.text()
                            + (station.post() ? ": it is a post" : ", only " + known));
        }
        return found;
    }

    private Set<LineSectionId> noOutOfGaugeMeetings() {
        Set<LineSectionId> sections = new HashSet<>();
        for (LineSectionEntry section : file.sections()) {
            if (!section.settings().flag("outOfGaugeMeets", true)) {
                sections.add(section.id());
                if (section.tracks() == 1) {
                    findings.warning(
                            section.settings().get("outOfGaugeMeets").place(),
                            "'outOfGaugeMeets' changes nothing on " + section.title() + ", which has one track");
                }
            }
        }
        return Set.copyOf(sections);
    }
}

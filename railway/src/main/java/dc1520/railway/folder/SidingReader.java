package dc1520.railway.folder;

import dc1520.railway.id.ControlZoneId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.line.ControlZone;
import dc1520.railway.line.Point;
import dc1520.railway.line.Siding;
import dc1520.railway.problem.BadInput;
import dc1520.railway.yaml.Yaml;
import java.util.List;
import java.util.Map;

/** Reads the sidings that {@code line.yaml} lists under a line section, and gives each one's point and lock to a station. */
final class SidingReader {
    private SidingReader() {}

    static List<Siding> read(LineSectionEntry section, List<LineTrackAssembly> tracks, FolderFindings findings) {
        return section.settings().items("sidings").stream()
                .flatMap(entry -> findings.attempt(() -> siding(entry, section, tracks, findings)).stream())
                .toList();
    }

    private static Siding siding(
            Yaml entry, LineSectionEntry section, List<LineTrackAssembly> tracks, FolderFindings findings) {
        String name = entry.text("name", CrossingAssembly.nameAt(LineFile.metres(entry.get("km"))));
        List<String> left = section.tracksOf(entry);
        if (left.size() > 1) {
            throw new BadInput(entry.place(), "say with 'track' which track siding " + name + " leaves");
        }
        LineTrackAssembly track = tracks.get(section.trackNames().indexOf(left.get(0)));
        double offset = SectionKilometres.offset(section, entry.get("km"), "siding " + name);
        track.division().requireInside(offset, entry.place(), "siding " + name);
        SectionId circuit = track.sectionAt(offset).orElseThrow();
        StationDraft station = track.ownerOf(circuit);
        PointId point = new PointId(station.id(), entry.text("point", name));
        ControlZoneId lock = new ControlZoneId(station.id(), name);
        findings.define(point, entry.place());
        findings.define(lock, entry.place());
        station.points.add(new Point(point, List.of(), List.of(circuit)));
        station.zones.add(new ControlZone(lock, List.of(point), List.of(circuit), Map.of()));
        return new Siding(point, lock, circuit, offset);
    }
}

package dc1520.railway.folder;

import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.LookAlikes;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineSection;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Station;
import dc1520.railway.yaml.Yaml;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Joins the station plans and the line sections between them into a {@link Line}. */
final class LineAssembly {
    private final LineFile file;
    private final FolderFindings findings;
    private final GraphDraft graph = new GraphDraft();
    private final Map<StationId, StationDraft> stations = new LinkedHashMap<>();
    private final List<LineSection> sections = new ArrayList<>();
    private final HaltReader halts;
    private final Set<StationId> unsound = new HashSet<>();

    LineAssembly(LineFile file, FolderFindings findings) {
        this.file = file;
        this.findings = findings;
        this.halts = new HaltReader(file, findings);
    }

    /** @param plans gives each station's plan, and may refuse to */
    Line assemble(Function<StationEntry, TrackPlan> plans) {
        for (StationEntry entry : file.stations()) {
            long errors = findings.errors();
            StationDraft station = new StationDraft(entry);
            stations.put(entry.id(), station);
            findings.attempt(() -> plans.apply(entry))
                    .ifPresent(plan -> new PlanAssembly(plan, station, graph, findings).lay());
            if (findings.errors() > errors) {
                unsound.add(entry.id());
            }
        }
        file.sections().forEach(this::laySection);
        stations.values().forEach(this::reportLooseEnds);
        List<Station> finished = stations.values().stream()
                .map(draft -> draft.finish(file.areaOf(draft.id()), file.equipped(draft.entry)))
                .toList();
        List<Station> sound = finished.stream()
                .filter(station -> !unsound.contains(station.id()))
                .toList();
        return new Line(
                file.header(),
                graph.finish(),
                finished,
                sections.stream().flatMap(section -> section.tracks().stream()).toList(),
                sections,
                new LoadLimitsReader(file, sound, findings).read());
    }

    /** The stations whose own track, or a line track beside it, could not be laid as described. */
    Set<StationId> unsound() {
        return unsound;
    }

    private void laySection(LineSectionEntry section) {
        List<LineTrackAssembly> laid = new ArrayList<>();
        List<LineTrack> tracks = new ArrayList<>();
        boolean whole = true;
        for (String name : section.trackNames()) {
            Optional<LineTrackAssembly.End> low = section.start(Direction.ODD).flatMap(end -> port(end, name));
            Optional<LineTrackAssembly.End> high = section.start(Direction.EVEN).flatMap(end -> port(end, name));
            whole &= low.isPresent() == section.settings().has("from")
                    && high.isPresent() == section.settings().has("to");
            if (low.isPresent() || high.isPresent()) {
                findings.attempt(() -> new LineTrackAssembly(section, name, low, high, graph, findings))
                        .ifPresent(track -> {
                            tracks.add(track.lay());
                            laid.add(track);
                        });
            }
        }
        whole &= laid.size() == section.tracks();
        if (whole) {
            section.settings().items("crossings").forEach(crossing -> addCrossing(crossing, section, laid));
        } else {
            section.stations().forEach(station -> unsound.add(station.id()));
        }
        if (!tracks.isEmpty()) {
            sections.add(new LineSection(
                    section.id(),
                    tracks.get(0).low().map(LineEndId::station),
                    tracks.get(0).high().map(LineEndId::station),
                    section.kilometres(),
                    List.copyOf(tracks),
                    whole ? halts.read(section, laid) : List.of(),
                    section.settings().flag("equipped", true),
                    section.settings().number("aspects", 3) == 4,
                    findings.attempt(section::grades).orElse(List.of()),
                    whole ? SidingReader.read(section, laid, findings) : List.of()));
        }
    }

    /** Takes the port that names the section, or else the station beyond, or else the first that names neither. */
    private Optional<LineTrackAssembly.End> port(SectionEnd end, String track) {
        StationDraft station = Objects.requireNonNull(stations.get(end.station().id()));
        List<Optional<String>> names = List.of(
                Optional.of(LookAlikes.fold(end.section().id().name())),
                end.beyond().map(beyond -> LookAlikes.fold(beyond.id().name())),
                Optional.empty());
        Function<StationDraft.Port, Integer> rank =
                free -> names.indexOf(free.end().toward().map(LookAlikes::fold));
        Optional<StationDraft.Port> port = station.freePorts.stream()
                .filter(free -> free.inward().direction() == end.side().entering()
                        && free.end().track().equals(track))
                .filter(free -> rank.apply(free) >= 0)
                .min(Comparator.comparing(rank));
        if (port.isEmpty() && !station.sections.isEmpty()) {
            findings.error(
                    end.section().place(),
                    "the plan of " + station.id() + " has no end on its "
                            + end.side().name().toLowerCase(Locale.ROOT) + " for line track " + track + " of "
                            + end.section().title());
        }
        port.ifPresent(station.freePorts::remove);
        return port.map(taken -> new LineTrackAssembly.End(station, taken, end.side()));
    }

    private void addCrossing(Yaml entry, LineSectionEntry section, List<LineTrackAssembly> tracks) {
        double ordinate = LineFile.metres(entry.get("km"));
        String name = entry.text("name", CrossingAssembly.nameAt(ordinate));
        findings.attempt(() -> SectionKilometres.offset(section, entry.get("km"), "crossing " + name))
                .ifPresent(offset -> {
                    StationDraft station = tracks.get(0).nearer(offset).station();
                    TrackPlan.Road road = new TrackPlan.Road(
                            name,
                            ordinate - station.entry.ordinate(),
                            List.of(),
                            entry.number("approach", TrackPlan.Road.USUAL_APPROACH),
                            entry.flag("barriers", true),
                            entry.place());
                    List<SectionId> crossed = tracks.stream()
                            .flatMap(track -> track.sectionAt(offset).stream())
                            .toList();
                    CrossingAssembly.add(station, road, crossed, findings);
                });
    }

    private void reportLooseEnds(StationDraft station) {
        for (StationDraft.Port port : station.freePorts) {
            unsound.add(station.id());
            findings.error(
                    port.spot().place(),
                    "loose track end: no line section of " + LineFile.NAME + " takes line track "
                            + port.end().track()
                            + port.end()
                                    .toward()
                                    .map(beyond -> " toward " + beyond)
                                    .orElse("") + " from end "
                            + port.end().name());
        }
    }
}

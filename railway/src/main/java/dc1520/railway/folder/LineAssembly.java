package dc1520.railway.folder;

import dc1520.railway.id.LookAlikes;
import dc1520.railway.id.Parity;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Station;
import dc1520.railway.track.Piece;
import dc1520.railway.yaml.Yaml;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Joins the station plans and the line sections between them into a {@link Line}. */
final class LineAssembly {
    private final LineFile file;
    private final FolderFindings findings;
    private final GraphDraft graph = new GraphDraft();
    private final Map<StationId, StationDraft> stations = new LinkedHashMap<>();
    private final List<LineTrack> lineTracks = new ArrayList<>();
    private final Set<StationId> unsound = new HashSet<>();

    LineAssembly(LineFile file, FolderFindings findings) {
        this.file = file;
        this.findings = findings;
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
                .map(draft -> draft.finish(file.areaOf(draft.id())))
                .toList();
        return new Line(file.header(), graph.finish(), finished, lineTracks);
    }

    /** The stations whose own track, or a line track beside it, could not be laid as described. */
    Set<StationId> unsound() {
        return unsound;
    }

    private void laySection(LineSectionEntry section) {
        List<LineTrackAssembly> laid = new ArrayList<>();
        boolean whole = true;
        for (String name : section.trackNames()) {
            Optional<LineTrackAssembly.Side> low = side(section, name, Parity.EVEN);
            Optional<LineTrackAssembly.Side> high = side(section, name, Parity.ODD);
            whole &= low.isPresent() == section.settings().has("from")
                    && high.isPresent() == section.settings().has("to");
            if (low.isPresent() || high.isPresent()) {
                LineTrackAssembly track = new LineTrackAssembly(section, name, low, high, graph, findings);
                findings.attempt(track::lay).ifPresent(done -> {
                    lineTracks.add(done);
                    laid.add(track);
                });
            }
        }
        if (whole && laid.size() == section.tracks()) {
            section.settings().items("crossings").forEach(crossing -> addCrossing(crossing, laid));
        } else {
            section.stations().forEach(station -> unsound.add(station.id()));
        }
    }

    /** Takes the port that names the station beyond, or else the first that names none. */
    private Optional<LineTrackAssembly.Side> side(LineSectionEntry section, String track, Parity throat) {
        return section.meeting(throat).map(entry -> stations.get(entry.id())).flatMap(station -> {
            Optional<String> beyond = section.beyond(throat).map(LookAlikes::fold);
            Optional<StationDraft.Port> port = station.freePorts.stream()
                    .filter(free -> free.inward().parity() == throat
                            && free.end().track().equals(track))
                    .filter(free -> free.end().toward().isEmpty()
                            || free.end().toward().map(LookAlikes::fold).equals(beyond))
                    .min(Comparator.comparing(free -> free.end().toward().isEmpty()));
            if (port.isEmpty() && !station.sections.isEmpty()) {
                findings.error(
                        section.place(),
                        "the plan of " + station.id() + " has no end on its "
                                + (throat == Parity.ODD ? "left" : "right") + " for line track " + track + " of "
                                + section.title());
            }
            port.ifPresent(station.freePorts::remove);
            return port.map(taken -> new LineTrackAssembly.Side(station, taken));
        });
    }

    private void addCrossing(Yaml entry, List<LineTrackAssembly> tracks) {
        double ordinate = LineFile.metres(entry.get("km"));
        StationDraft station = tracks.get(0).nearer(ordinate).station();
        TrackPlan.Road road = new TrackPlan.Road(
                entry.text("name", CrossingAssembly.nameAt(ordinate)),
                ordinate - station.entry.ordinate(),
                List.of(),
                entry.number("approach", TrackPlan.Road.USUAL_APPROACH),
                entry.flag("barriers", true),
                entry.place());
        List<Piece> blocks =
                tracks.stream().flatMap(track -> track.blocks().stream()).toList();
        CrossingAssembly.add(station, road, graph.sectionsAt(ordinate, blocks), findings);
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

package dc1520.railway.line;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.ControlZoneId;
import dc1520.railway.id.CrossingId;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.LineSectionId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.track.Heading;
import dc1520.railway.track.TrackGraph;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A whole described line, with look-ups by id. Asking for an id that the line lacks is a programming error. */
public final class Line {
    /** What holds for the line as a whole. */
    public record Header(
            String name, ZoneId zone, Timings timings, Limits limits, List<Area> areas, List<Corridor> corridors) {}

    private final Header header;
    private final TrackGraph graph;
    private final List<Station> stations;
    private final List<LineTrack> lineTracks;
    private final Network network;
    private final LoadLimits loadLimits;
    private final Map<ObjectId, Object> objects = new HashMap<>();
    private final Map<SectionId, StationTrack> stationTracks = new HashMap<>();
    private final Map<ObjectId, LineTrack> lineTrackOf = new HashMap<>();
    private final Map<Heading, Signal> signalBefore = new HashMap<>();
    private final Map<StationId, List<AreaId>> watchers = new ConcurrentHashMap<>();

    /** A line without halts, whose sections count their kilometres from one station's to the other's. */
    public Line(Header header, TrackGraph graph, List<Station> stations, List<LineTrack> lineTracks) {
        this(header, graph, stations, lineTracks, plainSections(stations, lineTracks));
    }

    /** @param sections they hold the line tracks */
    public Line(
            Header header,
            TrackGraph graph,
            List<Station> stations,
            List<LineTrack> lineTracks,
            List<LineSection> sections) {
        this(header, graph, stations, lineTracks, sections, LoadLimits.USUAL);
    }

    public Line(
            Header header,
            TrackGraph graph,
            List<Station> stations,
            List<LineTrack> lineTracks,
            List<LineSection> sections,
            LoadLimits loadLimits) {
        this.header = header;
        this.loadLimits = loadLimits;
        this.graph = graph;
        this.stations = List.copyOf(stations);
        this.lineTracks = List.copyOf(lineTracks);
        stations.forEach(this::index);
        for (LineTrack track : lineTracks) {
            track.low().ifPresent(end -> lineTrackOf.put(end, track));
            track.high().ifPresent(end -> lineTrackOf.put(end, track));
            track.blocks().forEach(block -> lineTrackOf.put(block, track));
            track.signals().forEach(signal -> lineTrackOf.put(signal, track));
        }
        sections.stream()
                .flatMap(section -> section.sidings().stream())
                .forEach(siding -> Stream.of(siding.point(), siding.lock())
                        .forEach(id -> lineTrackOf.put(
                                id, lineTrackOf(siding.circuit()).orElseThrow())));
        this.network = new Network(this, sections);
    }

    private static List<LineSection> plainSections(List<Station> stations, List<LineTrack> lineTracks) {
        Map<StationId, Double> ordinates = new HashMap<>();
        stations.forEach(station -> ordinates.put(station.id(), station.ordinate()));
        Map<LineSectionId, List<LineTrack>> tracks = new LinkedHashMap<>();
        lineTracks.forEach(track ->
                tracks.computeIfAbsent(track.section(), id -> new ArrayList<>()).add(track));
        return tracks.entrySet().stream()
                .map(entry -> {
                    Optional<StationId> from = entry.getValue().get(0).low().map(LineEndId::station);
                    Optional<StationId> to = entry.getValue().get(0).high().map(LineEndId::station);
                    Kilometres.Count count = Kilometres.Count.between(
                            from.or(() -> to).map(ordinates::get).orElse(0.0),
                            to.or(() -> from).map(ordinates::get).orElse(0.0));
                    return new LineSection(
                            entry.getKey(),
                            from,
                            to,
                            new Kilometres(List.of(count)),
                            List.copyOf(entry.getValue()),
                            List.of(),
                            true,
                            false,
                            List.of(),
                            List.of());
                })
                .toList();
    }

    private void index(Station station) {
        objects.put(station.id(), station);
        station.sections().forEach(section -> objects.put(section.id(), section));
        station.points().forEach(point -> objects.put(point.id(), point));
        station.signals().forEach(signal -> objects.put(signal.id(), signal));
        station.ends().forEach(end -> objects.put(end.id(), end));
        station.crossings().forEach(crossing -> objects.put(crossing.id(), crossing));
        station.zones().forEach(zone -> objects.put(zone.id(), zone));
        station.tracks().forEach(track -> track.sections().forEach(section -> stationTracks.put(section, track)));
        station.signals().forEach(signal -> signalBefore.put(signal.beyond(), signal));
    }

    public String name() {
        return header.name();
    }

    public ZoneId timeZone() {
        return header.zone();
    }

    public Timings timings() {
        return header.timings();
    }

    public Limits limits() {
        return header.limits();
    }

    public LoadLimits loadLimits() {
        return loadLimits;
    }

    public List<Area> areas() {
        return header.areas();
    }

    public List<Corridor> corridors() {
        return header.corridors();
    }

    public TrackGraph graph() {
        return graph;
    }

    public Network network() {
        return network;
    }

    /** The stations and the posts. */
    public List<Station> stations() {
        return stations;
    }

    /** The ids of the stations and posts that have a line point. */
    public List<StationId> equippedStations() {
        return stations.stream().filter(Station::equipped).map(Station::id).toList();
    }

    public List<LineTrack> lineTracks() {
        return lineTracks;
    }

    /** Whether the line has this object. Routes belong to the route table, so it has none of them. */
    public boolean has(ObjectId id) {
        return objects.containsKey(id);
    }

    /** Whether the centre gets indications of an object: its station is equipped, and so is a line section that it lies on. */
    public boolean reports(ObjectId id) {
        return station(id.station()).equipped()
                && (id instanceof LineEndId
                        || lineTrackOf(id).stream()
                                .allMatch(track -> network.sectionOf(track).equipped()));
    }

    public Area area(AreaId id) {
        return areas().stream()
                .filter(area -> area.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException("The line has no area " + id));
    }

    public Station station(StationId id) {
        return (Station) object(id);
    }

    public Section section(SectionId id) {
        return (Section) object(id);
    }

    public Point point(PointId id) {
        return (Point) object(id);
    }

    public Signal signal(SignalId id) {
        return (Signal) object(id);
    }

    public LineEnd end(LineEndId id) {
        return (LineEnd) object(id);
    }

    public Crossing crossing(CrossingId id) {
        return (Crossing) object(id);
    }

    public ControlZone zone(ControlZoneId id) {
        return (ControlZone) object(id);
    }

    /** The track that a section is the whole or a part of. */
    public Optional<StationTrack> stationTrack(SectionId section) {
        return Optional.ofNullable(stationTracks.get(section));
    }

    /**
     * The sections that must be clear for a point to move: its own and, if it lies in a station track, all of that
     * track, because a train may draw up along a track with no route.
     */
    public List<SectionId> sectionsHolding(PointId id) {
        return point(id).sections().stream()
                .flatMap(own -> stationTrack(own).map(StationTrack::sections).orElse(List.of(own)).stream())
                .distinct()
                .toList();
    }

    /** The line track that a line end, a block, a block signal or the point or lock of a siding belongs to. */
    public Optional<LineTrack> lineTrackOf(ObjectId id) {
        return Optional.ofNullable(lineTrackOf.get(id));
    }

    /** The end that a train leaving here will arrive at, unless it leaves the described line. */
    public Optional<LineEndId> farEnd(LineEndId id) {
        return lineTrackOf(id).flatMap(track -> track.finish(end(id).outbound()));
    }

    /** The signal that a movement passes as it enters this piece. */
    public Optional<Signal> signalBefore(Heading heading) {
        return Optional.ofNullable(signalBefore.get(heading));
    }

    /** Whether a signal can show yellow with green: it is for trains, on a four-aspect section or at a station beside one. */
    public boolean showsFourAspects(SignalId id) {
        return signal(id).forTrains()
                && lineTrackOf(id)
                        .map(track -> network.sectionOf(track).fourAspect())
                        .orElseGet(() -> network.leaving(id.station()).stream()
                                .anyMatch(way -> way.section().fourAspect()));
    }

    public List<StationId> neighbours(StationId id) {
        return station(id).ends().stream()
                .flatMap(end -> farEnd(end.id()).stream())
                .map(LineEndId::station)
                .distinct()
                .toList();
    }

    /** The stations whose indications an area needs: its own, then those across its borders, as far as the first that is not a post. */
    public Set<StationId> watchedBy(AreaId id) {
        Set<StationId> watched = new LinkedHashSet<>(area(id).stations());
        area(id).stations().forEach(station -> watched.addAll(inSightOf(station)));
        return watched;
    }

    /** The areas that need a station's indications, its own first. */
    public List<AreaId> watchers(StationId id) {
        return watchers.computeIfAbsent(
                id,
                any -> Stream.concat(Stream.of(id), inSightOf(id).stream())
                        .map(station -> station(station).area())
                        .distinct()
                        .toList());
    }

    /** A post holds no train, so whoever sends one toward it must see on to the next station. */
    private List<StationId> inSightOf(StationId id) {
        List<StationId> found = new ArrayList<>(neighbours(id));
        for (int i = 0; i < found.size(); i++) {
            if (station(found.get(i)).post()) {
                neighbours(found.get(i)).stream()
                        .filter(beyond -> !found.contains(beyond))
                        .forEachOrdered(found::add);
            }
        }
        return found;
    }

    private Object object(ObjectId id) {
        Object found = objects.get(id);
        if (found == null) {
            throw new NoSuchElementException("The line has no " + id.key());
        }
        return found;
    }
}

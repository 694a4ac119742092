package dc1520.railway.folder;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.LookAlikes;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Area;
import dc1520.railway.line.Limits;
import dc1520.railway.line.Line;
import dc1520.railway.line.Timings;
import dc1520.railway.problem.BadInput;
import dc1520.railway.track.Frog;
import dc1520.railway.yaml.Yaml;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What {@code line.yaml} says, with its references resolved. */
final class LineFile {
    static final String NAME = "line.yaml";

    private final Yaml root;
    private final FolderFindings findings;

    /** By folded id: ids name files, and some file systems ignore case. */
    private final Map<String, StationEntry> stations = new LinkedHashMap<>();

    private final Map<String, Set<StationEntry>> aliases = new HashMap<>();
    private final Map<StationEntry, List<SectionEnd>> beside = new HashMap<>();
    private final List<LineSectionEntry> sections = new ArrayList<>();
    private final Map<StationId, AreaId> areaOf = new HashMap<>();
    private final SectionReader reader;
    private final Line.Header header;

    LineFile(Yaml root, FolderFindings findings) {
        this.root = root;
        this.findings = findings;
        root.items("stations").forEach(this::readStation);
        this.reader = new SectionReader(this, findings);
        root.items("sections").forEach(entry -> reader.read(entry).ifPresent(this::addSection));
        String name = root.get("name").text();
        this.header = new Line.Header(
                name, zone(), timings(), limits(), areas(name), new CorridorReader(this, findings).read(root));
    }

    Line.Header header() {
        return header;
    }

    Optional<Yaml> heavyTrains() {
        return root.find("heavyTrains");
    }

    Collection<StationEntry> stations() {
        return stations.values();
    }

    List<LineSectionEntry> sections() {
        return sections;
    }

    /** Where line sections meet a station, in the order of the file. */
    Stream<SectionEnd> endsAt(StationEntry station) {
        return beside.getOrDefault(station, List.of()).stream();
    }

    /** The line sections between two stations, whichever way they are listed. */
    List<LineSectionEntry> joining(StationEntry one, StationEntry other) {
        return endsAt(one)
                .filter(end -> end.beyond().equals(Optional.of(other)))
                .map(SectionEnd::section)
                .toList();
    }

    /** Why a line section at this station could not be laid. Findings that it is missing there would mislead. */
    Optional<BadInput> refusedSectionAt(StationEntry station) {
        return reader.refusalAt(station);
    }

    /** The ids, names and aliases of the listed halts, whether or not they could be placed. */
    Stream<String> haltNames() {
        return root.items("sections").stream()
                .flatMap(section -> section.items("halts").stream())
                .flatMap(halt -> Stream.concat(
                        Stream.of("id", "name").flatMap(key -> halt.find(key).stream()),
                        halt.items("aliases").stream()))
                .map(Yaml::text);
    }

    boolean hasId(String id) {
        return stations.containsKey(LookAlikes.fold(id));
    }

    /** Whether a station reports indications: as it says itself, or else as the whole line says. */
    boolean equipped(StationEntry station) {
        return station.settings().flag("equipped", root.flag("equipped", true));
    }

    /** The speed over a station's main tracks: its own setting, or that of the fastest line section beside it. */
    int speedAt(StationEntry station) {
        int fastest =
                endsAt(station).mapToInt(end -> end.section().speed()).max().orElse(Frog.ONE_IN_9.speedKmh());
        return (int) station.settings().number("speed", fastest);
    }

    AreaId areaOf(StationId station) {
        return areaOf.getOrDefault(station, header.areas().get(0).id());
    }

    /** The station that a reference names by its id or by an alias that is its alone, or nothing and an error. */
    Optional<StationEntry> station(Yaml reference) {
        Optional<StationEntry> found = Optional.ofNullable(stations.get(LookAlikes.fold(reference.text())))
                .or(() -> Optional.ofNullable(aliases.get(LookAlikes.fold(reference.text())))
                        .filter(named -> named.size() == 1)
                        .map(named -> named.iterator().next()));
        if (found.isEmpty()) {
            findings.error(reference.place(), "no station has the id '" + reference.text() + "'");
        }
        return found;
    }

    private void readStation(Yaml entry) {
        StationId id = new StationId(entry.get("id").text());
        StationEntry first = stations.computeIfAbsent(
                LookAlikes.fold(id.name()), folded -> new StationEntry(id, metres(entry.get("km")), entry));
        findings.define(first.id(), entry.place());
        for (Yaml alias : entry.items("aliases")) {
            aliases.computeIfAbsent(LookAlikes.fold(alias.text()), folded -> new HashSet<>())
                    .add(first);
        }
    }

    static double metres(Yaml kilometres) {
        return (double) Math.round(kilometres.number() * 1000);
    }

    private void addSection(LineSectionEntry section) {
        sections.add(section);
        section.ends()
                .forEach(end -> beside.computeIfAbsent(end.station(), first -> new ArrayList<>())
                        .add(end));
    }

    private ZoneId zone() {
        Yaml zone = root.get("timeZone");
        try {
            return ZoneId.of(zone.text());
        } catch (DateTimeException unknown) {
            findings.error(zone.place(), "'" + zone.text() + "' is not a time zone such as Europe/Moscow");
            return ZoneOffset.UTC;
        }
    }

    private Timings timings() {
        Timings usual = Timings.DEFAULT;
        return root.find("timings")
                .map(given -> new Timings(
                        seconds(given, "pointMovement", usual.pointMovement()),
                        seconds(given, "cancelClear", usual.cancelClear()),
                        seconds(given, "cancelTrain", usual.cancelTrain()),
                        seconds(given, "cancelShunting", usual.cancelShunting()),
                        seconds(given, "artificialRelease", usual.artificialRelease()),
                        seconds(given, "barrierDelay", usual.barrierDelay()),
                        seconds(given, "confirmation", usual.confirmation()),
                        given.find("dayStart")
                                .map(time -> LocalTime.parse(time.text(), DateTimeFormatter.ofPattern("H:mm")))
                                .orElse(usual.dayStart())))
                .orElse(usual);
    }

    private Limits limits() {
        Limits usual = Limits.usual(timings());
        Optional<Yaml> given = root.find("limits");
        Limits limits = given.map(set -> new Limits(
                        set.number("relayVoltageMin", usual.relayVoltageMin()),
                        set.number("relayVoltageMax", usual.relayVoltageMax()),
                        set.number("movementTimeMax", usual.movementTimeMax()),
                        set.number("motorCurrentMax", usual.motorCurrentMax()),
                        set.number("insulationMin", usual.insulationMin())))
                .orElse(usual);
        if (limits.relayVoltageMin() >= limits.relayVoltageMax()) {
            findings.error(given.orElse(root).place(), "'relayVoltageMin' must be below 'relayVoltageMax'");
        }
        return limits;
    }

    private static Duration seconds(Yaml timings, String key, Duration otherwise) {
        return timings.find(key)
                .map(value -> Duration.ofMillis(Math.round(value.number() * 1000)))
                .orElse(otherwise);
    }

    private List<Area> areas(String lineName) {
        if (!root.has("areas")) {
            return List.of(new Area(
                    new AreaId("main"),
                    lineName,
                    stations().stream().map(StationEntry::id).toList()));
        }
        List<Area> areas = new ArrayList<>();
        for (Yaml entry : root.items("areas")) {
            AreaId id = new AreaId(entry.get("id").text());
            if (areas.stream().anyMatch(area -> area.id().equals(id))) {
                findings.error(entry.place(), "there is already an area " + id);
            }
            areas.add(new Area(id, entry.text("name", id.name()), members(id, entry)));
        }
        stations().stream()
                .filter(station -> !areaOf.containsKey(station.id()))
                .forEach(station -> findings.error(station.place(), "station " + station.id() + " is in no area"));
        return areas;
    }

    private List<StationId> members(AreaId area, Yaml entry) {
        Set<StationId> members = new HashSet<>();
        for (Yaml reference : entry.items("stations")) {
            station(reference).map(StationEntry::id).ifPresent(member -> {
                AreaId earlier = areaOf.putIfAbsent(member, area);
                if (earlier == null) {
                    members.add(member);
                } else {
                    findings.error(reference.place(), "station " + member + " is already in area " + earlier);
                }
            });
        }
        return stations().stream()
                .map(StationEntry::id)
                .filter(members::contains)
                .toList();
    }
}

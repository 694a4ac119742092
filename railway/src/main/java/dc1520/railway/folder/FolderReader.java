package dc1520.railway.folder;

import dc1520.railway.LineSource;
import dc1520.railway.Railway;
import dc1520.railway.address.AddressCsv;
import dc1520.railway.address.AddressTable;
import dc1520.railway.address.DefaultTable;
import dc1520.railway.frequency.internal.FrequencyTable;
import dc1520.railway.id.LookAlikes;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.problem.Problem;
import dc1520.railway.route.ApprovedTable;
import dc1520.railway.route.Route;
import dc1520.railway.route.RouteDerivation;
import dc1520.railway.route.RouteTable;
import dc1520.railway.table.Table;
import dc1520.railway.timetable.Holidays;
import dc1520.railway.timetable.Timetable;
import dc1520.railway.yaml.Yaml;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads a line folder into a {@link Railway}. It goes on past errors as far as it can, so that one run shows them all.
 */
final class FolderReader {
    private static final String NO_STATION = "the line has no station";

    private final FolderFiles.Recorded files;
    private final FolderFindings findings;
    private final UneditedAddressTables unedited;

    /**
     * Stations whose track could not be laid as described. Findings about their routes would mislead, and are left out.
     */
    private final Set<StationId> unsound = new HashSet<>();

    private final Set<StationId> oneSectionTracks;
    private final Map<StationId, AddressTable> formerTables;
    private final Map<StationId, TrackPlan> drawnPlans = new LinkedHashMap<>();
    private final Set<StationId> withWholeTracks = new LinkedHashSet<>();
    private final Set<String> haltNames = new HashSet<>();

    /**
     * @param oneSectionTracks the stations to compile as version 0.1 did
     * @param formerTables the addresses that a station's default table must keep
     */
    FolderReader(
            FolderFiles files,
            FolderFindings findings,
            Set<StationId> oneSectionTracks,
            Map<StationId, AddressTable> formerTables) {
        this.oneSectionTracks = oneSectionTracks;
        this.formerTables = formerTables;
        this.files = new FolderFiles.Recorded(files, new HashMap<>());
        this.findings = findings;
        this.unedited = new UneditedAddressTables(this.files);
    }

    Optional<Railway> railway() {
        Optional<Yaml> root = findings.attempt(this::lineFile);
        if (root.isEmpty()) {
            checkPlanFilesAlone();
        }
        Holidays holidays = files.holidays();
        findings.addAll(holidays.warnings());
        Timetable timetable = findings.attempt(files::timetable)
                .map(typed -> typed.observing(holidays))
                .orElse(Timetable.EMPTY);
        Optional<Railway> railway = root.map(this::line).map(line -> equip(line, timetable, holidays));
        files.read()
                .forEach((name, content) ->
                        Table.encodingNotice(files.shown(name), content).ifPresent(findings::add));
        return railway;
    }

    /** The stations that version 0.1 may have compiled otherwise. */
    Set<StationId> stationsWithWholeTracks() {
        return withWholeTracks;
    }

    boolean asksForWholeTracks(StationId station) {
        return Objects.requireNonNull(drawnPlans.get(station)).wholeTracks;
    }

    /** Over broken track every train would get a finding, so then only unknown stations are reported. */
    void fitTimetable(Railway railway) {
        findings.attempt(() -> DayPlanner.check(railway)).orElse(List.of()).stream()
                .filter(problem -> unsound.isEmpty() || problem.message().startsWith(NO_STATION))
                .filter(problem -> !missesListedHalt(problem))
                .forEach(findings::add);
    }

    /** A halt that could not be placed has its error in {@code line.yaml}, and the timetable is not at fault. */
    private boolean missesListedHalt(Problem problem) {
        return problem.message().startsWith(NO_STATION)
                && haltNames.stream()
                        .anyMatch(
                                name -> LookAlikes.fold(problem.message()).contains(LookAlikes.fold("'" + name + "'")));
    }

    /** Nothing that runs depends on the frequencies, so they are read only here, and are no part of the line's source. */
    void checkFrequencies(Railway railway) {
        for (String name : FrequencyTable.NAMES) {
            findings.attempt(() -> files.files().bytes(name))
                    .flatMap(content -> content.filter(any -> unsound.isEmpty()))
                    .ifPresent(content -> {
                        Table.encodingNotice(files.shown(name), content).ifPresent(findings::add);
                        findings.addAll(FrequencyTable.check(files.shown(name), content, railway.line()));
                    });
        }
    }

    private Yaml lineFile() {
        String shown = files.shown(LineFile.NAME);
        byte[] content = files.bytes(LineFile.NAME)
                .orElseThrow(() -> new BadInput(
                        new Place(shown, 0),
                        "there is no such file; name a line's folder, or start one with 'dc init'"));
        return YamlFormat.LINE.read(shown, content, findings);
    }

    private void checkPlanFilesAlone() {
        for (String name : present(StationFiles.PLANS)) {
            findings.attempt(() ->
                    files.bytes(name).map(content -> YamlFormat.STATION.read(files.shown(name), content, findings)));
        }
    }

    private Line line(Yaml root) {
        LineFile file = new LineFile(root, findings);
        file.haltNames().forEach(haltNames::add);
        LineAssembly assembly = new LineAssembly(file, findings);
        Line line = assembly.assemble(station -> plan(station, file));
        unsound.addAll(assembly.unsound());
        for (Station station : line.stations()) {
            new PlanSafetyRules(line, station, findings).apply();
            new NamingRules(line, station, findings).apply();
        }
        Stream.of(StationFiles.values()).forEach(kind -> reportStrays(kind, line));
        return line;
    }

    private TrackPlan plan(StationEntry station, LineFile file) {
        Yaml settings = station.settings();
        Optional<StationFiles.Found> drawn = StationFiles.PLANS.of(station.id(), files);
        if (drawn.isPresent() == settings.has("template")) {
            throw new BadInput(
                    station.place(),
                    "station " + station.id() + " needs either a 'template' or a plan in " + station.planFile()
                            + (drawn.isPresent() ? ", but has both" : ""));
        }
        if (drawn.isEmpty()) {
            return new TemplateStation(station, file, findings).draw();
        }
        Template.OPTIONS.stream()
                .filter(settings::has)
                .forEach(option -> findings.error(
                        settings.get(option).place(),
                        "'" + option + "' is an option of templates, but " + station.id() + " has a plan of its own"));
        Yaml root = YamlFormat.STATION.read(drawn.get().shown(), drawn.get().content(), findings);
        TrackPlan plan = PlanFile.read(root, file.speedAt(station), findings);
        plan.oneSectionTracks = oneSectionTracks.contains(station.id());
        drawnPlans.put(station.id(), plan);
        return plan;
    }

    /** A misnamed table would silently give way to the default one, so it is an error if anybody edited it. */
    private void reportStrays(StationFiles kind, Line line) {
        Set<String> expected = line.stations().stream()
                .flatMap(station -> kind.names(station.id()))
                .collect(Collectors.toSet());
        present(kind).stream().filter(name -> !expected.contains(name)).forEach(name -> {
            Place place = new Place(files.shown(name), 0);
            if (kind == StationFiles.ADDRESSES
                    && findings.attempt(() -> files.files()
                                    .bytes(name)
                                    .filter(unedited::has)
                                    .isPresent())
                            .orElse(false)) {
                findings.warning(
                        place,
                        "no station has this id any more, and the table was never edited; 'dc init --addresses' replaces it");
            } else {
                findings.error(place, "this file is not named after the id of any station, so it is not read");
            }
        });
    }

    private List<String> present(StationFiles kind) {
        return findings.attempt(() -> kind.present(files)).orElse(List.of());
    }

    private Railway equip(Line line, Timetable timetable, Holidays holidays) {
        RouteTable routes = routes(line);
        Map<StationId, AddressTable> addresses = new LinkedHashMap<>();
        Map<StationId, String> versions = new LinkedHashMap<>();
        for (Station station : line.stations()) {
            List<Route> own = routes.at(station.id());
            AddressTable table = findings.attempt(() -> addresses(line, station, own))
                    .orElseGet(() -> new AddressTable(station.id(), List.of()));
            addresses.put(station.id(), table);
            versions.put(station.id(), DataVersion.of(station, own, table));
        }
        return new Railway(
                line,
                routes,
                Collections.unmodifiableMap(addresses),
                Collections.unmodifiableMap(versions),
                timetable,
                new LineSource(files.read()),
                holidays);
    }

    private RouteTable routes(Line line) {
        RouteDerivation.Result derived = RouteDerivation.derive(line, oneSectionTracks);
        derived.notices().stream()
                .filter(notice -> !unsound.contains(notice.station()))
                .forEach(notice -> findings.warning(findings.placeOf(notice.signal()), notice.message()));
        RouteTable routes = derived.routes();
        drawnPlans.forEach((id, plan) -> {
            if (!unsound.contains(id)) {
                new LostRoutes(line, plan, derived.routes(), findings).check(line.station(id));
            }
            if (usesWholeTracks(line, line.station(id), derived.routes().at(id))) {
                withWholeTracks.add(id);
            }
        });
        for (Station station : line.stations()) {
            RouteTable soFar = routes;
            routes = findings.attempt(() -> approved(line, soFar, station.id())).orElse(soFar);
        }
        return routes;
    }

    private static boolean usesWholeTracks(Line line, Station station, List<Route> routes) {
        return station.tracks().stream().anyMatch(track -> track.sections().size() > 1)
                || routes.stream()
                        .anyMatch(route -> route.sections().isEmpty()
                                || route.destinations().size() > 1
                                || route.approaches().size() > 1
                                || Stream.concat(route.sections().stream(), route.overlap().stream())
                                        .anyMatch(section ->
                                                line.stationTrack(section).isPresent()));
    }

    private RouteTable approved(Line line, RouteTable derived, StationId station) {
        Optional<ApprovedTable.Applied> applied = StationFiles.ROUTES
                .of(station, files)
                .filter(table -> !unsound.contains(station))
                .map(table -> ApprovedTable.apply(line, derived, station, table.shown(), table.content()));
        applied.ifPresent(table -> findings.addAll(table.differences()));
        return applied.map(ApprovedTable.Applied::routes).orElse(derived);
    }

    private AddressTable addresses(Line line, Station station, List<Route> routes) {
        Optional<StationFiles.Found> file = StationFiles.ADDRESSES.of(station.id(), files);
        file.filter(table -> !station.equipped() && !unedited.has(table.content()))
                .ifPresent(table -> findings.warning(
                        new Place(table.shown(), 0),
                        "this table is not used while " + station.id() + " has 'equipped: false'"));
        return file.filter(table -> station.equipped() && !station.sections().isEmpty())
                .map(table -> unedited.has(table.content())
                        ? following(line, station, routes, table)
                        : AddressCsv.read(table.shown(), table.content(), line, station.id(), routes, findings::add))
                .orElseGet(() -> defaultTable(line, station.id(), routes));
    }

    private AddressTable defaultTable(Line line, StationId station, List<Route> routes) {
        AddressTable table = DefaultTable.of(line, station, routes);
        AddressTable former = formerTables.get(station);
        return former == null ? table : UneditedAddressTables.following(table, former);
    }

    private AddressTable following(Line line, Station station, List<Route> routes, StationFiles.Found file) {
        List<Problem> misfits = new ArrayList<>();
        AddressTable read = AddressCsv.read(
                file.shown(),
                UneditedAddressTables.renamed(file.content(), station.id()),
                line,
                station.id(),
                routes,
                misfits::add);
        AddressTable table = UneditedAddressTables.following(DefaultTable.of(line, station.id(), routes), read, file);
        if (misfits.stream().noneMatch(Problem::isError)
                && Set.copyOf(table.rows()).equals(Set.copyOf(read.rows()))) {
            return read;
        }
        findings.warning(
                new Place(file.shown(), 0),
                station.name()
                        + " has changed, and this unedited table is taken to follow it: rows keep their addresses,"
                        + " and new ones come after them; 'dc init --addresses' writes it so");
        return table;
    }
}

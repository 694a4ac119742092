package dc1520.railway.folder;

import dc1520.railway.Railway;
import dc1520.railway.address.AddressTable;
import dc1520.railway.address.DefaultTable;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.route.RouteDerivation;
import dc1520.railway.route.RouteTable;
import dc1520.railway.table.TextFile;
import dc1520.railway.timetable.Timetable;
import dc1520.railway.yaml.Yaml;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One pass over a line folder. It goes on past errors as far as it can, so that one run shows them all. */
final class FolderReading {
    private final FolderFiles files;
    private final Findings findings;
    private final Set<StationId> unsound = new HashSet<>();

    FolderReading(FolderFiles files, Findings findings) {
        this.files = files;
        this.findings = findings;
    }

    Optional<Railway> railway() {
        Optional<Line> line = findings.attempt(this::line);
        Timetable timetable = findings.attempt(files::timetable).orElse(Timetable.EMPTY);
        return line.map(laid -> equip(laid, timetable));
    }

    void fitTimetable(Railway railway) {
        findings.attempt(() -> DayPlanner.check(railway)).ifPresent(findings::addAll);
    }

    private Line line() {
        Yaml root = yaml(LineFile.NAME)
                .orElseThrow(() -> new BadInput(
                        new Place(files.shown(LineFile.NAME), 0), "there is no such file; 'dc init' starts a new line"));
        LineFile file = new LineFile(root, findings);
        LineAssembly assembly = new LineAssembly(file, findings);
        return assembly.assemble(station -> plan(station, file));
    }

    private Plan plan(StationEntry station, LineFile file) {
        if (station.settings().has("template")) {
            return new TemplateStation(station, file, findings).draw();
        }
        Yaml root = yaml(station.planFile())
                .orElseThrow(() -> new BadInput(
                        station.place(), "station " + station.id() + " needs a 'template' or a plan in " + station.planFile()));
        return PlanFile.read(root, file.speedAt(station), findings);
    }

    private Railway equip(Line line, Timetable timetable) {
        RouteTable routes = RouteDerivation.derive(line).routes();
        Map<StationId, AddressTable> addresses = new LinkedHashMap<>();
        Map<StationId, String> versions = new LinkedHashMap<>();
        for (Station station : line.stations()) {
            AddressTable table = DefaultTable.of(line, station.id(), routes.at(station.id()));
            addresses.put(station.id(), table);
            versions.put(station.id(), DataVersion.of(station, routes.at(station.id()), table));
        }
        return new Railway(
                line, routes, Collections.unmodifiableMap(addresses), Collections.unmodifiableMap(versions), timetable);
    }

    private Optional<Yaml> yaml(String name) {
        String shown = files.shown(name);
        return files.bytes(name).map(content -> Yaml.parse(shown, TextFile.decode(shown, content)));
    }
}

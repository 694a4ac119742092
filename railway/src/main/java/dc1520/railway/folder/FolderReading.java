package dc1520.railway.folder;

import dc1520.railway.LineSource;
import dc1520.railway.Railway;
import dc1520.railway.address.AddressTable;
import dc1520.railway.id.StationId;
import dc1520.railway.problem.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads a folder so that each station which version 0.1 accepted keeps its routes and data version, unless it regains
 * a route.
 *
 * <p>That version took every track for one section, and found no route that starts at a track's joint or runs through
 * a track. A station where this matters is compiled both ways, and the two are compared.
 *
 * @param railway absent if not even line.yaml can be read
 */
record FolderReading(FolderReader reader, FolderFindings findings, Optional<Railway> railway) {
    /**
     * An entry of the {@link LineSource} of a line that has regained routes. It makes the same files a new version of
     * the line, and the version that was stored without it is still compiled as it was then.
     */
    private static final String REGAINED = ".regained-routes";

    static FolderReading of(FolderFiles files) {
        return read(files, true);
    }

    static FolderReading of(LineSource source) {
        return read(new FolderFiles.InMemory(source.files()), source.files().containsKey(REGAINED));
    }

    private static FolderReading read(FolderFiles files, boolean mayRegain) {
        FolderReading whole = compile(files, Set.of(), Map.of());
        Set<StationId> differing = whole.reader.stationsWithWholeTracks();
        if (differing.isEmpty()) {
            return whole;
        }
        FolderReading former = compile(files, differing, Map.of());
        Set<StationId> kept = new HashSet<>();
        Map<StationId, AddressTable> formerTables = new HashMap<>();
        Map<StationId, List<String>> regained = new LinkedHashMap<>();
        for (StationId station : differing) {
            if (former.hasErrorsAt(station, files)) {
                continue;
            }
            List<String> gained = new ArrayList<>(whole.routeNames(station));
            gained.removeAll(former.routeNames(station));
            if (whole.reader.asksForWholeTracks(station)) {
                formerTables.put(station, former.railway.orElseThrow().addresses(station));
            } else if (mayRegain && !gained.isEmpty() && !whole.hasErrorsAt(station, files)) {
                formerTables.put(station, former.railway.orElseThrow().addresses(station));
                regained.put(station, gained);
            } else {
                kept.add(station);
            }
        }
        FolderReading reading = compile(files, kept, formerTables);
        regained.forEach((station, routes) -> reading.warnOfUpgrade(station, routes, files));
        return regained.isEmpty() ? reading : reading.marked();
    }

    private static FolderReading compile(
            FolderFiles files, Set<StationId> oneSectionTracks, Map<StationId, AddressTable> formerTables) {
        FolderFindings findings = new FolderFindings();
        FolderReader reader = new FolderReader(files, findings, oneSectionTracks, formerTables);
        return new FolderReading(reader, findings, reader.railway());
    }

    private boolean hasErrorsAt(StationId station, FolderFiles files) {
        Set<String> own = Stream.of(StationFiles.values())
                .flatMap(kind -> kind.names(station))
                .map(files::shown)
                .collect(Collectors.toSet());
        return findings.problems().stream()
                .anyMatch(problem ->
                        problem.isError() && own.contains(problem.place().file()));
    }

    private List<String> routeNames(StationId station) {
        return railway.orElseThrow().routes().at(station).stream()
                .map(route -> route.id().name())
                .toList();
    }

    private void warnOfUpgrade(StationId station, List<String> routes, FolderFiles files) {
        if (railway.orElseThrow().line().station(station).equipped()) {
            findings.warning(
                    new Place(
                            StationFiles.PLANS.of(station, files).orElseThrow().shown(), 1),
                    "station %s regains %s %s, which version 0.1 lost, so its data version changes and its gateway must be upgraded with the server; when that is done, or if the station is new, add 'wholeTracks: true' to this file"
                            .formatted(station, routes.size() == 1 ? "route" : "routes", String.join(", ", routes)));
        }
    }

    private FolderReading marked() {
        Railway read = railway.orElseThrow();
        Map<String, byte[]> source = new HashMap<>(read.source().files());
        source.put(REGAINED, new byte[0]);
        return new FolderReading(
                reader,
                findings,
                Optional.of(new Railway(
                        read.line(),
                        read.routes(),
                        read.addressTables(),
                        read.dataVersions(),
                        read.timetable(),
                        new LineSource(source),
                        read.holidays())));
    }
}

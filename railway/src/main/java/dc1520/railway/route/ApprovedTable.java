package dc1520.railway.route;

import dc1520.railway.id.LookAlikes;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.problem.Problem;
import dc1520.railway.table.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Reads a station's approved route table, and compares it with the routes derived from the plan. It decides which
 * routes the station has, their ids, which are variants, and their guards. It can add sections and conflicts to those
 * that follow from the plan, but never take any away.
 */
public final class ApprovedTable {
    private static final int MOST_ERRORS = 50;
    private static final int MOST_NAMES = 10;

    /** @param differences warnings: where the table departs from what the plan gives */
    public record Applied(RouteTable routes, List<Problem> differences) {}

    private final Station station;
    private final RouteTable derived;
    /** By the look-alike form of their ids. */
    private final Map<String, ApprovedRowTracer.Traced> rows = new LinkedHashMap<>();

    private final List<Problem> errors = new ArrayList<>();
    private final List<Problem> differences = new ArrayList<>();

    private ApprovedTable(Station station, RouteTable derived) {
        this.station = station;
        this.derived = derived;
    }

    /**
     * Puts the routes of a CSV or XLSX file in place of one station's derived ones.
     *
     * @throws BadInput with every row that cannot be used
     */
    public static Applied apply(Line line, RouteTable routes, StationId station, String file, byte[] content) {
        return new ApprovedTable(line.station(station), routes)
                .read(line, Table.read(file, content, ApprovedRow.COLUMNS));
    }

    private Applied read(Line line, Table table) {
        ApprovedRowTracer tracer = new ApprovedRowTracer(line, derived, table.has(ApprovedRow.GUARDS));
        table.forEach(cells -> attempt(() -> {
            ApprovedRow row = new ApprovedRow(cells, station);
            if (row.isFor(station)) {
                add(tracer.trace(row, this::freeName));
            } else if (line.stations().stream().noneMatch(row::isFor)) {
                throw cells.bad(ApprovedRow.STATION, "a station of the line");
            }
        }));
        if (rows.isEmpty() && errors.isEmpty()) {
            throw new BadInput(table.place(), "the table has no route of station " + station.id());
        }
        Map<RouteId, Set<RouteId>> declared = new HashMap<>();
        if (errors.isEmpty()) {
            Set<String> leftOut = derived.at(station.id()).stream()
                    .map(route -> LookAlikes.fold(route.id().name()))
                    .collect(Collectors.toSet());
            rows.values()
                    .forEach(traced -> attempt(() -> declared.put(traced.route().id(), conflicts(traced, leftOut))));
        }
        if (!errors.isEmpty()) {
            throw new BadInput(errors);
        }
        List<Route> routes = rows.values().stream()
                .map(ApprovedRowTracer.Traced::route)
                .sorted(Comparator.comparing(Route::variant))
                .toList();
        RouteTable byPlan = derived.with(station.id(), routes, Map.of());
        rows.values()
                .forEach(traced -> compare(
                        traced, byPlan, declared.getOrDefault(traced.route().id(), Set.of())));
        noteLeftOut(table.place());
        return new Applied(derived.with(station.id(), routes, declared), List.copyOf(differences));
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (BadInput refused) {
            errors.addAll(refused.problems());
            if (errors.size() >= MOST_ERRORS) {
                throw new BadInput(errors);
            }
        }
    }

    private String freeName(String wanted) {
        String name = wanted;
        for (int number = 2; rows.containsKey(LookAlikes.fold(name)); number++) {
            name = wanted + "/" + number;
        }
        return name;
    }

    private void add(ApprovedRowTracer.Traced traced) {
        Route route = traced.route();
        for (ApprovedRowTracer.Traced earlier : rows.values()) {
            Route other = earlier.route();
            if (other.signal().equals(route.signal())
                    && other.end().equals(route.end())
                    && other.kind() == route.kind()) {
                if (other.path().equals(route.path())) {
                    throw traced.row().bad("line " + earlier.row().place().line() + " has the same route");
                } else if (!other.variant() && !route.variant()) {
                    throw traced.row()
                            .bad("line " + earlier.row().place().line()
                                    + " has the basic route for this start and end");
                }
            }
        }
        ApprovedRowTracer.Traced namesake =
                rows.putIfAbsent(LookAlikes.fold(route.id().name()), traced);
        if (namesake != null) {
            throw traced.row()
                    .bad("line " + namesake.row().place().line() + " has the same id, "
                            + route.id().name());
        }
    }

    /** A derived route that the table leaves out may still be named, as it is once its row has been deleted. */
    private Set<RouteId> conflicts(ApprovedRowTracer.Traced traced, Set<String> derivedNames) {
        Set<RouteId> named = new LinkedHashSet<>();
        for (String name : traced.row().words(ApprovedRow.CONFLICTS)) {
            ApprovedRowTracer.Traced other = rows.get(LookAlikes.fold(name));
            if (other != null) {
                named.add(other.route().id());
            } else if (!derivedNames.contains(LookAlikes.fold(name))) {
                throw traced.row().missing("route", name);
            }
        }
        return named;
    }

    private void compare(ApprovedRowTracer.Traced traced, RouteTable byPlan, Set<RouteId> declared) {
        Route route = traced.route();
        Route planned = traced.planned();
        if (traced.twin().isEmpty()) {
            differs(traced, "is not among the derived routes");
        } else if (traced.twin().get().variant() != route.variant()) {
            differs(
                    traced,
                    route.variant()
                            ? "is a variant, but the plan gives it as basic"
                            : "is basic, but the plan gives it as a variant");
        }
        differs(traced, "lacks guards that the plan calls for", lies(planned), lies(route));
        differs(traced, "has guards that the plan does not call for", lies(route), lies(planned));
        List<SectionId> listed = traced.row().sections();
        if (!listed.isEmpty()) {
            differs(traced, "locks sections that the table leaves out", names(route.sections()), names(listed));
        }
        differs(
                traced,
                "needs sections clear that the plan does not",
                names(route.fouling()),
                names(planned.fouling()));
        if (traced.row().text(ApprovedRow.CONFLICTS).isPresent()) {
            List<String> hostile =
                    names(byPlan.conflicts(route).stream().map(Route::id).toList());
            differs(traced, "stays hostile to routes that the table leaves out", hostile, names(declared));
            differs(traced, "is hostile to routes that the plan allows beside it", names(declared), hostile);
        }
    }

    private void noteLeftOut(Place place) {
        Set<Route> kept =
                rows.values().stream().flatMap(traced -> traced.twin().stream()).collect(Collectors.toSet());
        for (Route route : derived.at(station.id())) {
            if (!kept.contains(route)) {
                String points = RouteRow.text(RouteRow.signs(route.points()));
                differences.add(Problem.warning(
                        place, "the table leaves out route " + route.id().name() + " (" + points + ")"));
            }
        }
    }

    private void differs(ApprovedRowTracer.Traced traced, String how, List<String> these, List<String> butNot) {
        Set<String> rest = new LinkedHashSet<>(these);
        butNot.forEach(rest::remove);
        if (!rest.isEmpty()) {
            String more = rest.size() > MOST_NAMES ? " and " + (rest.size() - MOST_NAMES) + " more" : "";
            differs(traced, how + ": " + rest.stream().limit(MOST_NAMES).collect(Collectors.joining(" ")) + more);
        }
    }

    private void differs(ApprovedRowTracer.Traced traced, String how) {
        differences.add(Problem.warning(
                traced.row().place(), "route " + traced.route().id().name() + " " + how));
    }

    private static List<String> lies(Route route) {
        return route.guards().entrySet().stream()
                .map(lie -> lie.getKey().name() + lie.getValue().sign())
                .toList();
    }

    private static List<String> names(Collection<? extends ObjectId> ids) {
        return ids.stream().map(ObjectId::name).toList();
    }
}

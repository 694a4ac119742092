package dc1520.railway.timetable;

import dc1520.railway.problem.Problem;
import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import dc1520.railway.table.Table;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The routes of a feed, and which of them are wanted: those on rails, of the agencies and routes that were chosen. */
final class FeedRoutes {
    static final Column ROUTE = Column.required("route_id");

    private static final Column TYPE = Column.required("route_type");
    private static final Column SHORT_NAME = Column.supplementary("route_short_name");
    private static final Column LONG_NAME = Column.supplementary("route_long_name");

    record Route(String id, List<String> names, int type, FeedAgency agency) {
        boolean longDistance() {
            return type >= 101 && type <= 105;
        }

        private boolean railway() {
            return type == 2 || type / 100 == 1 || type / 100 == 3;
        }

        private boolean onRails() {
            return railway()
                    || Set.of(0, 1, 12).contains(type)
                    || Set.of(4, 5, 6, 9).contains(type / 100);
        }
    }

    private final FeedIndex<Route> routes;
    private final List<FeedAgency> agencies;
    private final Set<String> wanted;
    private final List<Problem> warnings;

    FeedRoutes(FeedFiles files, FeedChoice choice, LeftOutTrips leftOut) {
        routes = new FeedIndex<>(ROUTE, "routes.txt", leftOut);
        agencies = FeedAgency.read(files);
        Table table = files.require("routes.txt", ROUTE, TYPE, FeedAgency.ID, SHORT_NAME, LONG_NAME);
        warnings = table.warnings();
        routes.read(table, (id, row) -> routes.values().put(id, route(id, row, agencies)));
        List<FeedAgency> chosen = choice.agencies().isEmpty()
                ? agencies
                : FeedChoice.find(
                        choice.agencies(),
                        agencies,
                        agency -> new FeedChoice.Option(agency.id(), List.of(agency.name())),
                        (typed, known) -> files.bad("the feed has no agency '" + typed + "'; it has:" + known));
        List<Route> offered = routes.values().values().stream()
                .filter(route -> route.onRails() && chosen.contains(route.agency()))
                .toList();
        String owner = choice.agencies().isEmpty() ? "the feed has" : "the chosen agencies have";
        Collection<Route> taken = choice.routes().isEmpty()
                ? railwaysFirst(offered)
                : FeedChoice.find(
                        choice.routes(),
                        offered,
                        route -> new FeedChoice.Option(route.id(), route.names()),
                        (typed, known) -> files.bad(owner + " no rail route '" + typed + "'; there are:" + known));
        wanted = taken.stream().map(Route::id).collect(Collectors.toSet());
    }

    List<Problem> warnings() {
        return warnings;
    }

    FeedAgency firstAgency() {
        return agencies.get(0);
    }

    /** The route of a row of trips.txt. */
    Route of(Row trip) {
        return routes.of(trip);
    }

    /** Whether a row of trips.txt is on a sound route that is not wanted. */
    boolean passesOver(Row trip) {
        return routes.values().containsKey(trip.text(ROUTE)) && !wants(trip);
    }

    boolean wants(Row trip) {
        return wanted.contains(trip.text(ROUTE));
    }

    /** Metros and trams count only where there is no railway. */
    private static List<Route> railwaysFirst(List<Route> routes) {
        return routes.stream().anyMatch(Route::railway)
                ? routes.stream().filter(Route::railway).toList()
                : routes;
    }

    /** A feed of one agency need not name it in its routes. */
    private static Route route(String id, Row row, List<FeedAgency> agencies) {
        Predicate<FeedAgency> named = agency -> agency.id().equals(row.text(FeedAgency.ID));
        return new Route(
                id,
                Stream.of(SHORT_NAME, LONG_NAME)
                        .map(row::find)
                        .flatMap(Optional::stream)
                        .toList(),
                row.integer(TYPE),
                agencies.stream().filter(named).findFirst().orElse(agencies.get(0)));
    }
}

package dc1520.railway.route;

import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.table.Column;
import dc1520.railway.track.Position;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A route as a route table prints it, with every object given by its name on the plan.
 *
 * @param points each with its position, + or -
 * @param conflicts the ids of the hostile routes
 */
public record RouteRow(
        String id,
        String station,
        String kind,
        String signal,
        Optional<String> track,
        boolean variant,
        Map<String, String> points,
        Map<String, String> guards,
        List<String> sections,
        List<String> conflicts) {

    /** The headings of {@link #cells()}, which an approved table has too. */
    public static final List<String> HEADINGS =
            ApprovedRow.COLUMNS.stream().map(Column::name).toList();

    public static RouteRow of(Route route, RouteTable table) {
        return new RouteRow(
                route.id().name(),
                route.station().name(),
                route.kind().name().toLowerCase(Locale.ROOT),
                route.signal().name(),
                route.track(),
                route.variant(),
                signs(route.points()),
                signs(route.guards()),
                route.sections().stream().map(SectionId::name).toList(),
                table.conflicts(route).stream().map(other -> other.id().name()).toList());
    }

    public List<String> cells() {
        return List.of(
                id,
                station,
                kind,
                signal,
                track.orElse(""),
                String.valueOf(variant),
                text(points),
                text(guards),
                String.join(" ", sections),
                String.join(" ", conflicts));
    }

    static Map<String, String> signs(Map<PointId, Position> lies) {
        Map<String, String> signs = new LinkedHashMap<>();
        lies.forEach((point, position) -> signs.put(point.name(), position.sign()));
        return signs;
    }

    /** Points as a cell gives them: 5/7+ 25-. */
    public static String text(Map<String, String> signs) {
        return signs.entrySet().stream()
                .map(lie -> lie.getKey() + lie.getValue())
                .collect(Collectors.joining(" "));
    }
}

package dc1520.gateway.internal.panel;

import dc1520.railway.Railway;
import dc1520.railway.address.AddressTable;
import dc1520.railway.address.Meaning;
import dc1520.railway.id.Direction;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineEnd;
import dc1520.railway.line.Point;
import dc1520.railway.line.Side;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import dc1520.railway.order.Order;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Node;
import dc1520.railway.track.Piece;
import dc1520.railway.track.Position;
import dc1520.railway.track.TrackGraph;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a panel needs in order to draw its station and offer its commands. Columns keep the order of the ordinates but
 * not their distances, so that a throat gets as much room as it needs.
 */
public record PanelLayout(String name, ZoneId timeZone, List<Rail> rails, List<Mark> marks, List<Button> buttons) {
    /** Empty columns at the station's axis, which leave room for the names of its tracks. */
    private static final int AXIS_COLUMNS = 3;

    /** @param laidBy the point positions that lead onto this rail, by point */
    record Rail(SectionId section, int x1, double y1, int x2, double y2, Map<PointId, Position> laidBy) {}

    /** A signal, or one turnout of a point. */
    record Mark(ObjectId id, String label, int x, double y, boolean facesRight) {}

    /** @param at the object under which it is offered: its own, or the signal at which its route starts */
    record Button(ObjectId at, Order order, boolean responsible) {}

    public static PanelLayout of(Railway railway, StationId id) {
        Station station = railway.line().station(id);
        TrackGraph graph = railway.line().graph();
        List<Piece> pieces = station.sections().stream()
                .filter(section -> railway.line().reports(section.id()))
                .flatMap(section -> graph.piecesOf(section.id()).stream())
                .toList();
        List<Signal> signals = station.signals().stream()
                .filter(signal -> signal.kind() != Signal.Kind.BLOCK)
                .toList();
        List<Node> nodes = Stream.concat(
                        pieces.stream().flatMap(piece -> Stream.of(piece.from(), piece.to())),
                        signals.stream().map(Signal::node))
                .distinct()
                .map(graph::node)
                .toList();
        Map<Integer, Double> outside = lineNodes(railway.line(), station);
        Function<Node, Double> at = node -> outside.getOrDefault(node.index(), node.ordinate());
        List<Double> columns = Stream.concat(
                        nodes.stream().map(at).distinct(),
                        Collections.nCopies(AXIS_COLUMNS, station.ordinate()).stream())
                .sorted()
                .toList();

        List<Rail> rails = new ArrayList<>();
        for (Piece piece : pieces) {
            Node from = graph.node(piece.from());
            Node to = graph.node(piece.to());
            rails.add(new Rail(
                    piece.section(),
                    columns.indexOf(at.apply(from)),
                    from.row(),
                    columns.indexOf(at.apply(to)),
                    to.row(),
                    laidBy(piece, from, to)));
        }
        List<Mark> marks = new ArrayList<>();
        for (Signal signal : signals) {
            Node node = graph.node(signal.node());
            marks.add(new Mark(
                    signal.id(),
                    signal.id().name(),
                    columns.indexOf(at.apply(node)),
                    node.row(),
                    signal.direction() == Direction.ODD));
        }
        for (Node node : nodes) {
            if (node.shape() instanceof Node.Turnout turnout) {
                marks.add(new Mark(
                        turnout.point(),
                        turnout.number(),
                        columns.indexOf(at.apply(node)),
                        node.row(),
                        graph.pieces().get(turnout.toe()).to() == node.index()));
            }
        }
        for (Point point : station.points()) {
            if (point.turnoutNodes().isEmpty()) {
                rails.stream()
                        .filter(rail -> point.sections().contains(rail.section()))
                        .findFirst()
                        .ifPresent(rail ->
                                marks.add(new Mark(point.id(), point.id().name(), rail.x1(), rail.y1(), true)));
            }
        }
        return new PanelLayout(station.name(), railway.line().timeZone(), rails, marks, buttons(railway, id));
    }

    /**
     * The ordinates that the nodes of the line tracks would have if the station's plan went on beyond its ends. Their own
     * are kilometres, which may fall or restart.
     */
    private static Map<Integer, Double> lineNodes(Line line, Station station) {
        Map<Integer, Double> ordinates = new HashMap<>();
        for (LineEnd end : station.ends()) {
            List<Piece> pieces = new ArrayList<>(
                    line.network().piecesOf(line.lineTrackOf(end.id()).orElseThrow()));
            if (end.outbound() == Direction.EVEN) {
                Collections.reverse(pieces);
            }
            double ordinate = line.graph().node(end.outward().behind()).ordinate();
            for (Piece piece : pieces) {
                ordinate += end.side() == Side.RIGHT ? piece.length() : -piece.length();
                ordinates.put(new Heading(piece, end.outbound()).ahead(), Math.rint(ordinate));
            }
        }
        return ordinates;
    }

    private static Map<PointId, Position> laidBy(Piece piece, Node... ends) {
        Map<PointId, Position> laidBy = new LinkedHashMap<>();
        for (Node end : ends) {
            if (end.shape() instanceof Node.Turnout turnout && turnout.toe() != piece.index()) {
                laidBy.put(turnout.point(), turnout.plus() == piece.index() ? Position.PLUS : Position.MINUS);
            }
        }
        return laidBy;
    }

    private static List<Button> buttons(Railway railway, StationId station) {
        List<Button> buttons = new ArrayList<>();
        for (AddressTable.Row row : railway.addresses(station).rows()) {
            if (row.function() instanceof Meaning.Execute execute) {
                ObjectId at = row.object() instanceof RouteId route
                        ? railway.routes().route(route).signal()
                        : row.object();
                buttons.add(new Button(
                        at,
                        new Order(execute.type(), row.object()),
                        execute.type().responsible()));
            }
        }
        return buttons;
    }
}

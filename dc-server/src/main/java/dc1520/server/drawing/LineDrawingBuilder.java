package dc1520.server.drawing;

import dc1520.railway.Railway;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Section;
import dc1520.railway.line.Station;
import dc1520.railway.line.StationTrack;
import dc1520.railway.order.CommandType;
import dc1520.railway.route.Route;
import dc1520.railway.track.Node;
import dc1520.railway.track.Piece;
import dc1520.railway.track.TrackGraph;
import dc1520.server.command.internal.CommandFit;
import dc1520.server.drawing.LineDrawing.Command;
import dc1520.server.drawing.LineDrawing.DrawnCrossing;
import dc1520.server.drawing.LineDrawing.DrawnEnd;
import dc1520.server.drawing.LineDrawing.DrawnLineTrack;
import dc1520.server.drawing.LineDrawing.DrawnNode;
import dc1520.server.drawing.LineDrawing.DrawnPiece;
import dc1520.server.drawing.LineDrawing.DrawnRoute;
import dc1520.server.drawing.LineDrawing.DrawnSection;
import dc1520.server.drawing.LineDrawing.DrawnSignal;
import dc1520.server.drawing.LineDrawing.DrawnStation;
import dc1520.server.drawing.LineDrawing.DrawnTurnout;
import dc1520.server.drawing.LineDrawing.DrawnZone;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Makes the drawing of a railway. The result depends on nothing else. */
final class LineDrawingBuilder {
    private LineDrawingBuilder() {}

    static LineDrawing draw(Railway railway) {
        Line line = railway.line();
        return new LineDrawing(
                line.name(),
                line.timeZone().getId(),
                line.timings().dayStart().toString(),
                line.timings().confirmation().toSeconds(),
                line.areas(),
                line.corridors(),
                each(line.stations(), station -> station(railway, station)),
                each(line.lineTracks(), track -> lineTrack(line.graph(), track)),
                each(line.graph().nodes(), LineDrawingBuilder::node),
                each(line.graph().pieces(), piece -> new DrawnPiece(piece.from(), piece.to(), piece.section())),
                each(
                        List.of(CommandType.values()),
                        type -> new Command(
                                type, type.objectKind().name().toLowerCase(Locale.ROOT), type.responsible())));
    }

    private static DrawnStation station(Railway railway, Station station) {
        CommandFit fit = new CommandFit(railway);
        return new DrawnStation(
                station.id(),
                station.name(),
                station.area(),
                station.ordinate(),
                each(station.sections(), section -> section(railway.line(), section, fit)),
                each(station.points(), point -> point.id()),
                each(
                        station.signals(),
                        signal -> new DrawnSignal(
                                signal.id(),
                                signal.kind(),
                                signal.node(),
                                signal.beyond().piece().index(),
                                signal.direction(),
                                fit.commandsOf(signal.id()))),
                each(
                        station.ends(),
                        end -> new DrawnEnd(
                                end.id(), end.outward().behind(), end.side().leaving(), fit.commandsOf(end.id()))),
                each(
                        station.crossings(),
                        crossing -> new DrawnCrossing(crossing.id(), crossing.ordinate(), crossing.sections())),
                each(station.zones(), zone -> new DrawnZone(zone.id(), zone.sections())),
                each(railway.routes().at(station.id()), LineDrawingBuilder::route),
                fit.commandsOf(station.id()));
    }

    private static DrawnSection section(Line line, Section section, CommandFit fit) {
        Optional<StationTrack> track = line.stationTrack(section.id());
        return new DrawnSection(
                section.id(),
                section.kind(),
                track.map(StationTrack::name),
                track.filter(StationTrack::platform).isPresent(),
                fit.commandsOf(section.id()));
    }

    private static DrawnRoute route(Route route) {
        List<Integer> path = each(route.path(), heading -> heading.piece().index());
        return new DrawnRoute(
                route.id(), route.kind(), route.variant(), route.signal(), route.end(), path, route.wrongTrack());
    }

    private static DrawnLineTrack lineTrack(TrackGraph graph, LineTrack track) {
        List<Integer> pieces = track.blocks().stream()
                .flatMap(block -> graph.piecesOf(block).stream())
                .sorted(Comparator.comparingDouble(
                        piece -> graph.node(piece.from()).ordinate()))
                .map(Piece::index)
                .toList();
        return new DrawnLineTrack(
                track.name(),
                track.low(),
                track.high(),
                track.block() == LineTrack.Block.SEMI_AUTOMATIC,
                track.single(),
                pieces);
    }

    private static DrawnNode node(Node node) {
        Optional<DrawnTurnout> turnout = node.shape() instanceof Node.Turnout it
                ? Optional.of(new DrawnTurnout(it.point(), it.number(), it.toe(), it.plus(), it.minus()))
                : Optional.empty();
        LineDrawing.Shape shape = LineDrawing.Shape.valueOf(
                node.shape().getClass().getSimpleName().toUpperCase(Locale.ROOT));
        return new DrawnNode(node.ordinate(), node.row(), shape, turnout);
    }

    private static <T, R> List<R> each(List<T> items, Function<T, R> drawing) {
        return items.stream().map(drawing).toList();
    }
}

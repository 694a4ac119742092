package dc1520.server.drawing;

import dc1520.railway.Railway;
import dc1520.railway.line.ControlZone;
import dc1520.railway.line.Corridor;
import dc1520.railway.line.Crossing;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineSection;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Network;
import dc1520.railway.line.Section;
import dc1520.railway.line.Station;
import dc1520.railway.line.StationTrack;
import dc1520.railway.order.CommandType;
import dc1520.railway.route.Route;
import dc1520.railway.track.Node;
import dc1520.railway.track.Piece;
import dc1520.server.command.internal.CommandFit;
import dc1520.server.drawing.LineDrawing.Command;
import dc1520.server.drawing.LineDrawing.DrawnCrossing;
import dc1520.server.drawing.LineDrawing.DrawnEnd;
import dc1520.server.drawing.LineDrawing.DrawnHalt;
import dc1520.server.drawing.LineDrawing.DrawnKilometres;
import dc1520.server.drawing.LineDrawing.DrawnLineSection;
import dc1520.server.drawing.LineDrawing.DrawnLineTrack;
import dc1520.server.drawing.LineDrawing.DrawnNode;
import dc1520.server.drawing.LineDrawing.DrawnPiece;
import dc1520.server.drawing.LineDrawing.DrawnRoute;
import dc1520.server.drawing.LineDrawing.DrawnSection;
import dc1520.server.drawing.LineDrawing.DrawnSiding;
import dc1520.server.drawing.LineDrawing.DrawnSignal;
import dc1520.server.drawing.LineDrawing.DrawnSpot;
import dc1520.server.drawing.LineDrawing.DrawnStation;
import dc1520.server.drawing.LineDrawing.DrawnStep;
import dc1520.server.drawing.LineDrawing.DrawnTrack;
import dc1520.server.drawing.LineDrawing.DrawnTurnout;
import dc1520.server.drawing.LineDrawing.DrawnZone;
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
                each(line.corridors(), corridor -> corridor(line.network(), corridor)),
                each(line.stations(), station -> station(railway, station)),
                each(line.network().sections(), section -> lineSection(line, section)),
                each(line.lineTracks(), track -> lineTrack(line.network(), track)),
                each(line.graph().nodes(), LineDrawingBuilder::node),
                each(
                        line.graph().pieces(),
                        piece -> new DrawnPiece(piece.from(), piece.to(), piece.section(), piece.length())),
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
                station.equipped(),
                station.post(),
                each(station.tracks(), track -> new DrawnTrack(track.name(), track.section(), track.sections())),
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
                each(station.crossings(), crossing -> crossing(railway.line().network(), crossing)),
                each(station.zones(), zone -> new DrawnZone(zone.id(), zone.sections(), siding(railway.line(), zone))),
                each(railway.routes().at(station.id()), LineDrawingBuilder::route),
                fit.commandsOf(station.id()));
    }

    private static DrawnSection section(Line line, Section section, CommandFit fit) {
        Optional<StationTrack> track =
                line.stationTrack(section.id()).filter(whole -> whole.section().equals(section.id()));
        return new DrawnSection(
                section.id(),
                section.kind(),
                track.map(StationTrack::name),
                track.filter(StationTrack::platform).isPresent(),
                fit.commandsOf(section.id()));
    }

    private static Optional<DrawnSiding> siding(Line line, ControlZone zone) {
        return line.network()
                .siding(zone.id())
                .flatMap(siding -> line.network()
                        .spot(line.lineTrackOf(siding.circuit()).orElseThrow(), siding.offset())
                        .map(spot -> new DrawnSiding(
                                siding.point(), new DrawnSpot(spot.piece().index(), spot.metres()))));
    }

    private static DrawnRoute route(Route route) {
        List<Integer> path = each(route.path(), heading -> heading.piece().index());
        return new DrawnRoute(
                route.id(), route.kind(), route.variant(), route.signal(), route.end(), path, route.wrongTrack());
    }

    private static DrawnCrossing crossing(Network network, Crossing crossing) {
        List<DrawnSpot> spots = each(
                network.spotsOf(crossing), spot -> new DrawnSpot(spot.piece().index(), spot.metres()));
        return new DrawnCrossing(crossing.id(), crossing.ordinate(), crossing.sections(), spots);
    }

    private static LineDrawing.Corridor corridor(Network network, Corridor corridor) {
        List<DrawnStep> way =
                each(network.way(corridor), step -> new DrawnStep(step.section().id(), step.direction()));
        return new LineDrawing.Corridor(corridor.id(), corridor.name(), corridor.stations(), way);
    }

    private static DrawnLineSection lineSection(Line line, LineSection section) {
        LineTrack track = section.tracks().get(0);
        return new DrawnLineSection(
                section.id(),
                section.from(),
                track.low().map(end -> line.end(end).side()),
                section.to(),
                track.high().map(end -> line.end(end).side()),
                section.length(),
                each(
                        section.kilometres().counts(),
                        count -> new DrawnKilometres(count.first(), count.length(), count.falling())),
                section.equipped(),
                each(section.halts(), halt -> new DrawnHalt(halt.id(), halt.name(), halt.ordinate(), halt.offset())));
    }

    private static DrawnLineTrack lineTrack(Network network, LineTrack track) {
        return new DrawnLineTrack(
                track.name(),
                track.low(),
                track.high(),
                track.block() == LineTrack.Block.SEMI_AUTOMATIC,
                track.single(),
                each(network.piecesOf(track), Piece::index),
                track.section(),
                network.startOf(track),
                track.rightWay());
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

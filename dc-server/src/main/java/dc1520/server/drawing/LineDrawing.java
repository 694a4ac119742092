package dc1520.server.drawing;

import com.fasterxml.jackson.annotation.JsonInclude;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.ControlZoneId;
import dc1520.railway.id.CrossingId;
import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.ObjectKind;
import dc1520.railway.id.PointId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Area;
import dc1520.railway.line.Corridor;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.order.CommandType;
import dc1520.railway.route.Route;
import dc1520.server.openapi.internal.LowerCaseName;
import java.util.List;
import java.util.Optional;

/**
 * The part of a line's description that screens use. Nodes and pieces are referred to by their index. It holds no
 * pixels, because how the diagram wraps depends on the window. Objects that differ in their equipment list the
 * commands that they take. The others take every command of their kind.
 */
record LineDrawing(
        String name,
        String timeZone,
        String dayStart,
        long confirmationSeconds,
        List<Area> areas,
        List<Corridor> corridors,
        List<DrawnStation> stations,
        List<DrawnLineTrack> lineTracks,
        List<DrawnNode> nodes,
        List<DrawnPiece> pieces,
        List<Command> commands) {

    record DrawnStation(
            StationId id,
            String name,
            AreaId area,
            double ordinate,
            List<DrawnSection> sections,
            List<PointId> points,
            List<DrawnSignal> signals,
            List<DrawnEnd> ends,
            List<DrawnCrossing> crossings,
            List<DrawnZone> zones,
            List<DrawnRoute> routes,
            List<CommandType> commands) {}

    @JsonInclude(JsonInclude.Include.NON_ABSENT)
    record DrawnSection(
            SectionId id, Section.Kind kind, Optional<String> track, boolean platform, List<CommandType> commands) {}

    record DrawnSignal(
            SignalId id, Signal.Kind kind, int node, int beyond, Direction parity, List<CommandType> commands) {}

    record DrawnEnd(LineEndId id, int node, Direction departing, List<CommandType> commands) {}

    record DrawnCrossing(CrossingId id, double ordinate, List<SectionId> sections) {}

    record DrawnZone(ControlZoneId id, List<SectionId> sections) {}

    record DrawnRoute(
            RouteId id,
            Route.Kind kind,
            boolean variant,
            SignalId signal,
            ObjectId end,
            List<Integer> path,
            boolean wrongTrack) {}

    /** Its pieces run from the low end to the high one. */
    @JsonInclude(JsonInclude.Include.NON_ABSENT)
    record DrawnLineTrack(
            String name,
            Optional<LineEndId> low,
            Optional<LineEndId> high,
            boolean semiAutomatic,
            boolean single,
            List<Integer> pieces) {}

    @JsonInclude(JsonInclude.Include.NON_ABSENT)
    record DrawnNode(double ordinate, double row, Shape shape, Optional<DrawnTurnout> turnout) {}

    /** One for each record of {@code Node.Shape}. */
    enum Shape {
        JOINT,
        TURNOUT,
        DIAMOND,
        BUFFER,
        EDGE
    }

    record DrawnTurnout(PointId point, String number, int toe, int plus, int minus) {}

    record DrawnPiece(int from, int to, SectionId section) {}

    record Command(
            CommandType type,
            @LowerCaseName(ObjectKind.class) String kind,
            boolean responsible) {}
}

package dc1520.server.drawing;

import com.fasterxml.jackson.annotation.JsonInclude;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.ControlZoneId;
import dc1520.railway.id.CrossingId;
import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.LineSectionId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.ObjectKind;
import dc1520.railway.id.PointId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Area;
import dc1520.railway.line.Kilometres;
import dc1520.railway.line.Section;
import dc1520.railway.line.Side;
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
        List<DrawnLineSection> lineSections,
        List<DrawnLineTrack> lineTracks,
        List<DrawnNode> nodes,
        List<DrawnPiece> pieces,
        List<Command> commands) {

    /** @param way the line section between each station and the next */
    record Corridor(String id, String name, List<StationId> stations, List<DrawnStep> way) {}

    record DrawnStep(LineSectionId section, Direction direction) {}

    /**
     * Odd trains run from {@code from} to {@code to}, and offsets are metres from the axis of the first. A section that
     * leaves the described line lacks one station, has no length, and counts offsets from the other.
     */
    @JsonInclude(JsonInclude.Include.NON_ABSENT)
    record DrawnLineSection(
            LineSectionId id,
            Optional<StationId> from,
            Optional<Side> fromSide,
            Optional<StationId> to,
            Optional<Side> toSide,
            double length,
            List<DrawnKilometres> kilometres,
            boolean equipped,
            List<DrawnHalt> halts) {}

    /** One of the counts of {@link Kilometres}. */
    record DrawnKilometres(double first, double length, boolean falling) {}

    record DrawnHalt(StationId id, String name, double ordinate, double offset) {}

    record DrawnStation(
            StationId id,
            String name,
            AreaId area,
            double ordinate,
            boolean equipped,
            boolean post,
            List<DrawnTrack> tracks,
            List<DrawnSection> sections,
            List<PointId> points,
            List<DrawnSignal> signals,
            List<DrawnEnd> ends,
            List<DrawnCrossing> crossings,
            List<DrawnZone> zones,
            List<DrawnRoute> routes,
            List<CommandType> commands) {}

    /** A reception track's circuits run from left to right, and {@code section} is the one named after it. */
    record DrawnTrack(String name, SectionId section, List<SectionId> sections) {}

    /** Of a track's circuits, only the one named after it has {@code track} and {@code platform}. */
    @JsonInclude(JsonInclude.Include.NON_ABSENT)
    record DrawnSection(
            SectionId id, Section.Kind kind, Optional<String> track, boolean platform, List<CommandType> commands) {}

    record DrawnSignal(
            SignalId id, Signal.Kind kind, int node, int beyond, Direction parity, List<CommandType> commands) {}

    record DrawnEnd(LineEndId id, int node, Direction departing, List<CommandType> commands) {}

    record DrawnCrossing(CrossingId id, double ordinate, List<SectionId> sections, List<DrawnSpot> spots) {}

    /** A place on a piece, in metres from its {@code from} node. */
    record DrawnSpot(int piece, double metres) {}

    /** A zone with a {@code siding} is the lock of that siding's point. */
    @JsonInclude(JsonInclude.Include.NON_ABSENT)
    record DrawnZone(ControlZoneId id, List<SectionId> sections, Optional<DrawnSiding> siding) {}

    /** Where a siding leaves a line track. Its point has no turnout among the nodes. */
    record DrawnSiding(PointId point, DrawnSpot spot) {}

    record DrawnRoute(
            RouteId id,
            Route.Kind kind,
            boolean variant,
            SignalId signal,
            ObjectId end,
            List<Integer> path,
            boolean wrongTrack) {}

    /** Its pieces run from the low end to the high one, and the first begins at the offset {@code start}. */
    @JsonInclude(JsonInclude.Include.NON_ABSENT)
    record DrawnLineTrack(
            String name,
            Optional<LineEndId> low,
            Optional<LineEndId> high,
            boolean semiAutomatic,
            boolean single,
            List<Integer> pieces,
            LineSectionId section,
            double start,
            Optional<Direction> rightWay) {}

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

    record DrawnPiece(int from, int to, SectionId section, double length) {}

    record Command(
            CommandType type,
            @LowerCaseName(ObjectKind.class) String kind,
            boolean responsible) {}
}

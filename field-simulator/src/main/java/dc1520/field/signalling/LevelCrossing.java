package dc1520.field.signalling;

import dc1520.railway.id.CrossingId;
import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.indication.CrossingState;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.line.Crossing;
import dc1520.railway.line.Network;
import dc1520.railway.order.CommandType;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Piece;
import dc1520.railway.track.TrackSpot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A crossing's lights and barriers. In a throat they start when a route locks over the road. Between stations they
 * start when a train enters a block that reaches into the approach, in the direction that the track is set.
 */
final class LevelCrossing extends SignallingDevice {
    /**
     * One track's approach from one side.
     *
     * @param departure the line end behind it, where the approach reaches back into that station
     */
    private record Approach(
            OpenLine line, Direction direction, List<TrackCircuit> blocks, Optional<BlockEnd> departure) {
        boolean trainComing() {
            return line.setFor(direction)
                    && (!TrackCircuit.allProvedClear(blocks)
                            || (departure.isPresent() && departure.get().anyDeparture(RouteSetting::locked)));
        }
    }

    private final Crossing plan;
    private final List<TrackCircuit> road;
    private final List<Approach> approaches = new ArrayList<>();

    LevelCrossing(Interlocking station, Crossing plan) {
        super(station);
        this.plan = plan;
        this.road = equipment.circuits(plan.sections());
        for (SectionId section : plan.sections()) {
            for (Direction direction : Direction.values()) {
                equipment.openLine(section).ifPresent(line -> approaches.add(approach(line, direction, section)));
            }
        }
    }

    /** Goes back along the track from the road, for as far as the approach reaches. */
    private Approach approach(OpenLine line, Direction direction, SectionId crossed) {
        Network network = equipment.line().network();
        TrackSpot spot = network.spotsOf(plan).stream()
                .filter(on -> on.piece().section().equals(crossed))
                .findFirst()
                .orElseThrow();
        List<Piece> back = new ArrayList<>(network.piecesOf(line.plan()));
        if (direction == Direction.ODD) {
            Collections.reverse(back);
        }
        double metres = spot.along(new Heading(spot.piece(), direction));
        List<SectionId> blocks = new ArrayList<>();
        for (Piece piece : back.subList(back.indexOf(spot.piece()) + 1, back.size())) {
            if (metres < plan.approach()) {
                blocks.add(piece.section());
            }
            metres += piece.length();
        }
        return new Approach(
                line,
                direction,
                equipment.circuits(blocks.stream()
                        .distinct()
                        .filter(block -> !block.equals(crossed))
                        .toList()),
                metres < plan.approach() ? line.plan().start(direction).map(equipment::end) : Optional.empty());
    }

    @Override
    CrossingId id() {
        return plan.id();
    }

    @Override
    boolean affectsNeighbours() {
        return !approaches.isEmpty();
    }

    boolean closed() {
        return is(DeviceRelay.ROAD_CLOSED) && !hasFault(EquipmentFault.CrossingFault.class);
    }

    /** Whether trains must be kept from it: a vehicle stands on it, or nothing would warn the road. */
    boolean obstructed() {
        return hasFault(EquipmentFault.CrossingObstruction.class) || is(DeviceRelay.SIGNALS_OFF);
    }

    @Override
    void update() {
        boolean lights = !is(DeviceRelay.SIGNALS_OFF) && wanted();
        if (lights != is(DeviceRelay.LIGHTS)) {
            set(DeviceRelay.LIGHTS, lights);
            set(DeviceRelay.ROAD_CLOSED, false);
            start(DeviceTimer.BARRIERS, timings().barrierDelay());
        }
        if (fired(DeviceTimer.BARRIERS)) {
            set(DeviceRelay.ROAD_CLOSED, lights);
        }
    }

    private boolean wanted() {
        return is(DeviceRelay.CLOSED_BY_COMMAND)
                || hasFault(EquipmentFault.CrossingObstruction.class)
                || !TrackCircuit.allProvedClear(road)
                || !RouteDevices.all(approaches, approach -> !approach.trainComing())
                || station.routes()
                        .any(route -> route.locked() && route.claims().crossing(plan));
    }

    @Override
    ConditionCheck obey(CommandType command) {
        return switch (command) {
            case CROSSING_CLOSE -> obeyBySetting(DeviceRelay.CLOSED_BY_COMMAND, true);
            case CROSSING_OPEN -> obeyBySetting(DeviceRelay.CLOSED_BY_COMMAND, false);
            case CROSSING_SIGNALS_OFF -> obeyBySetting(DeviceRelay.SIGNALS_OFF, true);
            case CROSSING_SIGNALS_ON -> obeyBySetting(DeviceRelay.SIGNALS_OFF, false);
            default -> ConditionCheck.inapplicable();
        };
    }

    @Override
    Indication indication() {
        Set<Flag> flags = flags();
        flag(flags, Flag.OBSTRUCTION, hasFault(EquipmentFault.CrossingObstruction.class));
        flag(flags, Flag.FAULT, hasFault(EquipmentFault.CrossingFault.class));
        CrossingState lit = closed() ? CrossingState.CLOSED : CrossingState.WARNING;
        return new Indication.OfCrossing(id(), is(DeviceRelay.LIGHTS) ? lit : CrossingState.OPEN, flags);
    }
}

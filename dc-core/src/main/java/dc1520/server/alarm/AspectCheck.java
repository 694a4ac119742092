package dc1520.server.alarm;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import dc1520.railway.route.Route;
import dc1520.railway.track.Position;
import dc1520.server.core.Desk;
import dc1520.server.indication.Picture;
import dc1520.server.indication.Update;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Raises an alarm when a signal shows proceed without a route that is laid, locked and clear, or a block signal does so
 * with any circuit of its block occupied. On four-aspect block the further blocks that its aspect promises count too.
 */
final class AspectCheck implements AlarmCheck {
    /** A signal relay is slow to drop, so that it rides through a change of feeder. */
    private static final Duration SLOW_TO_DROP = Duration.ofSeconds(5);

    private final Desk desk;
    private final Picture picture;
    private final ReportedContacts contacts;
    private final Board board;

    /** The area's signals whose verdict each object can alter. */
    private final Map<ObjectId, List<Signal>> concerned = new HashMap<>();

    /** For each block signal, the area's own circuits in each block that it can tell of. */
    private final Map<SignalId, List<List<SectionId>>> blocks = new HashMap<>();

    AspectCheck(Desk desk, Picture picture, ReportedContacts contacts, Board board) {
        this.desk = desk;
        this.picture = picture;
        this.contacts = contacts;
        this.board = board;
        for (StationId station : desk.area().stations()) {
            for (Signal signal : desk.line().station(station).signals()) {
                if (signal.kind() == Signal.Kind.BLOCK) {
                    blocks.put(signal.id(), blocksBeyond(signal));
                }
                grounds(signal)
                        .forEach(id -> concerned
                                .computeIfAbsent(id, any -> new ArrayList<>(2))
                                .add(signal));
            }
        }
    }

    private List<List<SectionId>> blocksBeyond(Signal signal) {
        if (desk.line().lineTrackOf(signal.id()).orElseThrow().block() == LineTrack.Block.SEMI_AUTOMATIC) {
            // There it is a distant signal, which only repeats the entry signal.
            return List.of();
        }
        return desk.line().network().blocksFrom(signal.beyond()).stream()
                .limit(desk.line().showsFourAspects(signal.id()) ? promised(Aspect.GREEN) : 1)
                .map(block -> block.stream().filter(desk::owns).toList())
                .toList();
    }

    /** How many blocks an aspect of four-aspect block says are clear. */
    private static int promised(Aspect aspect) {
        return switch (aspect) {
            case GREEN -> 3;
            case YELLOW_GREEN -> 2;
            default -> 1;
        };
    }

    private Set<ObjectId> grounds(Signal signal) {
        Set<ObjectId> grounds =
                new HashSet<>(List.of(signal.id(), signal.beyond().section()));
        blocks.getOrDefault(signal.id(), List.of()).forEach(grounds::addAll);
        for (Route route : desk.railway().routes().from(signal.id())) {
            grounds.addAll(route.points().keySet());
            grounds.addAll(route.sections());
            grounds.addAll(route.destinations());
        }
        return grounds;
    }

    @Override
    public void changed(Update update) {
        for (Update.Change change : update.changes()) {
            concerned.getOrDefault(change.id(), List.of()).forEach(this::look);
        }
    }

    @Override
    public void resumed(Station station) {
        if (desk.owns(station.id())) {
            station.signals().forEach(this::look);
        }
    }

    private void look(Signal signal) {
        Aspect aspect = picture.aspect(signal.id());
        if (aspect == Aspect.UNKNOWN) {
            board.undecided(AlarmKind.PROCEED_WITHOUT_ROUTE, signal.id());
        } else if (aspect.open() && !justified(signal, aspect)) {
            board.present(AlarmCause.of(AlarmKind.PROCEED_WITHOUT_ROUTE, signal.id()), desk.stretched(SLOW_TO_DROP));
        } else {
            occupiedWithin(signal, aspect.open() ? promised(aspect) : 0)
                    .ifPresentOrElse(
                            circuit -> board.present(
                                    AlarmCause.of(AlarmKind.PROCEED_WITHOUT_ROUTE, signal.id(), "section", circuit)
                                            .wordedAs("alarm.aspect-too-high"),
                                    desk.stretched(SLOW_TO_DROP)),
                            () -> board.absent(AlarmKind.PROCEED_WITHOUT_ROUTE, signal.id()));
        }
    }

    /** The first occupied circuit in so many blocks beyond a block signal. */
    private Optional<SectionId> occupiedWithin(Signal signal, int count) {
        List<List<SectionId>> beyond = blocks.getOrDefault(signal.id(), List.of());
        for (List<SectionId> block : beyond.subList(0, Math.min(count, beyond.size()))) {
            for (SectionId circuit : block) {
                if (occupied(circuit)) {
                    return Optional.of(circuit);
                }
            }
        }
        return Optional.empty();
    }

    private boolean justified(Signal signal, Aspect aspect) {
        if (signal.kind() == Signal.Kind.BLOCK) {
            return occupiedWithin(signal, 1).isEmpty();
        }
        // A single "open" contact cannot tell a shunting aspect from a train's.
        for (Route route : desk.railway().routes().from(signal.id())) {
            if ((aspect == Aspect.OPEN || route.forTrains() == aspect.openForTrains())
                    && laid(route)
                    && (route.forTrains() ? readyForTrain(route) : readyForShunting(route))) {
                return true;
            }
        }
        return false;
    }

    private boolean laid(Route route) {
        for (Map.Entry<PointId, Position> need : route.points().entrySet()) {
            Detection detection = picture.detection(need.getKey());
            if (detection != Detection.UNKNOWN && !detection.is(need.getValue())) {
                return false;
            }
        }
        return true;
    }

    private boolean readyForTrain(Route route) {
        return route.sections().stream().allMatch(section -> locked(section, Flag.TRAIN_ROUTE) && !occupied(section))
                && !(route.entersDestination()
                        && desk.owns(route.destination())
                        && route.destinations().stream().anyMatch(this::occupied));
    }

    /** The signal stays white while its movement passes, and may lead onto vehicles. */
    private boolean readyForShunting(Route route) {
        return route.sections().stream().allMatch(section -> locked(section, Flag.SHUNTING_ROUTE));
    }

    private boolean locked(SectionId section, Flag flag) {
        return picture.has(section, flag)
                || !contacts.reports(section, flag)
                || !picture.of(section).known();
    }

    private boolean occupied(SectionId section) {
        return picture.occupancy(section) == Occupancy.OCCUPIED;
    }
}

package dc1520.server.alarm;

import dc1520.railway.line.StationTrack;
import dc1520.railway.route.Route;
import dc1520.server.core.Desk;
import dc1520.server.core.internal.RuleChange;
import dc1520.server.indication.LockedRoutes;
import dc1520.server.train.Describer;
import dc1520.server.train.Train;
import java.util.List;
import java.util.Optional;

/**
 * Under the first version of the rules, raises an alarm when the route that stands ready for a coming train leads onto a
 * track shorter than the train. {@link ConsistCheck} takes its place.
 */
final class TrackLengthCheck implements AlarmCheck {
    private final Desk desk;
    private final LockedRoutes locked;
    private final Describer describer;
    private final Board board;
    private final double shortestTrack;

    TrackLengthCheck(Desk desk, LockedRoutes locked, Describer describer, Board board) {
        this.desk = desk;
        this.locked = locked;
        this.describer = describer;
        this.board = board;
        shortestTrack = desk.area().stations().stream()
                .flatMap(station -> desk.line().station(station).tracks().stream())
                .mapToDouble(StationTrack::length)
                .min()
                .orElse(0);
    }

    @Override
    public void tick() {
        if (desk.applies(RuleChange.TOO_LONG_ONLY_WHERE_IT_WAITS)) {
            return;
        }
        List<AlarmCause> causes = describer.trains().stream()
                .filter(train -> train.length() > shortestTrack)
                .flatMap(train -> routeFor(train)
                        .flatMap(route -> desk.line().stationTrack(route.destination()))
                        .filter(track -> track.length() < train.length() && leads(train))
                        .map(track -> cause(train, track))
                        .stream())
                .toList();
        board.exactly(AlarmKind.TRAIN_TOO_LONG, causes);
    }

    private static AlarmCause cause(Train train, StationTrack track) {
        return AlarmCause.of(
                AlarmKind.TRAIN_TOO_LONG,
                track.section(),
                "train",
                train.number(),
                "length",
                Math.round(train.length()),
                "usable",
                Math.round(track.length()));
    }

    private Optional<Route> routeFor(Train train) {
        return desk.line()
                .lineTrackOf(train.head())
                .flatMap(track -> track.finish(train.direction()))
                .filter(desk::owns)
                .flatMap(end -> desk.line().end(end).entry())
                .flatMap(locked::readyAt);
    }

    /** Whether no other train is between it and the entry signal. */
    private boolean leads(Train train) {
        return desk.line().lineTrackOf(train.head()).stream()
                .flatMap(track -> track.blocksFor(train.direction()).stream())
                .dropWhile(block -> !block.equals(train.head()))
                .skip(1)
                .allMatch(block -> describer.in(block).isEmpty());
    }
}

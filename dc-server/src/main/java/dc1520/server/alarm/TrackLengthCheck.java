package dc1520.server.alarm;

import dc1520.railway.id.ObjectId;
import dc1520.railway.line.StationTrack;
import dc1520.railway.route.Route;
import dc1520.server.core.Desk;
import dc1520.server.indication.LockedRoutes;
import dc1520.server.indication.Picture;
import dc1520.server.train.Describer;
import dc1520.server.train.Train;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** The route that stands ready for a coming train must not lead onto a track shorter than the train. */
record TrackLengthCheck(Desk desk, Picture picture, LockedRoutes locked, Describer describer, Board board) implements Check {
    @Override
    public void tick() {
        Set<ObjectId> tooShort = new HashSet<>();
        for (Train train : describer.trains()) {
            routeFor(train)
                    .flatMap(route -> desk.line().stationTrack(route.destination()))
                    .filter(track -> track.length() < train.length() && leads(train))
                    .ifPresent(track -> {
                        tooShort.add(track.section());
                        board.present(cause(train, track), Duration.ZERO);
                    });
        }
        for (Alarm alarm : board.listed()) {
            alarm.object()
                    .filter(track -> alarm.kind() == AlarmKind.TRAIN_TOO_LONG && !tooShort.contains(track) && picture.live(track.station()))
                    .ifPresent(track -> board.absent(AlarmKind.TRAIN_TOO_LONG, track));
        }
    }

    private static Cause cause(Train train, StationTrack track) {
        return Cause.of(AlarmKind.TRAIN_TOO_LONG, track.section(),
                "train", train.number(), "length", Math.round(train.length()), "usable", Math.round(track.length()));
    }

    private Optional<Route> routeFor(Train train) {
        return desk.line()
                .lineTrackOf(train.head())
                .flatMap(track -> track.finish(train.parity()))
                .filter(desk::owns)
                .flatMap(end -> desk.line().end(end).entry())
                .flatMap(locked::readyAt);
    }

    /** Whether no other train is between it and the entry signal. */
    private boolean leads(Train train) {
        return desk.line().lineTrackOf(train.head()).stream()
                .flatMap(track -> track.blocksFor(train.parity()).stream())
                .dropWhile(block -> !block.equals(train.head()))
                .skip(1)
                .allMatch(block -> describer.in(block).isEmpty());
    }
}

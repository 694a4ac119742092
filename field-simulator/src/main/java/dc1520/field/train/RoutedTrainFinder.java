package dc1520.field.train;

import dc1520.field.signalling.Signalling;
import dc1520.railway.id.SignalId;
import dc1520.railway.line.Signal;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.plan.internal.RunRoutes;
import dc1520.railway.route.Route;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows each train over the routes that are set. A route belongs to the train that is nearest to its signal. */
final class RoutedTrainFinder {
    private final RailState rails;
    private final Signalling signalling;
    private final RunRoutes runRoutes;
    private final UnplannedWays unplanned;

    RoutedTrainFinder(RailState rails, Signalling signalling, RunRoutes runRoutes, UnplannedWays unplanned) {
        this.rails = rails;
        this.signalling = signalling;
        this.runRoutes = runRoutes;
        this.unplanned = unplanned;
    }

    /** Of those that queue for one signal, the foremost comes first. */
    List<RoutedTrain> find(List<Train> trains) {
        Queue<Walk> open = new PriorityQueue<>(Comparator.comparingDouble((Walk walk) -> walk.metres));
        trains.forEach(train -> open.add(new Walk(train)));
        Set<SignalId> taken = new HashSet<>();
        List<RoutedTrain> found = new ArrayList<>();
        while (!open.isEmpty()) {
            Walk walk = open.remove();
            Optional<Route> route = walk.signal
                    .filter(signal -> !walk.train.shunter().active() && taken.add(signal.id()))
                    .flatMap(signal -> signalling.wholeRouteFrom(signal.id()))
                    .filter(set -> set.forTrains()
                            && set.sections().stream()
                                    .allMatch(section -> rails.holdsOnly(section, walk.train.body())));
            if (route.isPresent()) {
                walk.over(route.get());
                open.add(walk);
            } else {
                found.add(walk.result());
            }
        }
        return found;
    }

    /** Goes ahead of one train, from signal to signal. */
    private final class Walk {
        final Train train;
        Optional<Signal> signal = Optional.empty();
        double metres;
        private final List<Route> routes = new ArrayList<>();
        private int reached;
        private boolean left;
        private @Nullable StationTrack track;

        Walk(Train train) {
            this.train = train;
            reached = train.journey().reached();
            left = train.journey().left();
            metres = -train.body().intoHeadPiece();
            toSignal(train.body().headPiece());
        }

        void over(Route route) {
            routes.add(route);
            List<Heading> path = route.path();
            metres += TrackLayout.length(path.subList(0, path.size() - 1));
            track = null;
            toSignal(path.get(path.size() - 1));
        }

        private void toSignal(Heading from) {
            signal = Optional.empty();
            Heading on = from;
            Set<Heading> passed = new HashSet<>();
            while (signal.isEmpty() && passed.add(on)) {
                metres += on.piece().length();
                track = rails.layout().track(on);
                left |= rails.layout().onLine(on);
                Step step = rails.wayOn(on);
                if (step == null) {
                    break;
                }
                on = step.next();
                signal =
                        rails.line().signalBefore(on).filter(met -> met.forTrains() && met.kind() != Signal.Kind.BLOCK);
            }
            if (left) {
                train.run().nextIndexOf(on.section().station(), reached + 1).ifPresent(index -> {
                    reached = index;
                    left = false;
                });
            }
        }

        RoutedTrain result() {
            Optional<RunCall> call = train.shunter().active() ? Optional.empty() : call();
            Optional<Signal> limit = signal.filter(
                    ahead -> call.filter(at -> endsBefore(ahead, at)).isEmpty());
            return new RoutedTrain(train, List.copyOf(routes), limit, metres, call, Optional.ofNullable(track));
        }

        private Optional<RunCall> call() {
            RunCall planned = new RunCall(train.run(), reached);
            if (signal.isEmpty()) {
                return Optional.of(planned);
            }
            SignalId ahead = signal.get().id();
            if (!left && (planned.last() || !runRoutes.onward(ahead, planned).isEmpty())) {
                return Optional.of(planned);
            }
            return unplanned.detour(train.run(), reached, ahead).map(run -> new RunCall(run, 0));
        }

        /** A run ends on the first track that it comes onto, unless its planned one lies beyond that. */
        private boolean endsBefore(Signal ahead, RunCall call) {
            return call.last()
                    && track != null
                    && (track.name().equals(call.planned().track())
                            || runRoutes.onward(ahead.id(), call).stream()
                                    .flatMap(runRoutes::allTracks)
                                    .noneMatch(beyond -> rails.trackName(beyond)
                                            .equals(call.planned().track())));
        }
    }
}

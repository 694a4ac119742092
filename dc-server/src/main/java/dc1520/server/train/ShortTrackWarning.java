package dc1520.server.train;

import dc1520.railway.id.RouteId;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.RunId;
import dc1520.railway.route.Route;
import dc1520.server.core.Capability;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Phrase;
import dc1520.server.indication.LockedRoutes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Warns, once, when the route that stands ready for a coming train leads onto a track shorter than the train. */
public final class ShortTrackWarning implements Capability<ShortTrackWarning.State> {
    public record Warned(RunId run, RouteId route) {}

    public record State(List<Warned> warned) {}

    private final Desk desk;
    private final LockedRoutes locked;
    private final Describer describer;
    private List<Warned> warned = List.of();

    public ShortTrackWarning(Desk desk, LockedRoutes locked, Describer describer) {
        this.desk = desk;
        this.locked = locked;
        this.describer = describer;
    }

    @Override
    public void accept(Input input) {
        if (input instanceof Input.Tick) {
            List<Warned> standing = new ArrayList<>();
            describer.trains().forEach(train -> routeFor(train).ifPresent(route -> check(train, route, standing)));
            warned = standing;
        }
    }

    private void check(Train train, Route route, List<Warned> standing) {
        Optional<StationTrack> tooShort =
                desk.line().stationTrack(route.destination()).filter(track -> track.length() < train.length());
        if (tooShort.isEmpty() || !leads(train)) {
            return;
        }
        Warned warning = new Warned(train.run(), route.id());
        standing.add(warning);
        if (!warned.contains(warning)) {
            Phrase text = Phrase.of(
                    "train.too-long",
                    "number",
                    train.number(),
                    "length",
                    Math.round(train.length()),
                    "track",
                    tooShort.get().name(),
                    "usable",
                    Math.round(tooShort.get().length()));
            desk.note(Note.of(desk.now(), Note.Kind.ALARM, text).about(route.station()));
        }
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

    @Override
    public String name() {
        return "short-tracks";
    }

    @Override
    public List<Class<? extends Input>> inputs() {
        return List.of();
    }

    @Override
    public Class<State> stateType() {
        return State.class;
    }

    @Override
    public State save() {
        return new State(warned);
    }

    @Override
    public void restore(State state) {
        warned = state.warned();
    }
}

package dc1520.server.annotation;

import dc1520.railway.id.StationId;
import dc1520.railway.order.Order;
import dc1520.railway.route.Route;
import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.capability.internal.QueryTable;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.command.Commands;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.StateUpgrade;
import dc1520.server.core.internal.Merge;
import dc1520.server.indication.LockedRoutes;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Keeps an area's present and coming annotations, and refuses routes into possessions. Each belongs to the area of its
 * station, which copies it across borders.
 */
public final class Annotations implements AreaCapability<Annotations.State> {
    /** In real time. By then the journal has a finished annotation, and screens have read it from there. */
    private static final Duration KEPT = Duration.ofMinutes(2);

    private static final int MOST = 1000;

    public record State(List<Annotation> held) {}

    private final Desk desk;
    private final LockedRoutes locked;
    private final MarkRules rules;
    private final MarkWording wording;
    private final Map<UUID, Annotation> held = new LinkedHashMap<>();

    public Annotations(Desk desk, LockedRoutes locked, Commands commands) {
        this.desk = desk;
        this.locked = locked;
        this.rules = new MarkRules(desk);
        this.wording = new MarkWording(desk.line());
        commands.addVeto((order, author) -> against(order));
    }

    /** The possessions and restrictions that hold now or will later, those at the stations across a border included. */
    public List<Mark> binding() {
        return held.values().stream()
                .filter(Annotation::binds)
                .map(Annotation::mark)
                .toList();
    }

    public Optional<Annotation> find(UUID id) {
        return Optional.ofNullable(held.get(id));
    }

    @Override
    public void accept(Input input) {
        if (input instanceof Annotate.Enter enter && !held.containsKey(enter.id())) {
            rules.against(enter.person(), enter.mark())
                    .or(() -> rules.against(enter.mark()))
                    .or(() -> Phrase.of("annotation.too-many", "most", MOST).when(held.size() >= MOST))
                    .ifPresentOrElse(desk::refuse, () -> enter(enter));
        } else if (input instanceof Annotate.Amend amend) {
            amend(amend);
        } else if (input instanceof Annotate.Withdraw withdraw) {
            Annotation old = latest(withdraw.stored());
            obstacle(withdraw.person(), old)
                    .or(() -> withdraw.revision()
                            .flatMap(seen -> wording.stale(old).when(seen != old.revision())))
                    .ifPresentOrElse(desk::refuse, () -> revise(old, withdraw.person(), old.mark(), true));
        } else if (input instanceof Annotate.Copy copy) {
            put(latest(copy.annotation()).at(desk.now()));
        } else if (input instanceof Input.Tick && !held.isEmpty()) {
            List.copyOf(held.values()).forEach(this::age);
        }
    }

    private void amend(Annotate.Amend amend) {
        Annotation old = latest(amend.stored());
        Merge merge = new Merge();
        Mark wanted = old.mark().edited(amend.seen().orElse(old.mark()), amend.mark(), merge);
        Optional<Phrase> refusal = obstacle(amend.person(), old)
                .or(() -> Phrase.of("annotation.fixed").when(!sameMatter(old.mark(), amend.mark())))
                .or(() -> wording.stale(old).when(merge.conflicts()))
                .or(() -> rules.against(wanted));
        boolean sentAgain = amend.seen().isPresent() && wanted.equals(old.mark());
        if (refusal.isPresent()) {
            desk.refuse(refusal.get());
        } else if (!sentAgain) {
            revise(old, amend.person(), wanted, false);
        }
    }

    private Optional<Phrase> against(Order order) {
        return held.values().stream()
                .filter(annotation -> closes(annotation) && annotation.mark().holdsAt(desk.now()))
                .map(Annotation::mark)
                .filter(mark -> PossessionClosure.of(desk.railway(), mark).bars(order, locked))
                .max(Comparator.comparing(Mark::until))
                .map(wording::closed);
    }

    private static boolean closes(Annotation annotation) {
        return !annotation.withdrawn() && annotation.mark().subject() instanceof Subject.Possession;
    }

    private static boolean sameMatter(Mark one, Mark other) {
        return one.place().equals(other.place())
                && one.subject().getClass() == other.subject().getClass();
    }

    private Annotation latest(Annotation given) {
        return find(given.id())
                .filter(own -> own.revision() >= given.revision())
                .orElse(given);
    }

    private Optional<Phrase> obstacle(Person person, Annotation old) {
        return rules.against(person, old.mark())
                .or(() -> Phrase.of("annotation.gone").when(old.withdrawn()));
    }

    private void enter(Annotate.Enter enter) {
        Mark mark = enter.mark();
        String login = enter.person().login();
        publish(
                new Annotation(
                        enter.id(),
                        mark,
                        login,
                        0,
                        login,
                        desk.now(),
                        false,
                        Annotation.Phase.of(mark, desk.now()),
                        wording.summary(mark)),
                Optional.empty());
    }

    private void revise(Annotation old, Person person, Mark mark, boolean withdrawn) {
        publish(
                new Annotation(
                        old.id(),
                        mark,
                        old.author(),
                        old.revision() + 1,
                        person.login(),
                        desk.now(),
                        withdrawn,
                        Annotation.Phase.of(mark, desk.now()),
                        wording.summary(mark)),
                Optional.of(withdrawn ? Phrase.of("annotation.withdrawn") : Phrase.of("annotation.amended")));
    }

    private void publish(Annotation annotation, Optional<Phrase> change) {
        Note.Kind kind = annotation.mark().subject() instanceof Subject.Delay ? Note.Kind.TRAIN : Note.Kind.CONTROL;
        StationId station = annotation.mark().place().station();
        desk.note(Note.of(desk.now(), kind, annotation.summary())
                .about(station)
                .by(annotation.changedBy())
                .because(change));
        put(annotation);
        desk.line().watchers(station).stream()
                .filter(area -> !area.equals(desk.area().id()))
                .forEach(area -> desk.handOver(area, new Annotate.Copy(annotation)));
    }

    private void age(Annotation annotation) {
        boolean finished = annotation.withdrawn() || annotation.phase() == Annotation.Phase.OVER;
        if (finished && annotation.changed().plus(desk.stretched(KEPT)).isBefore(desk.now())) {
            held.remove(annotation.id());
            desk.hide(annotation);
        } else if (Annotation.Phase.of(annotation.mark(), desk.now()) != annotation.phase()) {
            put(annotation.at(desk.now()));
        }
    }

    private void put(Annotation annotation) {
        Annotation before = held.put(annotation.id(), annotation);
        desk.show(annotation);
        if (closes(annotation)
                && annotation.phase() == Annotation.Phase.IN_FORCE
                && (before == null || before.phase() != annotation.phase())) {
            warnOfLockedRoutes(annotation);
        }
    }

    /** The locked routes that lead into a possession which is in force. */
    public List<Route> routesIntoClosedTrack() {
        return held.values().stream()
                .filter(annotation -> closes(annotation) && annotation.phase() == Annotation.Phase.IN_FORCE)
                .flatMap(this::lockedInto)
                .toList();
    }

    private Stream<Route> lockedInto(Annotation possession) {
        PossessionClosure closure = PossessionClosure.of(desk.railway(), possession.mark());
        return desk.area().stations().stream()
                .flatMap(station -> locked.at(station).stream())
                .map(locked::route)
                .filter(closure::bars);
    }

    /** A route that is already set stays so, because cancelling it in front of a train is for a person to decide. */
    private void warnOfLockedRoutes(Annotation possession) {
        lockedInto(possession)
                .forEach(route -> desk.note(
                        Note.of(desk.now(), Note.Kind.ALARM, Phrase.of("annotation.route-set", "route", route.id()))
                                .about(route.station())
                                .because(Optional.of(possession.summary()))));
    }

    @Override
    public String name() {
        return "annotations";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of(
                InputRule.fromPerson(Annotate.Enter.class),
                InputRule.fromPerson(Annotate.Amend.class),
                InputRule.fromPerson(Annotate.Withdraw.class),
                InputRule.fromSystem(Annotate.Copy.class));
    }

    @Override
    public List<StoredRows<?>> storedRows() {
        return List.of(StoredRows.latest(Annotation.class, Annotation::id, QueryTable.ANNOTATIONS));
    }

    @Override
    public Class<State> stateType() {
        return State.class;
    }

    @Override
    public List<StateUpgrade> upgrades() {
        return List.of(StateUpgrade.NEW_FIELDS);
    }

    @Override
    public State save() {
        return new State(List.copyOf(held.values()));
    }

    @Override
    public void restore(State state) {
        for (Annotation annotation : state.held()) {
            held.put(annotation.id(), annotation);
            desk.show(annotation);
        }
    }

    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        List<Annotation> atOwnStations = change.byObjects(State::held, annotation -> {
            Place place = annotation.mark().place();
            return Stream.concat(Stream.of(place.station()), place.toward().stream());
        });
        return Optional.of(new State(atOwnStations.stream()
                .filter(annotation -> !annotation
                        .mark()
                        .place()
                        .sections(change.after().line())
                        .isEmpty())
                .toList()));
    }
}

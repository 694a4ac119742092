package dc1520.server.reminder;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.ZoneControl;
import dc1520.railway.line.ControlZone;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.command.Commands;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.Role;
import dc1520.server.indication.Picture;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Keeps an area's reminder locks, and refuses the commands that they forbid. They outlast changes of shift and of
 * control, and bind whoever commands.
 */
public final class Reminders implements AreaCapability<Reminders.State> {
    private static final int MOST_ON_ONE_OBJECT = 10;

    public record State(List<Reminder> reminders) {}

    private final Desk desk;
    private final Picture picture;
    private final ReminderScope scope;
    private final Map<UUID, Reminder> standing = new LinkedHashMap<>();

    public Reminders(Desk desk, Picture picture, Commands commands) {
        this.desk = desk;
        this.picture = picture;
        this.scope = new ReminderScope(desk.railway(), picture);
        commands.addVeto((order, author) -> standing.values().stream()
                .filter(reminder -> scope.forbids(reminder.object(), order))
                .findFirst()
                .map(Reminder::obstacle));
    }

    public boolean stands(UUID lock) {
        return standing.containsKey(lock);
    }

    @Override
    public void accept(Input input) {
        if (input instanceof ReminderInput.Place place && !standing.containsKey(place.id())) {
            refusal(place).ifPresentOrElse(desk::refuse, () -> place(place));
        } else if (input instanceof ReminderInput.Lift lift) {
            lift(lift);
        }
    }

    private Optional<Phrase> refusal(ReminderInput.Place place) {
        ObjectId object = place.object();
        Role role = place.person().role();
        long present = standing.values().stream()
                .filter(other -> other.object().equals(object))
                .count();
        return Phrase.of("veto.role")
                .when(!role.dispatches() && role != Role.DUTY)
                .or(() -> Phrase.of("veto.does-not-fit", "object", object).when(!lockable(object)))
                .or(() -> Phrase.of("veto.no-reason").when(place.note().isBlank()))
                .or(() -> Phrase.of("reminder.too-many", "object", object).when(present >= MOST_ON_ONE_OBJECT))
                .or(() -> beyondOurHands(object));
    }

    /** A block is closed by a possession, and a block signal takes no commands. */
    private boolean lockable(ObjectId object) {
        if (!desk.owns(object) || !desk.line().has(object)) {
            return false;
        }
        return object instanceof PointId
                || (object instanceof SignalId signal
                        && desk.line().signal(signal).kind() != Signal.Kind.BLOCK)
                || (object instanceof SectionId section
                        && desk.line().section(section).kind() != Section.Kind.BLOCK);
    }

    /**
     * Fleeting and a shunter use objects with no command from here, so a lock could not protect those objects and is
     * refused.
     */
    private Optional<Phrase> beyondOurHands(ObjectId object) {
        Station station = desk.line().station(object.station());
        Stream<Phrase> fleeting = station.signals().stream()
                .map(Signal::id)
                .filter(signal -> picture.has(signal, Flag.FLEETING) && scope.admitsTo(signal, object))
                .map(signal -> Phrase.of("reminder.fleeting", "signal", signal));
        Stream<Phrase> local = station.zones().stream()
                .map(ControlZone::id)
                .filter(zone -> picture.of(zone).state() == ZoneControl.LOCAL)
                .filter(zone -> scope.forbids(object, new Order(CommandType.LOCAL_CONTROL_GRANT, zone)))
                .map(zone -> Phrase.of("veto.local-control", "zone", zone));
        return Stream.concat(fleeting, local).findFirst();
    }

    private void place(ReminderInput.Place place) {
        put(new Reminder(place.id(), place.object(), place.note(), place.person(), desk.now()));
        note(
                place.object(),
                Phrase.of("reminder.placed", "object", place.object(), "note", place.note()),
                place.person());
    }

    /** A duty officer may not lift a dispatcher's lock. */
    private void lift(ReminderInput.Lift lift) {
        Reminder reminder = standing.get(lift.id());
        Role role = lift.person().role();
        if (reminder == null || !reminder.object().station().equals(lift.station())) {
            desk.refuse(Phrase.of("reminder.absent"));
        } else if (!role.dispatches() && role != reminder.author().role()) {
            desk.refuse(Phrase.of("confirm.role"));
        } else {
            standing.remove(reminder.id());
            desk.hide(reminder);
            note(
                    reminder.object(),
                    Phrase.of("reminder.lifted", "object", reminder.object(), "note", reminder.note()),
                    lift.person());
        }
    }

    private void note(ObjectId object, Phrase text, Person person) {
        desk.note(Note.of(desk.now(), Note.Kind.COMMAND, text)
                .about(object.station())
                .by(person.login()));
    }

    private void put(Reminder reminder) {
        standing.put(reminder.id(), reminder);
        desk.show(reminder);
    }

    @Override
    public String name() {
        return "reminders";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of(
                InputRule.fromPerson(ReminderInput.Place.class),
                InputRule.fromShiftHolder(ReminderInput.Lift.class, ReminderInput.Lift::person));
    }

    @Override
    public List<StoredRows<?>> storedRows() {
        return List.of();
    }

    @Override
    public Class<State> stateType() {
        return State.class;
    }

    @Override
    public State save() {
        return new State(List.copyOf(standing.values()));
    }

    @Override
    public void restore(State state) {
        state.reminders().stream()
                .filter(reminder -> lockable(reminder.object()))
                .forEach(this::put);
    }

    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        return Optional.of(new State(change.byObject(State::reminders, Reminder::object)));
    }
}

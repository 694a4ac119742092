package dc1520.server.alarm;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.core.Desk;
import dc1520.server.core.Phrase;
import dc1520.server.indication.Picture;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Holds an area's alarms, and decides when a cause becomes an alarm, when the alarm clears, and when it is forgotten.
 * Its name is part of the released signature of {@link Alarms.State}.
 */
final class Board {
    /** A cause must stay away this long before its alarm clears. */
    private static final Duration CLEARS_AFTER = Duration.ofSeconds(10);

    /** A return within this time is the same alarm again, and a chattering alarm needs this much quiet to clear. */
    private static final Duration QUIET = Duration.ofMinutes(10);

    /** What is over leaves the screens after a shift, even if nobody has acknowledged it. */
    private static final Duration UNHEEDED = Duration.ofHours(12);

    record Coming(AlarmCause cause, Instant due) {}

    record Going(AlarmSubject subject, Instant due) {}

    record State(List<Alarm> alarms, List<Coming> coming, List<Going> going) {}

    private final Desk desk;
    private final Picture picture;
    private final Map<AlarmSubject, Alarm> alarms = new LinkedHashMap<>();
    private final Map<AlarmSubject, Coming> coming = new LinkedHashMap<>();
    private final Map<AlarmSubject, Going> going = new LinkedHashMap<>();

    Board(Desk desk, Picture picture) {
        this.desk = desk;
        this.picture = picture;
    }

    List<Alarm> listed() {
        return alarms.values().stream().filter(Alarm::listed).toList();
    }

    /**
     * Reports that a cause is present. It becomes an alarm if it lasts this long, and may be reported any number of
     * times.
     */
    void present(AlarmCause cause, Duration lasting) {
        AlarmSubject subject = cause.subject();
        Alarm alarm = alarms.get(subject);
        going.remove(subject);
        if (alarm != null && alarm.active()) {
            put(alarm.saying(cause.text()));
        } else if (lasting.isZero()) {
            raise(cause);
        } else {
            Instant due = desk.now().plus(lasting);
            Coming before = coming.get(subject);
            coming.put(subject, new Coming(cause, before != null && before.due().isBefore(due) ? before.due() : due));
        }
    }

    void absent(AlarmKind kind, ObjectId object) {
        absent(AlarmSubject.of(kind, object));
    }

    void absent(AlarmSubject subject) {
        Alarm alarm = alarms.get(subject);
        coming.remove(subject);
        if (alarm != null && alarm.active()) {
            going.putIfAbsent(subject, new Going(subject, desk.now().plus(alarm.chattering() ? QUIET : CLEARS_AFTER)));
        }
    }

    /** Reports all the present causes of one kind. Its other alarms begin to clear, where their stations are live. */
    void exactly(AlarmKind kind, List<AlarmCause> causes) {
        exactly(kind, causes, cause -> Duration.ZERO);
    }

    /** The same for causes that become alarms only if they last. */
    void exactly(AlarmKind kind, Collection<AlarmCause> causes, Function<AlarmCause, Duration> lasting) {
        Map<AlarmSubject, AlarmCause> first = new LinkedHashMap<>();
        causes.forEach(cause -> first.putIfAbsent(cause.subject(), cause));
        first.values().forEach(cause -> present(cause, lasting.apply(cause)));
        coming.keySet().removeIf(subject -> subject.kind() == kind && !first.containsKey(subject));
        alarms.keySet().stream()
                .filter(subject -> subject.kind() == kind && !first.containsKey(subject))
                .flatMap(subject -> subject.object().stream())
                .filter(object -> !unseen(kind, object))
                .forEach(object -> absent(kind, object));
    }

    /** Reports that it is unknown whether the cause is present, so its alarm is neither raised nor cleared. */
    void undecided(AlarmKind kind, ObjectId object) {
        coming.remove(AlarmSubject.of(kind, object));
        going.remove(AlarmSubject.of(kind, object));
    }

    /** The same for every alarm that depends on the station's indications. */
    void undecidedAt(StationId station) {
        Predicate<AlarmSubject> there = subject -> subject.kind().needsLiveStation()
                && subject.object().map(ObjectId::station).equals(Optional.of(station));
        coming.keySet().removeIf(there);
        going.keySet().removeIf(there);
    }

    /** Raises an alarm at once. A neighbour's objects are left to the neighbour's dispatcher. */
    void raise(AlarmCause cause) {
        AlarmSubject subject = cause.subject();
        coming.remove(subject);
        if (subject.object()
                .filter(object -> !desk.owns(object) || unseen(subject.kind(), object))
                .isPresent()) {
            return;
        }
        Alarm before = alarms.get(subject);
        boolean returns = before != null && (before.shelf().isPresent() || !lapsed(before, QUIET));
        if (before != null && !returns) {
            forget(before);
        }
        Alarm alarm = before != null && returns ? before.again(cause.text(), desk.now()) : Alarm.of(cause, desk.now());
        put(alarm);
        if (before == null || !returns || !before.active() || !before.chattering()) {
            desk.note(alarm.note(
                    desk.now(), alarm.chattering() ? Phrase.of("alarm.chattering") : Phrase.of("alarm.raised")));
        }
    }

    private boolean unseen(AlarmKind kind, ObjectId object) {
        return kind.needsLiveStation() && !picture.live(object.station());
    }

    void tick() {
        Instant now = desk.now();
        for (Coming next : List.copyOf(coming.values())) {
            if (!now.isBefore(next.due())) {
                raise(next.cause());
            }
        }
        for (Alarm alarm : List.copyOf(alarms.values())) {
            Going end = going.get(alarm.subject());
            if (end != null && !now.isBefore(end.due())) {
                going.remove(end.subject());
                put(alarm.clearedAt(now));
                desk.note(alarm.note(now, Phrase.of("alarm.cleared")));
            } else if (alarm.shelf().isEmpty() && lapsed(alarm, alarm.listed() ? UNHEEDED : QUIET)) {
                forget(alarm);
            }
        }
    }

    /** Whether it has been over for this long. An event is over as soon as it has happened. */
    private boolean lapsed(Alarm alarm, Duration time) {
        Optional<Instant> over = alarm.kind().event() ? Optional.of(alarm.last()) : alarm.cleared();
        return over.isPresent() && !desk.now().isBefore(over.get().plus(time));
    }

    private void forget(Alarm alarm) {
        if (alarm.active()) {
            desk.show(alarm.clearedAt(desk.now()));
        }
        alarms.remove(alarm.subject());
        desk.hide(alarm);
    }

    /** Even an alarm that leaves the screens is shown first, so that the history has its last state. */
    void put(Alarm alarm) {
        alarms.put(alarm.subject(), alarm);
        desk.show(alarm);
        if (!alarm.listed()) {
            desk.hide(alarm);
        }
    }

    State save() {
        return new State(List.copyOf(alarms.values()), List.copyOf(coming.values()), List.copyOf(going.values()));
    }

    /** Alarms of objects that the area no longer has are left behind. */
    void restore(State state) {
        state.alarms().stream()
                .filter(alarm -> alarm.object()
                        .map(id -> desk.owns(id) && desk.line().has(id))
                        .orElse(true))
                .forEach(this::put);
        state.coming().forEach(next -> coming.put(next.cause().subject(), next));
        state.going().forEach(end -> going.put(end.subject(), end));
    }

    static State carryOver(LineChange<State> change) {
        return new State(
                change.byObjects(State::alarms, alarm -> alarm.object().stream()),
                change.byObjects(State::coming, coming -> coming.cause().subject().object().stream()),
                change.byObjects(State::going, going -> going.subject().object().stream()));
    }
}

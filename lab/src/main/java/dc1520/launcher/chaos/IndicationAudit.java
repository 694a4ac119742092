package dc1520.launcher.chaos;

import dc1520.field.recording.FieldEvent;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Occupancy;
import dc1520.server.core.Note;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Checks that every state which an object took in the field is in the journal, once and at its time, unless nobody
 * could read it.
 */
final class IndicationAudit {
    /** A state that ends sooner may fall between the polls of a sound gateway. */
    private static final Duration BRIEF = Duration.ofSeconds(1);

    /** A report may be stamped this long after the poll that found it. */
    private static final Duration STAMPING = Duration.ofSeconds(3);

    /** From the end of a fault until the gateway must be reading again: its time-outs, and a new connection. */
    private static final Duration RECONNECTING = Duration.ofSeconds(5);

    /**
     * @param checked states that objects took during the run
     * @param unreadable those that came and went during a fault of the gateway or its link to the field
     * @param betweenPolls those that came and went within a second at other times, without being read twice
     * @param ofTrains those in which a section became occupied
     */
    record Tally(int checked, int unreadable, int betweenPolls, int ofTrains) {}

    /** An object in the words of a note. */
    private record Subject(String kind, String name) {}

    private static final class State {
        final Indication indication;
        final Instant from;
        Instant to;
        int notes;

        State(FieldEvent.Shown shown, Instant end) {
            indication = shown.indication();
            from = shown.at();
            to = end;
        }

        TimeSpan life() {
            return new TimeSpan(from, to);
        }

        boolean saidBy(Map<String, String> words) {
            return indication.state().toString().equals(words.get("state"))
                    && indication.flags().stream()
                            .map(Flag::name)
                            .collect(Collectors.joining(","))
                            .equals(words.get("flags"));
        }
    }

    private final Evidence evidence;
    private final Findings findings;
    private int checked;
    private int unreadable;
    private int betweenPolls;
    private int ofTrains;

    IndicationAudit(Evidence evidence, Findings findings) {
        this.evidence = evidence;
        this.findings = findings;
    }

    Tally tally() {
        return new Tally(checked, unreadable, betweenPolls, ofTrains);
    }

    void check(StationHistory history) {
        Map<Subject, List<State>> objects = statesAt(history.station.id());
        evidence.notes(history.station.area()).stream()
                .filter(note ->
                        note.kind() == Note.Kind.INDICATION && note.station().equals(Optional.of(history.station.id())))
                .distinct()
                .forEach(note -> place(note, history.made(note.at()).orElse(note.at()), objects));
        objects.values().forEach(states -> follow(states, history));
    }

    private Map<Subject, List<State>> statesAt(StationId station) {
        Instant never = evidence.span().to().plus(Duration.ofDays(1));
        Map<Subject, List<State>> objects = new LinkedHashMap<>();
        evidence.field(FieldEvent.Shown.class)
                .filter(shown -> shown.indication().id().station().equals(station))
                .forEach(shown -> {
                    ObjectId id = shown.indication().id();
                    List<State> states = objects.computeIfAbsent(
                            new Subject(id.kind().toString(), id.name()), first -> new ArrayList<>());
                    if (!states.isEmpty()) {
                        states.get(states.size() - 1).to = shown.at();
                    }
                    states.add(new State(shown, never));
                });
        return objects;
    }

    /** A note tells of the latest such state that had begun when it was made. */
    private void place(Note note, Instant made, Map<Subject, List<State>> objects) {
        if (made.isBefore(evidence.span().from())) {
            return;
        }
        Map<String, String> words = note.text().values();
        Subject subject = new Subject(words.getOrDefault("kind", ""), words.getOrDefault("object", ""));
        Optional<State> told = objects.getOrDefault(subject, List.of()).stream()
                .filter(state -> state.saidBy(words)
                        && state.life().widened(Duration.ZERO, STAMPING).holds(made))
                .reduce((earlier, later) -> later);
        String what = note.station().orElseThrow() + " " + words + " at " + made;
        if (told.isEmpty()) {
            findings.add(Findings.Kind.FALSE_INDICATIONS, "The field did not show " + what);
        } else if (told.get().notes++ > 0) {
            findings.add(Findings.Kind.DUPLICATE_ROWS, "A second note of one change: " + what);
        }
    }

    private void follow(List<State> states, StationHistory history) {
        Indication journalled = states.get(0).indication;
        for (State state : states) {
            boolean judged = evidence.span().holds(state.from);
            // A full state after a gap makes an unknown object known without a note.
            boolean known = !judged || state.notes > 0 || !journalled.known() || state.indication.equals(journalled);
            if (judged) {
                checked++;
                ofTrains += state.indication.state() == Occupancy.OCCUPIED ? 1 : 0;
            }
            if (known) {
                journalled = state.indication;
            } else {
                missed(state, history.readTwiceIn(state.life()));
            }
        }
    }

    private boolean blinded(State state) {
        return evidence.faults().stream()
                .filter(each -> each.fault().kind().blinds()
                        && each.touches(state.indication.id().station()))
                .anyMatch(each -> each.span().widened(BRIEF, RECONNECTING).holds(state.life()));
    }

    private void missed(State state, boolean read) {
        if (!read && blinded(state)) {
            unreadable++;
        } else if (!read && state.life().length().compareTo(BRIEF) < 0) {
            betweenPolls++;
        } else {
            findings.add(
                    Findings.Kind.LOST_INDICATIONS,
                    state.indication.id().key() + " was " + state.indication.state() + " " + state.indication.flags()
                            + " for " + state.life()
                            + (read ? ", and was read" : ", unread with no fault to explain it"));
        }
    }
}

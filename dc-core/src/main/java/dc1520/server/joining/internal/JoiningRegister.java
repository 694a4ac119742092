package dc1520.server.joining.internal;

import dc1520.railway.id.AreaId;
import dc1520.server.core.Desk;
import dc1520.server.core.Phrase;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Keeps an area's joinings on the screens, and exchanges them with the other area of each, in order and once. */
final class JoiningRegister {
    /** The last message taken from an area. */
    record Heard(AreaId from, long sequence) {}

    private final Desk desk;
    private final Map<String, Joining> joinings = new LinkedHashMap<>();
    private final Map<AreaId, Heard> heard = new LinkedHashMap<>();
    private long sent;

    JoiningRegister(Desk desk) {
        this.desk = desk;
    }

    AreaId here() {
        return desk.area().id();
    }

    Optional<Joining> find(AreaId area, AreaId lead) {
        return Optional.ofNullable(joinings.get(Joining.key(area, lead)));
    }

    /** The areas that this one has asked for or leads. */
    List<Joining> led() {
        return joinings.values().stream()
                .filter(joining -> joining.open() && joining.lead().equals(here()))
                .toList();
    }

    /** The lead that has asked for this area or has it. There is at most one. */
    Optional<Joining> own() {
        return joinings.values().stream()
                .filter(joining -> joining.open() && joining.area().equals(here()))
                .findFirst();
    }

    void put(Joining joining) {
        joinings.put(joining.key(), joining);
        desk.show(joining);
    }

    void tellJoinedArea(Joining joining, Optional<String> holder) {
        desk.handOver(joining.area(), new JoiningInput.FromLead(nextSequence(), joining, holder));
    }

    void tellLead(Joining joining) {
        desk.handOver(joining.lead(), new JoiningInput.ToLead(nextSequence(), joining));
    }

    /** Whether to act on a message: it is no repeat, and its sender is still on the line. */
    boolean admits(AreaId from, long sequence) {
        Heard last = heard.get(from);
        if ((last != null && last.sequence() >= sequence)
                || desk.line().areas().stream().noneMatch(area -> area.id().equals(from))) {
            return false;
        }
        heard.put(from, new Heard(from, sequence));
        return true;
    }

    /** It follows the clock, so that it also rises over the restoring of a backup. */
    private long nextSequence() {
        sent = Math.max(sent + 1, desk.now().toEpochMilli());
        return sent;
    }

    /** Adds the names of the two areas to a phrase's values. */
    Phrase naming(AreaId area, AreaId lead, Phrase phrase) {
        Map<String, String> values = new LinkedHashMap<>(phrase.values());
        values.put("area", desk.line().area(area).name());
        values.put("lead", desk.line().area(lead).name());
        return new Phrase(phrase.code(), values);
    }

    Phrase naming(Joining joining, Phrase phrase) {
        return naming(joining.area(), joining.lead(), phrase);
    }

    Joinings.State save() {
        return new Joinings.State(List.copyOf(joinings.values()), List.copyOf(heard.values()), sent);
    }

    void restore(Joinings.State state) {
        state.joinings().forEach(this::put);
        state.heard().forEach(last -> heard.put(last.from(), last));
        sent = state.sent();
    }
}

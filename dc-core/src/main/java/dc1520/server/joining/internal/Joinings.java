package dc1520.server.joining.internal;

import dc1520.railway.id.AreaId;
import dc1520.railway.line.Area;
import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.Phrase;
import dc1520.server.shift.Shifts;
import java.util.List;
import java.util.Optional;

/**
 * Works several areas under one shift. Their cores stay apart, each with all that it holds: a joined area only follows
 * the shift of its lead.
 */
public final class Joinings implements AreaCapability<Joinings.State> {
    /** @param sent the sequence number of the last message to another area */
    record State(List<Joining> joinings, List<JoiningRegister.Heard> heard, long sent) {}

    private final JoiningRegister register;
    private final LeadArea lead;
    private final JoinedArea joined;
    private Optional<String> holderPassedOn = Optional.empty();

    public Joinings(Desk desk, Shifts shifts) {
        register = new JoiningRegister(desk);
        lead = new LeadArea(desk, shifts, register);
        joined = new JoinedArea(desk, shifts, register);
        shifts.lockWhile(() -> register.own()
                .filter(Joining::joined)
                .map(own -> register.naming(own, Phrase.of("joining.shift-at-lead"))));
    }

    @Override
    public void accept(Input input) {
        if (input instanceof JoiningInput.Ask ask) {
            lead.ask(ask);
        } else if (input instanceof JoiningInput.Decide decision) {
            joined.decide(decision);
        } else if (input instanceof JoiningInput.FromLead message
                && register.admits(message.joining().lead(), message.sequence())) {
            joined.hear(message.joining(), message.holder());
        } else if (input instanceof JoiningInput.ToLead message
                && register.admits(message.joining().area(), message.sequence())) {
            lead.hear(message.joining());
        } else if (input instanceof Input.TakeOver) {
            // Messages on their way do not outlast a change of the line or the restoring of a backup.
            lead.passShiftOn();
            register.own().ifPresent(register::tellLead);
        }
        if (!holderPassedOn.equals(lead.holder())) {
            holderPassedOn = lead.holder();
            lead.passShiftOn();
        }
    }

    @Override
    public String name() {
        return "joining";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of(
                InputRule.fromPerson(JoiningInput.Ask.class),
                InputRule.fromPerson(JoiningInput.Decide.class),
                InputRule.fromSystem(JoiningInput.FromLead.class),
                InputRule.fromSystem(JoiningInput.ToLead.class));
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
        return register.save();
    }

    @Override
    public void restore(State state) {
        register.restore(state);
        holderPassedOn = lead.holder();
    }

    /** A joining lasts while the line has both its areas. */
    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        if (!change.formers().get(0).area().id().equals(change.area().id())) {
            return Optional.empty();
        }
        List<AreaId> areas =
                change.after().line().areas().stream().map(Area::id).toList();
        State before = change.nearest();
        return Optional.of(new State(
                before.joinings().stream()
                        .filter(joining -> areas.contains(joining.area()) && areas.contains(joining.lead()))
                        .toList(),
                before.heard().stream()
                        .filter(last -> areas.contains(last.from()))
                        .toList(),
                before.sent()));
    }
}

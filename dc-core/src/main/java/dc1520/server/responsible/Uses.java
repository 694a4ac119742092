package dc1520.server.responsible;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Report;
import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.capability.internal.QueryTable;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.command.CommandState;
import dc1520.server.command.Commands;
import dc1520.server.control.PanelLog;
import dc1520.server.core.Desk;
import dc1520.server.core.Phrase;
import dc1520.server.core.StateUpgrade;
import dc1520.server.core.internal.RuleChange;
import dc1520.server.indication.Picture;
import dc1520.server.indication.PictureListener;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/** Gives the journal a line for each responsible command. It puts the two stages of a panel's command together. */
public final class Uses implements AreaCapability<Uses.State>, PictureListener {
    /**
     * @param prepared the last request that each station's panel got through to the field
     * @param given since version 2: the panels' commands whose effect is not settled yet
     */
    public record State(List<Use> prepared, List<Use> given) {
        public State(List<Use> prepared) {
            this(prepared, List.of());
        }
    }

    private final Desk desk;
    private final Map<StationId, Use> prepared = new LinkedHashMap<>();
    private final Map<UUID, Use> given = new LinkedHashMap<>();

    public Uses(Desk desk, Picture picture, Commands commands) {
        this.desk = desk;
        picture.listen(this);
        commands.listen(command -> {
            if (command.order().type().responsible()) {
                enter(Use.of(command));
            }
        });
    }

    @Override
    public void heard(Report report) {
        if (report.body() instanceof Report.PanelAction action
                && action.order().type().responsible()
                && desk.owns(report.station())) {
            atPanel(report.at(), action);
        }
    }

    /** The panel says nothing when a request lapses, so a request stands as unconfirmed until more is heard. */
    private void atPanel(Instant at, Report.PanelAction action) {
        Use first = Optional.ofNullable(prepared.get(action.order().station()))
                .filter(use -> use.id().equals(action.command()))
                .orElseGet(() -> new Use(
                        action.command(),
                        at,
                        action.order(),
                        true,
                        action.reason(),
                        action.stage() == Stage.PRELIMINARY ? action.author() : "",
                        Optional.empty(),
                        CommandState.REFUSED,
                        Optional.of(Phrase.of("panel.unconfirmed"))));
        Optional<String> second = Optional.of(action.author()).filter(author -> action.stage() == Stage.EXECUTIVE);
        if (action.stage() == Stage.ABORT) {
            if (action.outcome() != Report.Outcome.REFUSED) {
                enter(first.ended(
                        second,
                        CommandState.REFUSED,
                        Optional.of(Phrase.of("abort.withdrawn", "person", action.author()))));
            }
        } else if (action.outcome() == Report.Outcome.REFUSED) {
            enter(first.ended(second, CommandState.REFUSED, Optional.of(Phrase.of("panel.refused"))));
        } else if (action.stage() == Stage.PRELIMINARY) {
            prepared.put(action.order().station(), first);
            enter(first);
        } else {
            boolean pulsed = action.outcome() == Report.Outcome.PULSED;
            Use use = first.ended(
                    second, pulsed ? CommandState.DELIVERED : CommandState.OUTCOME_UNKNOWN, Optional.empty());
            if (desk.applies(RuleChange.PANEL_COMMANDS_FOLLOWED)) {
                given.put(use.id(), use);
            }
            enter(use);
        }
    }

    /** Adds to a panel's command what the indications made of it. The use counts whatever they showed. */
    public void settledAtPanel(PanelLog.Entry entry) {
        Use use = given.remove(entry.action().command());
        if (use != null) {
            enter(use.ended(
                    use.confirmedBy(),
                    use.outcome(),
                    entry.effect().map(effect -> Phrase.of("panel.effect", "effect", effect))));
        }
    }

    /** Shows and hides it at once: the journal stores every view that is shown, and no screen needs this one live. */
    private void enter(Use use) {
        desk.show(use);
        desk.hide(use);
    }

    @Override
    public String name() {
        return "responsible";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of();
    }

    @Override
    public List<StoredRows<?>> storedRows() {
        return List.of(StoredRows.every(Use.class, QueryTable.RESPONSIBLE_COMMANDS));
    }

    @Override
    public Class<State> stateType() {
        return State.class;
    }

    @Override
    public List<StateUpgrade> upgrades() {
        return List.of(state -> state.putArray("given"));
    }

    @Override
    public State save() {
        return new State(List.copyOf(prepared.values()), List.copyOf(given.values()));
    }

    @Override
    public void restore(State state) {
        state.prepared().forEach(use -> prepared.put(use.order().station(), use));
        state.given().forEach(use -> given.put(use.id(), use));
    }

    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        Function<Use, ObjectId> object = use -> use.order().object();
        return Optional.of(new State(change.byObject(State::prepared, object), change.byObject(State::given, object)));
    }
}

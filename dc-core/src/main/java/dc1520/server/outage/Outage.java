package dc1520.server.outage;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.order.CommandType;
import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.command.Commands;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.View;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Refuses every command but a signal to stop while the journal cannot be written, since no other may act without a
 * record. The core hears of an outage by inputs like any others, so a replay refuses just what was refused at the time.
 */
public final class Outage implements AreaCapability<Outage.State> {
    /** The server has found that the journal can, or cannot, be written. */
    @JsonTypeName("journal-state")
    public record JournalState(boolean writable) implements Input {}

    /** It is on the screens for as long as the outage lasts. */
    public record Notice(Instant since) implements View {
        @Override
        public String topic() {
            return "outage";
        }

        @Override
        public String key() {
            return "database";
        }
    }

    public record State(Optional<Notice> notice) {}

    private final Desk desk;
    private Optional<Notice> notice = Optional.empty();

    public Outage(Desk desk, Commands commands) {
        this.desk = desk;
        commands.addVeto((order, author) ->
                Commands.NO_DATABASE.when(notice.isPresent() && order.type() != CommandType.SIGNAL_STOP));
    }

    /** No server takes an area over without the database. */
    @Override
    public void accept(Input input) {
        if (input instanceof JournalState journal && !journal.writable()) {
            restore(new State(notice.or(() -> Optional.of(new Notice(desk.now())))));
        } else if (input instanceof JournalState || input instanceof Input.TakeOver) {
            notice.ifPresent(desk::hide);
            notice = Optional.empty();
        }
    }

    @Override
    public String name() {
        return "outage";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of(InputRule.fromSystem(JournalState.class));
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
        return new State(notice);
    }

    @Override
    public void restore(State state) {
        notice = state.notice();
        notice.ifPresent(desk::show);
    }

    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        return Optional.of(change.nearest());
    }
}

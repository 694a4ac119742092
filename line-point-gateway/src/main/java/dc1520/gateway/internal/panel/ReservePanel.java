package dc1520.gateway.internal.panel;

import dc1520.gateway.internal.command.CommandRequest;
import dc1520.gateway.internal.command.CommandResult;
import dc1520.gateway.internal.command.PanelCommandTracker;
import dc1520.gateway.internal.linepoint.LinePoint;
import dc1520.gateway.internal.storage.PanelUser;
import dc1520.railway.id.ObjectId;
import dc1520.railway.indication.Indication;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Reason;
import dc1520.railway.wire.Report;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;

/**
 * Answers a logged-in person's requests at one station's reserve panel: its state, commands and commissioning ticks.
 */
public record ReservePanel(
        PanelLayout layout,
        CommissioningSheet commissioning,
        LinePoint point,
        PanelCommandTracker commands,
        BooleanSupplier uplinkDown) {
    /**
     * Longer than a panel's command can spend in the queue and at the device, so that none acts after the person has
     * been told that there was no answer.
     */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(6);

    private static final int LONGEST_REASON = 200;

    record State(
            List<Indication> indications,
            Optional<CommandRequest> awaiting,
            boolean centreReachable,
            List<PanelCommandTracker.Given> commands) {}

    record Answer(Report.Outcome outcome, String reason) {}

    public ReservePanel {
        point.trackPanelCommands(commands);
    }

    State state() throws PanelRefusal {
        LinePoint.PanelView view = await(point.view());
        return new State(
                view.indications(),
                view.awaiting(),
                view.centreHeard() && !uplinkDown.getAsBoolean(),
                commands.latest());
    }

    CommissioningSheet.Sheet sheet() throws PanelRefusal {
        return commissioning.sheet(await(point.image()));
    }

    /** A tick can be taken back whatever the device shows. */
    void tick(ObjectId object, boolean tested, PanelUser person) throws PanelRefusal {
        if (tested) {
            commissioning.requireKnown(object, await(point.image()));
        }
        commissioning.tick(object, tested, person.login());
    }

    /** Gives an ordinary command, or the preliminary stage of a responsible one. */
    Answer command(UUID id, Order order, Optional<String> reason, PanelUser person) throws PanelRefusal {
        if (!order.station().equals(person.station())) {
            throw new PanelRefusal(403, "other-station");
        }
        if (commands.latest().stream()
                .anyMatch(first -> first.id().equals(id) && !first.order().equals(order))) {
            throw new PanelRefusal(409, "id-used");
        }
        if (!order.type().responsible()) {
            return give(new CommandRequest(id, order, Stage.EXECUTIVE, person.login()));
        }
        String why = reason.orElse("").strip();
        if (why.isEmpty() || why.length() > LONGEST_REASON) {
            throw new PanelRefusal(400, "no-reason");
        }
        return give(new CommandRequest(id, order, Stage.PRELIMINARY, person.login(), Optional.of(why)));
    }

    /** Confirms the command that the second person was shown, and no other. */
    Answer confirm(UUID id, PanelUser second) throws PanelRefusal {
        CommandRequest first = awaiting(id);
        if (!second.confirms() || !second.station().equals(first.order().station())) {
            throw new PanelRefusal(403, "may-not-confirm");
        }
        return give(new CommandRequest(id, first.order(), Stage.EXECUTIVE, second.login(), first.reason()));
    }

    Answer abort(UUID id, PanelUser person) throws PanelRefusal {
        return give(new CommandRequest(id, awaiting(id).order(), Stage.ABORT, person.login()));
    }

    private CommandRequest awaiting(UUID id) throws PanelRefusal {
        return state().awaiting()
                .filter(first -> first.id().equals(id))
                .orElseThrow(() -> new PanelRefusal(409, Reason.NOT_PREPARED.code()));
    }

    private Answer give(CommandRequest request) throws PanelRefusal {
        CommandResult result = await(point.fromPanel(request, uplinkDown.getAsBoolean()));
        return new Answer(result.outcome(), result.reason().code());
    }

    private static <T> T await(CompletableFuture<T> answer) throws PanelRefusal {
        try {
            return answer.get(LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new PanelRefusal(503, Reason.NO_ANSWER.code());
        } catch (ExecutionException | TimeoutException failure) {
            throw new PanelRefusal(503, Reason.NO_ANSWER.code());
        }
    }
}

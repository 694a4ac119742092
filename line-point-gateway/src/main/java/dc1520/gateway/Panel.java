package dc1520.gateway;

import dc1520.gateway.PanelAccounts.Person;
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

/** What a person can see and do at one station's reserve panel. */
record Panel(
        PanelLayout layout,
        Commissioning commissioning,
        LinePoint point,
        PanelCommands commands,
        BooleanSupplier uplinkDown) {
    /** Longer than a panel's command may wait and then take, so that none acts after its answer has been given up. */
    private static final Duration PATIENCE = Duration.ofSeconds(6);

    private static final int LONGEST_REASON = 200;

    record State(
            List<Indication> indications,
            Optional<Request> awaiting,
            boolean centreReachable,
            List<PanelCommands.Given> commands) {}

    record Answer(Report.Outcome outcome, String reason) {}

    Panel {
        point.keepInformed(commands);
    }

    State state() throws PanelRefusal {
        LinePoint.Picture picture = await(point.picture());
        return new State(
                picture.indications(),
                picture.awaiting(),
                picture.centreHeard() && !uplinkDown.getAsBoolean(),
                commands.latest());
    }

    Commissioning.Sheet sheet() throws PanelRefusal {
        return commissioning.sheet(await(point.image()));
    }

    /** A tick can be taken back whatever the device shows. */
    void tick(ObjectId object, boolean tested, Person person) throws PanelRefusal {
        if (tested) {
            commissioning.requireKnown(object, await(point.image()));
        }
        commissioning.tick(object, tested, person.login());
    }

    /** Gives an ordinary command, or the preliminary stage of a responsible one. */
    Answer command(UUID id, Order order, Optional<String> reason, Person person) throws PanelRefusal {
        if (!order.station().equals(person.station())) {
            throw new PanelRefusal(403, "other-station");
        }
        if (commands.latest().stream()
                .anyMatch(first -> first.id().equals(id) && !first.order().equals(order))) {
            throw new PanelRefusal(409, "id-used");
        }
        if (!order.type().responsible()) {
            return give(new Request(id, order, Stage.EXECUTIVE, person.login()));
        }
        String why = reason.orElse("").strip();
        if (why.isEmpty() || why.length() > LONGEST_REASON) {
            throw new PanelRefusal(400, "no-reason");
        }
        return give(new Request(id, order, Stage.PRELIMINARY, person.login(), Optional.of(why)));
    }

    /** Confirms the command that the second person was shown, and no other. */
    Answer confirm(UUID id, Person second) throws PanelRefusal {
        Request first = awaiting(id);
        if (!second.confirms() || !second.station().equals(first.order().station())) {
            throw new PanelRefusal(403, "may-not-confirm");
        }
        return give(new Request(id, first.order(), Stage.EXECUTIVE, second.login(), first.reason()));
    }

    Answer abort(UUID id, Person person) throws PanelRefusal {
        return give(new Request(id, awaiting(id).order(), Stage.ABORT, person.login()));
    }

    private Request awaiting(UUID id) throws PanelRefusal {
        return state().awaiting()
                .filter(first -> first.id().equals(id))
                .orElseThrow(() -> new PanelRefusal(409, Reason.NOT_PREPARED.code()));
    }

    private Answer give(Request request) throws PanelRefusal {
        Verdict verdict = await(point.fromPanel(request, uplinkDown.getAsBoolean()));
        return new Answer(verdict.outcome(), verdict.reason().code());
    }

    private static <T> T await(CompletableFuture<T> answer) throws PanelRefusal {
        try {
            return answer.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new PanelRefusal(503, Reason.NO_ANSWER.code());
        } catch (ExecutionException | TimeoutException failure) {
            throw new PanelRefusal(503, Reason.NO_ANSWER.code());
        }
    }
}

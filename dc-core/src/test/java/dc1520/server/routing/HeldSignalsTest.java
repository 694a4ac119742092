package dc1520.server.routing;

import static dc1520.railway.order.CommandType.CANCEL_ROUTE;
import static dc1520.railway.order.CommandType.DIRECTION_CHANGE;
import static dc1520.railway.order.CommandType.SET_ROUTE;
import static dc1520.railway.order.CommandType.SIGNAL_STOP;
import static dc1520.server.area.Console.B;
import static dc1520.server.area.Console.DISPATCHER;
import static dc1520.server.area.Console.DUTY;
import static dc1520.server.area.Console.section;
import static dc1520.server.area.Console.signal;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.LineEndId;
import dc1520.railway.id.SignalId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Report;
import dc1520.server.area.Console;
import dc1520.server.command.CommandState;
import dc1520.server.core.Input;
import dc1520.server.core.Output;
import dc1520.server.core.Outstanding;
import dc1520.server.core.Phrase;
import dc1520.server.routing.internal.HeldSignal;
import dc1520.server.routing.internal.ReturnSignal;
import dc1520.server.shift.Shifts;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Which acts of a person take signal Н out of automatic routing, and what gives it back. */
class HeldSignalsTest {
    private static final SignalId ENTRY = new SignalId(B, "Н");

    private final Console console = Console.live().give(new SwitchRouting(B, RoutingMode.AUTOMATIC, DISPATCHER));

    @Test
    void aStopThatClosesTheSignalHoldsItThroughARestartUntilItIsGivenBack() {
        console.showRoute("Н-IП");
        pulse(SIGNAL_STOP);
        assertThat(held()).isEmpty();
        console.restored().indicate(signal("Н", Aspect.RED, Flag.TRAIN_ROUTE)).restored();
        assertThat(held()).containsExactly(true);
        assertThat(console.core().capability(Shifts.class).outstanding())
                .extracting(Outstanding.Matter::kind)
                .containsExactly(Outstanding.Kind.HELD_SIGNAL);

        console.give(new ReturnSignal(ENTRY, DUTY));
        assertThat(held()).hasSize(1);
        console.give(new ReturnSignal(ENTRY, DISPATCHER)).give(new ReturnSignal(ENTRY, DISPATCHER));
        assertThat(held()).isEmpty();
        assertThat(journal()).containsExactly("routing.held", "routing.returned");
        assertThat(console.outputs(Output.Refusal.class))
                .extracting(refusal -> refusal.reason().code())
                .containsExactly("veto.dispatcher-only", "routing.not-held");
    }

    @Test
    void aCancellationThatBeginsHoldsTheSignal() {
        console.showRoute("Н-IП");
        pulse(CANCEL_ROUTE);
        console.indicate(signal("Н", Aspect.RED, Flag.TRAIN_ROUTE, Flag.CANCELLING));
        assertThat(held()).containsExactly(true);
    }

    @Test
    void aStopAtASignalThatIsAlreadyRedHoldsNothing() {
        assertThat(console.command(pulse(SIGNAL_STOP)).state()).isEqualTo(CommandState.EXECUTED);
        console.ask(DISPATCHER, SIGNAL_STOP, "Н");
        console.after(20);
        assertThat(journal()).isEmpty();
    }

    @Test
    void aStopThatATrainForestallsHoldsNothing() {
        UUID stop = console.showRoute("Н-IП").ask(DISPATCHER, SIGNAL_STOP, "Н");
        trainEnters().receipt(stop, Stage.EXECUTIVE, Report.Outcome.PULSED);
        assertThat(journal()).isEmpty();
    }

    @Test
    void aStopThatDropsARouteWhichIsBeingSetHoldsTheSignal() {
        console.indicate(signal("Н", Aspect.RED, Flag.SETTING));
        pulse(SIGNAL_STOP);
        assertThat(held()).containsExactly(true);
    }

    @Test
    void aRefusedOrFailedActHoldsNothing() {
        console.showRoute("Н-IП");
        console.receipt(console.ask(DISPATCHER, SIGNAL_STOP, "Н"), Stage.EXECUTIVE, Report.Outcome.REFUSED);
        for (CommandType type : List.of(SIGNAL_STOP, CANCEL_ROUTE)) {
            UUID id = pulse(type);
            assertThat(console.after(40).command(id).state()).isEqualTo(CommandState.FAILED);
        }
        assertThat(journal()).isEmpty();
    }

    @Test
    void aCancellationThatClosesTheSignalButLeavesTheRouteHoldsIt() {
        console.showRoute("Н-IП");
        pulse(CANCEL_ROUTE);
        console.indicate(signal("Н", Aspect.RED, Flag.TRAIN_ROUTE)).after(40);
        assertThat(held()).containsExactly(true);
    }

    @Test
    void aRouteThatTheTrainReleasesWasNotCancelled() {
        UUID cancel = console.showRoute("Н-IП").ask(DISPATCHER, CANCEL_ROUTE, "Н");
        trainEnters().receipt(cancel, Stage.EXECUTIVE, Report.Outcome.PULSED).reportAtRest(B);
        assertThat(console.command(cancel).state().ended()).isTrue();
        assertThat(journal()).isEmpty();
    }

    @Test
    void anUnknownOutcomeHoldsTheSignalUntilItIsSeenOpen() {
        console.showRoute("Н-IП").ask(DISPATCHER, SIGNAL_STOP, "Н");
        console.after(12);
        assertThat(held()).containsExactly(false);
        console.after(15);
        assertThat(journal()).containsExactly("routing.held-unconfirmed", "routing.returned");
    }

    @Test
    void anUnknownOutcomeKeepsASignalThatHasClosed() {
        console.showRoute("Н-IП").ask(DISPATCHER, SIGNAL_STOP, "Н");
        console.indicate(signal("Н", Aspect.RED, Flag.TRAIN_ROUTE)).after(60);
        assertThat(held()).containsExactly(false);
    }

    @Test
    void onlyARouteThatIsReallySetGivesTheSignalBack() {
        close();
        UUID refused = console.ask(DISPATCHER, SET_ROUTE, "Н-IП");
        console.receipt(refused, Stage.EXECUTIVE, Report.Outcome.REFUSED);
        assertThat(held()).hasSize(1);
        UUID set = console.ask(DISPATCHER, SET_ROUTE, "Н-IП");
        console.receipt(set, Stage.EXECUTIVE, Report.Outcome.PULSED).showRoute("Н-IП");
        assertThat(held()).isEmpty();
    }

    @Test
    void theSwitchEndsAHoldAndAStationThatIsOffHasNone() {
        close();
        console.give(new SwitchRouting(B, RoutingMode.OFF, DISPATCHER));
        close();
        assertThat(journal()).containsExactly("routing.held", "routing.returned");
    }

    @Test
    void whatTheFirstRulesHeldInSilenceIsShownAfterAnUpgrade() {
        console.give(new Input.TakeOver(1, 1)).reportAtRest(B);
        pulse(SIGNAL_STOP);
        assertThat(journal()).isEmpty();
        console.restored().give(new Input.TakeOver(2));
        assertThat(held()).containsExactly(false);
    }

    @Test
    void automaticRoutingKeepsOffASignalOnlyWhileAnIneffectiveStopIsUnderWay() {
        RoutingRestraints restraints = restraints();
        UUID stop = console.ask(DISPATCHER, SIGNAL_STOP, "Н");
        assertThat(restraints.on(ENTRY).map(Phrase::code)).contains("wait.closing");
        console.receipt(stop, Stage.EXECUTIVE, Report.Outcome.PULSED);
        assertThat(restraints.on(ENTRY)).isEmpty();
    }

    @Test
    void aLineIsLeftAloneWhileAPersonTurnsItButNotAfterThatHasFailed() {
        RoutingRestraints restraints = restraints();
        LineEndId end = new LineEndId(B, "Н");
        Order fromFarEnd =
                new Order(DIRECTION_CHANGE, Console.LOOP.line().farEnd(end).orElseThrow());
        pulse(DIRECTION_CHANGE);
        assertThat(restraints.on(fromFarEnd).map(Phrase::code)).contains("wait.line-kept");
        console.after(40);
        assertThat(restraints.on(fromFarEnd)).isEmpty();
        pulse(DIRECTION_CHANGE);
        console.indicate(Console.end("Н", LineDirection.DEPARTURE));
        assertThat(restraints.on(fromFarEnd).map(Phrase::code)).contains("wait.line-kept");
    }

    private RoutingRestraints restraints() {
        return console.core().capability(AutomaticRouting.class).restraints();
    }

    private void close() {
        console.showRoute("Н-IП");
        pulse(SIGNAL_STOP);
        console.indicate(signal("Н", Aspect.RED, Flag.TRAIN_ROUTE));
    }

    private Console trainEnters() {
        return console.indicate(signal("Н", Aspect.RED), section("НП", Occupancy.OCCUPIED, Flag.TRAIN_ROUTE));
    }

    private UUID pulse(CommandType type) {
        UUID id = console.ask(DISPATCHER, type, "Н");
        console.receipt(id, Stage.EXECUTIVE, Report.Outcome.PULSED);
        return id;
    }

    /** Whether each hold is confirmed. */
    private List<Boolean> held() {
        return console.views(HeldSignal.class).stream()
                .map(HeldSignal::confirmed)
                .toList();
    }

    private List<String> journal() {
        return console.outputs(Output.Noted.class).stream()
                .map(noted -> noted.note().text().code())
                .filter(code -> code.startsWith("routing.") && !code.equals("routing.switched"))
                .toList();
    }
}

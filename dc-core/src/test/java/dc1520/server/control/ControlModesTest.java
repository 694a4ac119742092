package dc1520.server.control;

import static dc1520.railway.order.CommandType.POINT_MINUS;
import static dc1520.server.area.Console.B;
import static dc1520.server.area.Console.DISPATCHER;
import static dc1520.server.area.Console.DUTY;
import static dc1520.server.area.Console.SENIOR;
import static dc1520.server.area.Console.mode;
import static dc1520.server.control.Change.AUTONOMOUS_CONTROL;
import static dc1520.server.control.Change.DISPATCHER_CONTROL;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.LineEndId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Report;
import dc1520.server.area.Console;
import dc1520.server.control.ControlInput.Verdict;
import dc1520.server.control.ControlRequest.State;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.indication.Silence;
import dc1520.server.shift.OrderInput;
import dc1520.server.shift.ShiftInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ControlModesTest {
    private final Parties parties = new Parties();
    private final Console console = parties.console;

    @Test
    void aBareModeCommandIsVetoed() {
        assertThat(parties.obstacle(DISPATCHER, CommandType.AUTONOMOUS_CONTROL, "b"))
                .isEqualTo("veto.needs-agreement");
        console.indicate(mode(ControlMode.AUTONOMOUS));
        assertThat(parties.obstacle(DUTY, CommandType.DISPATCHER_CONTROL, "b")).isEqualTo("veto.needs-agreement");
    }

    @Test
    void controlPassesWhenTheFieldShowsItAndNobodyCommandsMeanwhile() {
        UUID offer = parties.ask(DISPATCHER, AUTONOMOUS_CONTROL, B);
        assertThat(parties.sent()).isEmpty();
        assertThat(parties.obstacle(DISPATCHER, POINT_MINUS, "1")).isEqualTo("none");

        parties.accept(DUTY, offer);
        console.restored();
        assertThat(parties.sent()).containsExactly(CommandType.AUTONOMOUS_CONTROL);
        assertThat(Stream.of(DISPATCHER, DUTY, Person.AUTOMATIC)
                        .map(person -> parties.obstacle(person, POINT_MINUS, "1")))
                .containsOnly("veto.changing-hands");

        console.indicate(mode(ControlMode.AUTONOMOUS));
        assertThat(parties.request(offer).state()).isEqualTo(State.DONE);
        assertThat(parties.obstacle(DUTY, POINT_MINUS, "1")).isEqualTo("none");
        assertThat(parties.obstacle(Person.AUTOMATIC, CommandType.SET_ROUTE, "Н-IП"))
                .isEqualTo("veto.autonomous-control");
    }

    @Test
    void inEveryModeOnlyTheStopCommandIsOpenToBothParties() {
        List<Order> shared = new ArrayList<>(parties.openToBoth());
        parties.accept(DISPATCHER, parties.ask(DUTY, Change.DELEGATION, Parties.ZONE));
        shared.addAll(parties.openToBoth());
        console.showRoute("М1-4П");
        shared.addAll(parties.openToBoth());
        for (ControlMode each : ControlMode.values()) {
            console.indicate(mode(each));
            shared.addAll(parties.openToBoth());
        }
        assertThat(shared).extracting(Order::type).containsOnly(CommandType.SIGNAL_STOP);
    }

    @Test
    void aPartyCannotAnswerItselfNorWithdrawForTheOther() {
        UUID offer = parties.ask(DISPATCHER, AUTONOMOUS_CONTROL, B);
        parties.accept(SENIOR, offer);
        assertThat(parties.lastRefusal()).isEqualTo("control.other-party");
        parties.answer(DUTY, offer, Verdict.WITHDRAW, "");
        assertThat(parties.lastRefusal()).isEqualTo("control.not-yours");
        console.give(new ControlInput.Answer(offer, new StationId("c"), Verdict.ACCEPT, "", DUTY));
        assertThat(parties.lastRefusal()).isEqualTo("control.not-open");
        parties.ask(DUTY, AUTONOMOUS_CONTROL, B);
        assertThat(parties.lastRefusal()).isEqualTo("control.already-asked");
        assertThat(parties.sent()).isEmpty();
    }

    @Test
    void aRequestThatIsDeclinedWithdrawnOrExpiredCannotBeAccepted() {
        UUID declined = parties.ask(DUTY, AUTONOMOUS_CONTROL, B);
        parties.answer(DISPATCHER, declined, Verdict.DECLINE, "After 6301");
        parties.accept(DISPATCHER, declined);
        assertThat(parties.request(declined).cause()).contains(Phrase.of("control.remark", "remark", "After 6301"));
        UUID withdrawn = parties.ask(DUTY, AUTONOMOUS_CONTROL, B);
        parties.answer(DUTY, withdrawn, Verdict.WITHDRAW, "");
        parties.accept(DISPATCHER, withdrawn);
        UUID expired = parties.ask(DUTY, AUTONOMOUS_CONTROL, B);
        assertThat(console.after(300).views(ControlRequest.class))
                .extracting(ControlRequest::state)
                .containsExactly(State.OPEN);
        console.after(1);
        parties.accept(DISPATCHER, expired);
        assertThat(parties.request(expired).state()).isEqualTo(State.EXPIRED);
        assertThat(parties.sent()).isEmpty();
    }

    @Test
    void whenTheFieldDoesNotChangeTheDispatcherKeepsControl() {
        UUID offer = parties.ask(DISPATCHER, AUTONOMOUS_CONTROL, B);
        parties.accept(DUTY, offer);
        console.receipt(parties.request(offer).command().orElseThrow(), Stage.EXECUTIVE, Report.Outcome.PULSED)
                .after(30);
        assertThat(parties.request(offer).state()).isEqualTo(State.FAILED);
        assertThat(parties.obstacle(DISPATCHER, POINT_MINUS, "1")).isEqualTo("none");
    }

    @Test
    void aPeriodEndsWithARequestAndNotWithACommand() {
        parties.accept(DISPATCHER, parties.ask(DUTY, new Proposal(AUTONOMOUS_CONTROL, B, Optional.of(2), "")));
        console.indicate(mode(ControlMode.AUTONOMOUS)).after(60);
        parties.accept(DISPATCHER, parties.ask(DUTY, new Proposal(AUTONOMOUS_CONTROL, B, Optional.of(3), "")));
        assertThat(console.restored().after(180).views(ControlRequest.class)).isEmpty();

        ControlRequest back = console.after(1).views(ControlRequest.class).get(0);
        assertThat(parties.holdings()).extracting(Holding::overdue).containsExactly(true);
        assertThat(parties.sent()).containsExactly(CommandType.AUTONOMOUS_CONTROL);
        parties.accept(DUTY, back.id());
        console.indicate(mode(ControlMode.DISPATCHER));
        assertThat(parties.request(back.id()).state()).isEqualTo(State.DONE);
        assertThat(parties.holdings()).isEmpty();
    }

    @Test
    void onlyASeniorWithAReasonImposesAndOnlyToTakeControlBack() {
        UUID offer = parties.ask(SENIOR, AUTONOMOUS_CONTROL, B);
        parties.answer(SENIOR, offer, Verdict.IMPOSE, "No answer");
        console.indicate(mode(ControlMode.AUTONOMOUS)).after(1);
        assertThat(parties.request(offer).state()).isEqualTo(State.LAPSED);

        UUID back = parties.ask(DISPATCHER, DISPATCHER_CONTROL, B);
        parties.answer(DISPATCHER, back, Verdict.IMPOSE, "No answer");
        parties.answer(SENIOR, back, Verdict.IMPOSE, " ");
        assertThat(parties.sent()).isEmpty();
        parties.answer(SENIOR, back, Verdict.IMPOSE, "No answer");
        assertThat(parties.sent()).containsExactly(CommandType.DISPATCHER_CONTROL);
    }

    @Test
    void aPermanentlyAutonomousStationStaysSo() {
        parties.ask(DISPATCHER, DISPATCHER_CONTROL, new StationId("a"));
        assertThat(parties.lastRefusal()).isEqualTo("control.always-autonomous");
    }

    @Test
    void aRequestOutlastsALostLinkButIsNotAcceptedDuringIt() {
        UUID offer = parties.ask(DISPATCHER, AUTONOMOUS_CONTROL, B);
        console.give(new Silence(B)).after(5);
        parties.accept(DUTY, offer);
        assertThat(parties.lastRefusal()).isEqualTo("veto.no-link");
        console.reportAtRest(B);
        parties.accept(DUTY, offer);
        assertThat(parties.request(offer).state()).isEqualTo(State.ACCEPTED);
    }

    @Test
    void reserveControlShowsWithWhatWasDoneAtThePanel() {
        UUID offer = parties.ask(DISPATCHER, AUTONOMOUS_CONTROL, B);
        Report.PanelAction action = new Report.PanelAction(
                UUID.randomUUID(),
                "petrova",
                new Order(POINT_MINUS, new PointId(B, "1")),
                Stage.EXECUTIVE,
                Report.Outcome.PULSED,
                Optional.empty());
        console.indicate(mode(ControlMode.RESERVE)).report(B, action).after(1).restored();
        assertThat(parties.holdings()).extracting(Holding::kind).containsExactly(Holding.Kind.RESERVE);
        assertThat(parties.request(offer).state()).isEqualTo(State.LAPSED);
        assertThat(console.views(PanelLog.Entry.class))
                .extracting(PanelLog.Entry::action)
                .containsExactly(action);
    }

    @Test
    void departureIsAskedByTheDutyOfficerForATrainOntoSingleTrack() {
        Proposal departure = new Proposal(Change.DEPARTURE, Parties.EAST, Optional.empty(), "6301");
        parties.ask(DUTY, departure);
        assertThat(parties.lastRefusal()).isEqualTo("veto.not-autonomous");
        console.indicate(mode(ControlMode.AUTONOMOUS));
        parties.ask(DISPATCHER, departure);
        assertThat(parties.lastRefusal()).isEqualTo("control.duty-only");
        parties.ask(DUTY, Change.DEPARTURE, Parties.EAST);
        assertThat(parties.lastRefusal()).isEqualTo("control.no-train");

        parties.accept(DISPATCHER, parties.ask(DUTY, departure));
        assertThat(parties.sent()).containsExactly(CommandType.DEPARTURE_PERMIT);
        console.indicate(Console.end("Ч", LineDirection.DEPARTURE, Flag.DEPARTURE_PERMITTED));
        assertThat(parties.obstacle(DUTY, CommandType.SET_ROUTE, "НI-Ч")).isEqualTo("none");
    }

    @Test
    void doubleTrackNeedsNoPermission() {
        StationId terminus = new StationId("d");
        console.indicate(new Indication.OfStation(terminus, ControlMode.AUTONOMOUS, Set.of()));
        parties.ask(DUTY, new Proposal(Change.DEPARTURE, new LineEndId(terminus, "Н"), Optional.empty(), "6302"));
        assertThat(parties.lastRefusal()).isEqualTo("control.double-track");
    }

    @Test
    void inputsSurviveTheJournal() {
        List<Input> inputs = List.of(
                new ControlInput.Ask(
                        UUID.randomUUID(), new Proposal(Change.LOCAL_CONTROL, Parties.ZONE, Optional.of(5), "x"), DUTY),
                new ControlInput.Answer(UUID.randomUUID(), B, Verdict.ACCEPT, "", SENIOR),
                new ShiftInput(ShiftInput.Step.OFFER, Optional.of("relief"), "x", SENIOR),
                new OrderInput.Give(UUID.randomUUID(), List.of(B), "x", SENIOR),
                new OrderInput.Acknowledge(UUID.randomUUID(), B, DUTY),
                new OrderInput.Cancel(UUID.randomUUID(), SENIOR));
        var mapper = console.core().inputMapper();
        assertThat(inputs.stream().map(input -> mapper.readValue(mapper.writeValueAsString(input), Input.class)))
                .containsExactlyElementsOf(inputs);
    }
}

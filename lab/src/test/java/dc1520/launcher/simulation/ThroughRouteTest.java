package dc1520.launcher.simulation;

import static dc1520.launcher.simulation.SimulatedDesk.DISPATCHER;
import static dc1520.launcher.simulation.SimulatedDesk.end;
import static dc1520.launcher.simulation.SimulatedDesk.object;
import static dc1520.launcher.simulation.SimulatedDesk.route;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.signalling.EquipmentFault;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.server.command.Commands;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.through.Survey;
import dc1520.server.through.ThroughInput;
import dc1520.server.through.ThroughRoute;
import dc1520.server.through.ThroughRoute.Standing;
import dc1520.server.through.ThroughRoutes;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ThroughRouteTest {
    private final SimulatedDesk desk = new SimulatedDesk();

    @Test
    void itTakesConsentAndTurnsTheLineOnItsWay() {
        if (desk.truth(end("c", "b")).state() == LineDirection.DEPARTURE) {
            desk.carryOut(CommandType.DIRECTION_CHANGE, end("b", "c"));
        }
        desk.carryOut(CommandType.CONSENT_GIVE, end("d", "c"));
        Survey survey = preview("d:signal:ЧI", "b:section:IIП");
        assertThat(survey.steps().stream().map(step -> step.order().type()))
                .containsExactly(
                        CommandType.CONSENT_WITHDRAW,
                        CommandType.CONSENT_GIVE,
                        CommandType.SET_ROUTE,
                        CommandType.SET_ROUTE,
                        CommandType.DIRECTION_CHANGE,
                        CommandType.SET_ROUTE,
                        CommandType.SET_ROUTE);
        assertThat(begin(survey)).isEmpty();
        untilEnded();
        assertThat(progress().standing()).as("%s", progress()).isEqualTo(Standing.SET);
        assertThat(survey.routes()).hasSize(4).allMatch(desk::open);
    }

    @Test
    void itKeepsToTheMainTrackUnlessThatIsTaken() {
        assertThat(preview("b:signal:Н", "d:section:IП").routes()).contains(route("c", "Н-IП"));
        occupy("c:section:IП");
        Survey survey = preview("b:signal:Н", "d:section:IП");
        assertThat(survey.routes()).hasSize(5).doesNotContain(route("c", "Н-IП"));
        assertThat(survey.steps()).allMatch(step -> step.obstacle().isEmpty());
    }

    @Test
    void anObstacleAtTheFarEndStopsEverythingBeforeItIsSent() {
        Survey survey = preview("b:signal:Н", "d:section:IП");
        occupy("d:section:IП");
        assertThat(begin(survey)).contains(Phrase.of("veto.occupied", "section", "IП"));
        assertThat(desk.after(30).sent()).isEmpty();
    }

    @Test
    void aStepThatFailsEndsItAndSaysHowFarItGot() {
        desk.field.signalling().inject(new EquipmentFault.JammedPoint((PointId) object("d:point:1")));
        Survey survey = preview("c:signal:Н", "d:section:2П");
        begin(survey);
        untilEnded();
        assertThat(progress().standing()).isEqualTo(Standing.STOPPED);
        assertThat(progress().done()).isEqualTo(survey.steps().size() - 1);
        assertThat(progress().cause()).contains(Phrase.of("failed.point", "point", "1"));
        assertThat(survey.routes().stream().map(desk::open)).containsExactly(true, true, false);
        assertThat(desk.after(120).sent()).hasSameSizeAs(survey.steps());
    }

    @Test
    void aRouteThatIsSetAlreadyIsPassedOver() {
        desk.carryOut(CommandType.SET_ROUTE, route("c", "Н-IП"));
        begin(preview("c:signal:Н", "d:section:IП"));
        untilEnded();
        assertThat(progress().standing()).isEqualTo(Standing.SET);
        assertThat(desk.sent()).doesNotHaveDuplicates();
    }

    @Test
    void routesThatDoNotJoinAreRefusedAndATargetBehindHasNoWay() {
        assertThat(begin(new Survey(List.of(route("c", "Н-IП"), route("d", "Н-IП")), List.of())))
                .contains(Phrase.of("through.no-way"));
        assertThat(desk.core()
                        .capability(ThroughRoutes.class)
                        .preview((SignalId) object("c:signal:Н"), object("b:section:IП"), DISPATCHER))
                .isEmpty();
    }

    @Test
    void automaticRoutingKeepsOffItsWayAndANewControllerDoesNotCarryItOn() {
        begin(preview("c:signal:Н", "d:section:IП"));
        assertThat(desk.core()
                        .capability(Commands.class)
                        .obstacle(new Order(CommandType.SET_ROUTE, route("d", "Н-2П")), Person.AUTOMATIC))
                .contains(Phrase.of("veto.through", "route", "Н-IП"));
        desk.give(new Input.TakeOver(2));
        assertThat(progress().standing()).isEqualTo(Standing.STOPPED);
        assertThat(desk.after(60).sent()).hasSize(1);
    }

    private Survey preview(String from, String to) {
        return desk.core()
                .capability(ThroughRoutes.class)
                .preview((SignalId) object(from), object(to), DISPATCHER)
                .orElseThrow();
    }

    private Optional<Phrase> begin(Survey survey) {
        return desk.give(new ThroughInput.Begin(UUID.randomUUID(), survey.routes(), DISPATCHER));
    }

    private void occupy(String section) {
        desk.field.signalling().inject(new EquipmentFault.FalseOccupancy((SectionId) object(section)));
        desk.after(2);
    }

    private void untilEnded() {
        for (int second = 0; second < 300 && progress().standing() == Standing.SETTING; second++) {
            desk.after(1);
        }
    }

    private ThroughRoute progress() {
        return desk.views(ThroughRoute.class).get(0);
    }
}

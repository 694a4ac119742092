package dc1520.server.control;

import static dc1520.railway.order.CommandType.CANCEL_ROUTE;
import static dc1520.railway.order.CommandType.LOCAL_CONTROL_GRANT;
import static dc1520.railway.order.CommandType.LOCAL_CONTROL_WITHDRAW;
import static dc1520.railway.order.CommandType.POINT_MINUS;
import static dc1520.railway.order.CommandType.SET_ROUTE;
import static dc1520.server.area.Console.DISPATCHER;
import static dc1520.server.area.Console.DUTY;
import static dc1520.server.control.Parties.ZONE;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.ZoneControl;
import dc1520.server.area.Console;
import dc1520.server.core.Person;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ZonesTest {
    private final Parties parties = new Parties();
    private final Console console = parties.console;

    @Test
    void localControlIsAskedConsentedAndGivenBack() {
        console.indicate(Console.mode(ControlMode.AUTONOMOUS));
        assertThat(parties.obstacle(DUTY, LOCAL_CONTROL_GRANT, "МУ1")).isEqualTo("veto.needs-consent");
        parties.accept(DISPATCHER, parties.ask(DUTY, Change.LOCAL_CONTROL, ZONE));
        parties.showZone(ZoneControl.LOCAL);
        assertThat(parties.obstacle(DUTY, POINT_MINUS, "3")).isEqualTo("veto.local-control");

        parties.accept(DISPATCHER, parties.ask(DUTY, Change.CENTRAL_CONTROL, ZONE));
        parties.showZone(ZoneControl.CENTRAL);
        assertThat(parties.sent()).containsExactly(LOCAL_CONTROL_GRANT, LOCAL_CONTROL_WITHDRAW);
        assertThat(parties.holdings()).extracting(Holding::kind).containsExactly(Holding.Kind.AUTONOMOUS);
    }

    @Test
    void consentWaitsForTheRouteThroughTheZone() {
        console.showRoute("Н-2П");
        UUID request = parties.ask(DUTY, Change.LOCAL_CONTROL, ZONE);
        parties.accept(DISPATCHER, request);
        assertThat(parties.lastRefusal()).isEqualTo("veto.section-locked");
        assertThat(parties.request(request).state()).isEqualTo(ControlRequest.State.OPEN);
        assertThat(parties.sent()).isEmpty();
    }

    @Test
    void aDelegatedZoneIsTheDutyOfficersAndTheRestTheDispatchers() {
        delegate();
        console.restored();
        assertThat(parties.sent()).isEmpty();
        assertThat(parties.obstacle(DUTY, POINT_MINUS, "3")).isEqualTo("none");
        assertThat(parties.obstacle(DUTY, POINT_MINUS, "1")).isEqualTo("veto.dispatcher-control");
        assertThat(parties.obstacle(DUTY, SET_ROUTE, "Н-2П")).isEqualTo("veto.dispatcher-control");
        assertThat(parties.obstacle(DISPATCHER, POINT_MINUS, "3")).isEqualTo("veto.delegated");
        assertThat(parties.obstacle(Person.AUTOMATIC, SET_ROUTE, "Н-2П")).isEqualTo("veto.delegated");
        assertThat(parties.obstacle(Person.AUTOMATIC, SET_ROUTE, "Н-IП")).isEqualTo("none");
    }

    @Test
    void theDutyOfficersRouteMovesNoPointOfTheDispatchersAndTakesItsSignalAlong() {
        delegate();
        assertThat(parties.obstacle(DUTY, SET_ROUTE, "М1-4П")).isEqualTo("veto.dispatchers-point");
        console.indicate(Console.point("1", Detection.MINUS));
        assertThat(parties.obstacle(DUTY, SET_ROUTE, "М1-4П")).isEqualTo("none");
        console.showRoute("М1-4П");
        assertThat(parties.obstacle(DUTY, CANCEL_ROUTE, "М1")).isEqualTo("none");
        assertThat(parties.obstacle(DISPATCHER, CANCEL_ROUTE, "М1")).isEqualTo("veto.delegated");
    }

    @Test
    void aZoneDoesNotChangeHandsWhileItIsInUse() {
        delegate();
        console.ask(DUTY, POINT_MINUS, "3");
        UUID back = parties.ask(DISPATCHER, Change.END_OF_DELEGATION, ZONE);
        parties.accept(DUTY, back);
        assertThat(parties.lastRefusal()).isEqualTo("control.zone-in-use");
        console.indicate(Console.point("3", Detection.MINUS));
        parties.accept(DUTY, back);
        assertThat(parties.holdings()).isEmpty();
    }

    @Test
    void delegationEndsWithDispatcherControl() {
        delegate();
        console.indicate(Console.mode(ControlMode.RESERVE)).indicate(Console.mode(ControlMode.DISPATCHER));
        assertThat(parties.obstacle(DISPATCHER, POINT_MINUS, "3")).isEqualTo("none");
    }

    private void delegate() {
        parties.accept(DUTY, parties.ask(DISPATCHER, Change.DELEGATION, ZONE));
    }
}

package dc1520.server.control;

import static dc1520.server.area.Console.B;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.indication.Aspect;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.order.internal.Effect;
import dc1520.railway.wire.Report;
import dc1520.server.area.Console;
import dc1520.server.core.Output;
import dc1520.server.core.Phrase;
import dc1520.server.indication.Received;
import dc1520.server.indication.Silence;
import dc1520.server.responsible.Use;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class PanelLogTest {
    private final Console console = Console.live();

    @Test
    void theJournalTellsARouteThatWasSetFromOneThatWasNot() {
        console.report(B, pulse(CommandType.SET_ROUTE, "Н-IП")).report(B, pulse(CommandType.SET_ROUTE, "Н-2П"));
        console.restored().showRoute("Н-2П").after(120).report(B, new Report.Heartbeat());
        assertThat(effects()).containsExactly("Н-2П TOOK_EFFECT", "Н-IП NO_EFFECT");
        assertThat(console.views(PanelLog.Entry.class))
                .extracting(entry -> entry.effect().orElseThrow())
                .containsExactly(Effect.NO_EFFECT, Effect.TOOK_EFFECT);
    }

    @Test
    void aBacklogIsJudgedByTheTimesOfTheField() {
        Report given = console.next(B, pulse(CommandType.CALL_ON, "Н"));
        Report shown =
                console.skip(2).next(B, new Report.Changes(List.of(Console.signal("Н", Aspect.CALL_ON)), List.of()));
        console.give(new Silence(B))
                .skip(3600)
                .give(new Received(given, true))
                .after(600)
                .give(new Received(shown, true));
        assertThat(effects()).containsExactly("Н TOOK_EFFECT");
        assertThat(console.outputs(Output.Show.class).stream()
                        .map(Output.Show::view)
                        .filter(Use.class::isInstance)
                        .map(use -> ((Use) use).cause()))
                .endsWith(Optional.of(Phrase.of("panel.effect", "effect", Effect.TOOK_EFFECT)));
    }

    @Test
    void lostReportsLeaveTheEffectUnknown() {
        console.report(B, pulse(CommandType.SET_ROUTE, "Н-IП")).next(B, new Report.Heartbeat());
        console.after(120).reportAtRest(B);
        assertThat(effects()).containsExactly("Н-IП UNKNOWN");
    }

    private static Report.PanelAction pulse(CommandType type, String object) {
        Order order = new Order(type, type.objectKind().at(B, object));
        return new Report.PanelAction(
                UUID.randomUUID(), "petrova", order, Stage.EXECUTIVE, Report.Outcome.PULSED, Optional.empty());
    }

    private List<String> effects() {
        return console.outputs(Output.Noted.class).stream()
                .map(noted -> noted.note().text())
                .filter(text -> text.code().equals("command.panel-effect"))
                .map(text -> text.values().get("object") + " " + text.values().get("effect"))
                .toList();
    }
}

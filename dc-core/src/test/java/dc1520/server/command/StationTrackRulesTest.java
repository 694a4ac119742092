package dc1520.server.command;

import static dc1520.railway.order.CommandType.POINT_MINUS;
import static dc1520.railway.order.CommandType.SET_ROUTE;
import static dc1520.server.area.Console.DISPATCHER;
import static dc1520.server.area.Console.point;
import static dc1520.server.area.Console.section;
import static dc1520.server.area.Console.signal;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.folder.LineFolder;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Report;
import dc1520.server.area.Console;
import dc1520.server.core.Phrase;
import dc1520.server.indication.LockedRoute;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Commands for tracks of several circuits, points in tracks and routes without sections. */
class StationTrackRulesTest {
    private static Console on(String line) {
        return Console.live(
                LineFolder.read(Path.of(System.getProperty("project.root"), "railway/src/test/resources/lines", line)));
    }

    private static Optional<Phrase> refusal(Console console, CommandType type, String object) {
        return console.command(console.ask(DISPATCHER, type, object)).cause();
    }

    @Test
    void receptionIsRefusedForTheFarCircuitOfItsTrack() {
        Console console = on("track-two-circuits");

        assertThat(refusal(console.indicate(section("IбП", Occupancy.OCCUPIED)), SET_ROUTE, "Н-IП"))
                .contains(Phrase.of("veto.occupied", "section", "IбП"));
        assertThat(refusal(console.indicate(section("IбП", Occupancy.CLEAR, Flag.PROTECTED)), SET_ROUTE, "Н-IП"))
                .contains(Phrase.of("veto.protected", "section", "IбП"));
    }

    @Test
    void routeInUseKeepsItsTrackAgainstTheOtherEnd() {
        Console console = on("track-two-circuits")
                .showRoute("Н-IП")
                .indicate(signal("Н", Aspect.RED), section("НП", Occupancy.OCCUPIED, Flag.TRAIN_ROUTE));

        assertThat(refusal(console, SET_ROUTE, "Ч-IП")).contains(Phrase.of("veto.hostile-route", "route", "Н-IП"));
    }

    @Test
    void trainOnATrackKeepsThePointInItFromMoving() {
        Console console = on("point-in-track").indicate(section("2П", Occupancy.OCCUPIED));
        Phrase occupied = Phrase.of("veto.occupied", "section", "2П");

        assertThat(refusal(console, POINT_MINUS, "3")).contains(occupied);
        assertThat(refusal(console.indicate(point("3", Detection.MINUS)), SET_ROUTE, "Н2-Ч"))
                .contains(occupied);
    }

    @Test
    void routeWithoutSectionsIsKnownFromItsSignalUntilItsTrainEnters() {
        Console console = on("divided-track");
        UUID id = console.ask(DISPATCHER, SET_ROUTE, "НМ-IБП");
        console.receipt(id, Stage.EXECUTIVE, Report.Outcome.PULSED).showRoute("НМ-IБП");
        assertThat(console.command(id).state()).isEqualTo(CommandState.EXECUTED);

        console.indicate(signal("НМ", Aspect.RED, Flag.TRAIN_ROUTE)).restored();
        assertThat(refusal(console, SET_ROUTE, "ЧМ-IАП")).contains(Phrase.of("veto.hostile-route", "route", "НМ-IБП"));

        console.indicate(signal("НМ", Aspect.RED), section("IБП", Occupancy.OCCUPIED));
        assertThat(console.views(LockedRoute.class)).isEmpty();
    }
}

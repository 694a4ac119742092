package dc1520.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dc1520.field.scenario.Scenario;
import dc1520.field.train.CabLight;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.Parity;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.route.Route;
import dc1520.railway.track.Heading;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Movements that need double track, worked on the demo line. */
class DemoLineTest {
    private static final Path DEMO = Path.of(System.getProperty("project.root"), "examples", "demo");
    private static final Railway RAILWAY = LineFolder.read(DEMO);
    private static final StationId KAMENKA = new StationId("kamenka");

    private final Trial trial = new Trial(Field.create(RAILWAY, Trial.START, FieldOptions.UNTROUBLED));

    private static Route route(Predicate<Route> which) {
        return RAILWAY.routes().at(KAMENKA).stream().filter(which).findFirst().orElseThrow();
    }

    private void order(CommandType type, ObjectId object) {
        assertThat(trial.field.signalling().order(new Order(type, object), Stage.EXECUTIVE))
                .isEmpty();
        trial.pass(10);
    }

    private void run(byte[] scenario) {
        trial.field.run(Scenario.read("scenario.yaml", scenario, RAILWAY));
    }

    @Test
    void onTheWrongTrackATrainStopsBeforeAnOccupiedBlock() {
        run("format: 1\ntitle: t\nsteps: [{do: add-train, train: 101, station: kamenka, track: I, to: polyany}]"
                .getBytes(StandardCharsets.UTF_8));
        Route wrong = route(route -> route.wrongTrack() && route.signal().name().equals("НI"));
        LineEndId end = wrong.lineEnd().orElseThrow();
        SectionId third = RAILWAY.line()
                .lineTrackOf(end)
                .orElseThrow()
                .blocksFor(Parity.ODD)
                .get(2);
        order(CommandType.DIRECTION_CHANGE, end);
        order(CommandType.SET_ROUTE, wrong.id());
        trial.field.signalling().occupy(third, true);

        trial.followToStop("101");

        Heading head = trial.train("101").head();
        assertThat(RAILWAY.line().graph().steps(head).get(0).next().section()).isEqualTo(third);
        assertThat(trial.train("101").cab()).isEqualTo(CabLight.RED_YELLOW);
        assertThat(trial.incidents()).isEmpty();
    }

    @Test
    void theShuntingExerciseCanBeSolved() throws IOException {
        run(Files.readAllBytes(DEMO.resolve("exercises/3-shunting.yaml")));
        trial.pass(10);
        order(
                CommandType.SET_ROUTE,
                route(route -> !route.forTrains()
                                && route.signal().name().equals("Н4")
                                && route.destination().name().equals("ЧП"))
                        .id());
        trial.pass(180);
        order(
                CommandType.SET_ROUTE,
                route(route -> route.signal().name().equals("М4")
                                && route.destination().name().equals("4П"))
                        .id());
        trial.pass(180);

        assertThat(trial.field.trains()).singleElement().satisfies(whole -> {
            assertThat(whole.length()).isCloseTo(300, within(0.2));
            assertThat(whole.shunting()).isFalse();
        });
        assertThat(trial.incidents()).isEmpty();
    }
}

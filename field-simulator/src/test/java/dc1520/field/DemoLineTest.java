package dc1520.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dc1520.field.scenario.Scenario;
import dc1520.field.train.CabLight;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.ObjectId;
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

    private final TestField testField = new TestField(Field.create(RAILWAY, TestField.START, FieldOptions.UNTROUBLED));

    private static Route route(Predicate<Route> which) {
        return RAILWAY.routes().at(KAMENKA).stream().filter(which).findFirst().orElseThrow();
    }

    private void order(CommandType type, ObjectId object) {
        assertThat(testField.field.signalling().order(new Order(type, object), Stage.EXECUTIVE))
                .isEmpty();
        testField.pass(10);
    }

    private void run(byte[] scenario) {
        testField.field.run(Scenario.read("scenario.yaml", scenario, RAILWAY));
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
                .blocksFor(Direction.ODD)
                .get(2);
        order(CommandType.DIRECTION_CHANGE, end);
        order(CommandType.SET_ROUTE, wrong.id());
        testField.field.signalling().occupy(third, true);

        testField.followToStop("101");

        Heading head = testField.train("101").head();
        assertThat(RAILWAY.line().graph().steps(head).get(0).next().section()).isEqualTo(third);
        assertThat(testField.train("101").cab()).isEqualTo(CabLight.RED_YELLOW);
        assertThat(testField.incidents()).isEmpty();
    }

    @Test
    void theShuntingExerciseCanBeSolved() throws IOException {
        run(Files.readAllBytes(DEMO.resolve("exercises/3-shunting.yaml")));
        testField.pass(10);
        order(
                CommandType.SET_ROUTE,
                route(route -> !route.forTrains()
                                && route.signal().name().equals("Н4")
                                && route.destination().name().equals("ЧП"))
                        .id());
        testField.pass(180);
        order(
                CommandType.SET_ROUTE,
                route(route -> route.signal().name().equals("М4")
                                && route.destination().name().equals("4П"))
                        .id());
        testField.pass(180);

        assertThat(testField.field.trains()).singleElement().satisfies(whole -> {
            assertThat(whole.length()).isCloseTo(300, within(0.2));
            assertThat(whole.shunting()).isFalse();
        });
        assertThat(testField.incidents()).isEmpty();
    }
}

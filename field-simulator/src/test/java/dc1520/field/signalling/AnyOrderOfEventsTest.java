package dc1520.field.signalling;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.Railway;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Signal;
import dc1520.railway.route.Route;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Properties that hold whatever is thrown at the signalling. */
class AnyOrderOfEventsTest {
    private static final int STEPS = Integer.getInteger("signalling.steps", 4_000);

    static Stream<Railway> layouts() {
        return Stream.of(Layouts.SINGLE_TRACK, Layouts.YARD);
    }

    @ParameterizedTest(name = "layout {index}")
    @MethodSource("layouts")
    void anOpenSignalAlwaysHasALockedClearRouteThatNoOtherIsHostileTo(Railway railway) {
        Signalling signalling = Signalling.create(railway, Bench.START);
        RandomInputs inputs = new RandomInputs(railway, 1);
        Set<Route> seen = new HashSet<>();
        for (int step = 0; step < STEPS; step++) {
            inputs.next(signalling).accept(signalling);
            List<Route> open = openRoutes(railway, signalling);
            seen.addAll(open);
            for (Route route : open) {
                assertThat(open).noneMatch(other -> railway.routes().hostile(route, other));
            }
        }
        assertThat(seen.size()).as("routes whose signal opened").isGreaterThan(8);
    }

    @ParameterizedTest(name = "layout {index}")
    @MethodSource("layouts")
    void restartsChangeNothingAndEveryChangeRaisesTheRevision(Railway railway) {
        Signalling steady = Signalling.create(railway, Bench.START);
        Bench restarted = new Bench(railway);
        RandomInputs inputs = new RandomInputs(railway, 2);
        StationId station = restarted.station();
        for (int step = 0; step < STEPS / 2; step++) {
            List<?> before = picture(steady, station);
            long revision = steady.revision(station);
            Consumer<Signalling> input = inputs.next(steady);
            input.accept(steady);
            input.accept((step % 20 == 0 ? restarted.restart() : restarted).signalling());

            List<?> after = picture(steady, station);
            assertThat(picture(restarted.signalling(), station))
                    .as("step %d", step)
                    .isEqualTo(after);
            assertThat(after.equals(before) || steady.revision(station) > revision)
                    .as("step %d", step)
                    .isTrue();
        }
    }

    private static List<?> picture(Signalling signalling, StationId station) {
        return Stream.concat(signalling.indications(station).stream(), signalling.measurements(station).stream())
                .toList();
    }

    /** Works out each open signal's route from the indications alone, and fails if it has none. */
    private static List<Route> openRoutes(Railway railway, Signalling signalling) {
        return railway.line().stations().stream()
                .flatMap(station -> station.signals().stream())
                .filter(signal -> signal.kind() != Signal.Kind.BLOCK
                        && signalling.aspect(signal.id()).open())
                .map(signal -> railway.routes().from(signal.id()).stream()
                        .filter(route -> route.forTrains()
                                == signalling.aspect(signal.id()).openForTrains())
                        .filter(route -> secured(route, signalling))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError(signal.id().key() + " is open at " + signalling.now())))
                .toList();
    }

    private static boolean secured(Route route, Signalling signalling) {
        Flag locked = route.forTrains() ? Flag.TRAIN_ROUTE : Flag.SHUNTING_ROUTE;
        Stream<SectionId> ahead = Stream.concat(route.sections().stream(), Stream.of(route.destination()));
        return route.sections().stream()
                        .allMatch(section -> signalling.indication(section).has(locked))
                && (!route.forTrains()
                        || ahead.allMatch(
                                section -> signalling.indication(section).state() == Occupancy.CLEAR))
                && route.lockedPoints().entrySet().stream()
                        .allMatch(need -> signalling.indication(need.getKey()).has(Flag.LOCKED)
                                && signalling.lie(need.getKey()).equals(Optional.of(need.getValue())));
    }
}

package dc1520.field.signalling;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.Direction;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.route.Route;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A whole day on a long double-track line, in the half-second steps that trains move by. */
class BusyDayTest {
    private static final int STATIONS = 30;
    private static final int STEPS_A_DAY = 86_400 * 2;
    private static final int STEPS_A_SECTION = 40;
    private static final int TRAINS_EACH_WAY = 50;
    private static final int STEPS_BETWEEN_TRAINS = 3_000;

    private final Railway railway = longLine();
    private final Signalling signalling = Signalling.create(railway, Bench.START);
    private final Map<Integer, List<Runnable>> script = new HashMap<>();
    private final List<Boolean> signalsFoundOpen = new ArrayList<>();

    @Test
    void everyTrainFindsItsSignalsOpenAndLeavesNothingLocked() {
        for (int train = 0; train < TRAINS_EACH_WAY; train++) {
            for (Direction direction : Direction.values()) {
                write(direction, 200 + train * STEPS_BETWEEN_TRAINS);
            }
        }
        for (int step = 0; step < STEPS_A_DAY; step++) {
            signalling.advanceTo(Bench.START.plusMillis(500L * step));
            script.getOrDefault(step, List.of()).forEach(Runnable::run);
        }

        assertThat(signalsFoundOpen).hasSize(2 * TRAINS_EACH_WAY * STATIONS * 2).containsOnly(true);
        assertThat(railway.line().stations().stream().flatMap(station -> signalling.indications(station.id()).stream()))
                .allMatch(shown -> shown.flags().isEmpty());
    }

    /** Writes one train's way from edge to edge into the script. */
    private void write(Direction direction, int firstStep) {
        int step = firstStep;
        for (int i = 0; i < STATIONS; i++) {
            StationId station = new StationId("s" + (direction == Direction.ODD ? i : STATIONS - 1 - i));
            for (String name : direction == Direction.ODD ? List.of("Н-IП", "НI-ЧД") : List.of("Ч-IIП", "ЧII-НД")) {
                Route route = railway.routes().route(new RouteId(station, name));
                at(step - 100, () -> signalling.order(new Order(CommandType.SET_ROUTE, route.id()), Stage.EXECUTIVE));
                at(
                        step - 1,
                        () -> signalsFoundOpen.add(
                                signalling.aspect(route.signal()).open()));
                List<SectionId> sections = new ArrayList<>(route.sections());
                sections.addAll(railway.line()
                        .lineTrackOf(route.destination())
                        .map(track -> track.blocksFor(direction))
                        .orElse(List.of(route.destination())));
                for (SectionId section : sections) {
                    at(step, () -> signalling.occupy(section, true));
                    step += STEPS_A_SECTION;
                    at(step + 10, () -> signalling.occupy(section, false));
                }
            }
        }
    }

    private void at(int step, Runnable action) {
        script.computeIfAbsent(step, key -> new ArrayList<>()).add(action);
    }

    private static Railway longLine() {
        StringBuilder stations = new StringBuilder();
        StringBuilder sections = new StringBuilder("  - {to: s0, tracks: 2}\n");
        for (int i = 0; i < STATIONS; i++) {
            stations.append("  - {id: s%d, km: %d, template: double-track}\n".formatted(i, 10 + 10 * i));
            sections.append("  - {from: s%d, tracks: 2%s}\n".formatted(i, i + 1 < STATIONS ? ", to: s" + (i + 1) : ""));
        }
        String text = "format: 1\nname: Long\ntimeZone: UTC\nstations:\n" + stations + "sections:\n" + sections;
        return LineFolder.read(Map.of("line.yaml", text));
    }
}

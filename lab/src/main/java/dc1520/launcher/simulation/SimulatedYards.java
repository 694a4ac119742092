package dc1520.launcher.simulation;

import dc1520.launcher.simulation.internal.FreightTrain;
import dc1520.railway.id.AreaId;
import dc1520.railway.line.Line;
import dc1520.server.core.Input;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BiConsumer;

/** Announces each unscheduled freight train when its time comes, through the input that a railway's system uses. */
final class SimulatedYards {

    private final Line line;
    private final SimulatedPlanning planning;
    private final BiConsumer<AreaId, Input> console;
    private final Queue<FreightTrain> coming =
            new PriorityQueue<>(Comparator.comparing(FreightTrain::announced).thenComparing(FreightTrain::number));

    SimulatedYards(Line line, SimulatedPlanning planning, BiConsumer<AreaId, Input> console) {
        this.line = line;
        this.planning = planning;
        this.console = console;
    }

    void expect(List<FreightTrain> trains) {
        coming.addAll(trains);
    }

    void announceDue(Instant now) {
        while (!coming.isEmpty() && !coming.element().announced().isAfter(now)) {
            FreightTrain train = coming.remove();
            AreaId area = line.station(train.from()).area();
            console.accept(area, planning.timed(area, train.announcement()));
        }
    }
}

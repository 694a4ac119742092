package dc1520.launcher.simulation;

import dc1520.launcher.simulation.internal.FreightTrain;
import dc1520.railway.id.AreaId;
import dc1520.railway.line.Line;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import dc1520.server.core.Role;
import dc1520.server.planchange.internal.PlanChange;
import dc1520.server.planchange.internal.PlanEdit;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BiConsumer;

/** Announces each unscheduled freight train when its time comes, through the input that a railway's system uses. */
final class SimulatedYards {

    private static final Person SENDER = new Person("@" + FreightTrain.SENDER, Role.DISPATCHER);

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
            PlanEdit edit = PlanEdit.of(PlanEdit.Action.ANNOUNCE)
                    .number(train.number())
                    .station(train.from())
                    .track(train.track())
                    .to(train.to())
                    .time(train.leaves())
                    .length(train.metres())
                    .load(train.load())
                    .build();
            console.accept(
                    area, planning.timed(area, new PlanChange(train.messageId(), SENDER, Optional.empty(), edit, "")));
        }
    }
}

package dc1520.launcher.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.Field;
import dc1520.field.FieldOptions;
import dc1520.field.train.Unfinished;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.AreaId;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.area.internal.AreaReader;
import dc1520.server.core.Person;
import dc1520.server.core.Role;
import dc1520.server.forecast.Forecaster;
import dc1520.server.planchange.internal.PlanChange;
import dc1520.server.planchange.internal.PlanEdit;
import dc1520.server.planchange.internal.PlanEdit.Action;
import dc1520.server.planchange.internal.PlanOptions;
import dc1520.server.planchange.internal.RevisedRun;
import dc1520.server.routing.RoutingView;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A dispatcher on a random network makes a random one of the changes on offer every few minutes. For a longer run, give a
 * range of seeds: {@code -Dnetworks=1-150}.
 */
class RandomPlanChangesTest {
    private static final LocalDate DAY = LocalDate.of(2026, 3, 2);
    private static final Person DISPATCHER = new Person("dispatcher", Role.DISPATCHER);
    private static final int CHANGES = 25;

    static LongStream seeds() {
        String[] range = System.getProperty("networks", "1-4").split("-");
        return LongStream.rangeClosed(Long.parseLong(range[0]), Long.parseLong(range[1]));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyPlanCanBeRunAndEveryTrainThatIsNotStabledArrives(long seed) {
        Railway railway = LineFolder.read(new RandomNetwork(seed).files(8));
        DayPlan plan = DayPlanner.plan(railway, DAY);
        Field field =
                Field.create(railway, plan.runs().get(0).first().time().minusSeconds(600), FieldOptions.UNTROUBLED);
        AlarmLog alarms = new AlarmLog(railway.line());
        Simulation simulation = new Simulation(railway, field, alarms);
        simulation.load(plan);
        AreaId area = railway.line().areas().get(0).id();
        AreaReader reader = simulation.core(area).reader();
        Forecaster forecaster = new Forecaster(railway);
        Random random = new Random(seed);

        for (int turn = 0; turn < CHANGES; turn++) {
            simulation.runUntil(field.now().plusSeconds(240));
            List<RunId> runs = Stream.concat(
                            reader.plannedRuns().stream().map(PlannedRun::id),
                            reader.revisedRuns().stream().map(RevisedRun::run))
                    .toList();
            RunId run = any(runs, random);
            UUID id = new UUID(seed, turn);
            edit(reader.planOptions(run).orElseThrow(), random)
                    .map(edit -> new PlanChange(id, DISPATCHER, Optional.of(run), edit, "Test"))
                    .ifPresent(change -> reader.draft(change).draft().ifPresent(draft -> {
                        simulation.feed(
                                area,
                                change.along(forecaster
                                        .tryOut(area, simulation.sights(), draft)
                                        .path()));
                        assertThat(reader.changedBy(id))
                                .as("%s", change)
                                .isNotEmpty()
                                .allSatisfy(changed -> assertWhole(changed.plan(), railway));
                    }));
        }
        Instant end = field.now().plus(Duration.ofHours(8));
        while (!unfinished(field, reader).isEmpty() && field.now().isBefore(end)) {
            simulation.runUntil(field.now().plusSeconds(600));
        }

        assertThat(unfinished(field, reader))
                .as(() -> "seed " + seed + " after "
                        + reader.revisedRuns().stream()
                                .flatMap(run -> run.changes().stream())
                                .map(change -> change.at() + " " + change.text())
                                .distinct()
                                .sorted()
                                .collect(Collectors.joining("\n"))
                        + "\n"
                        + reader.views(RoutingView.class).stream()
                                .filter(view -> !view.waits().isEmpty())
                                .toList() + "\n" + reader.trains())
                .isEmpty();
        assertThat(alarms.raised()).as("the alarms of seed %d", seed).isEmpty();
    }

    private static Optional<PlanEdit> edit(PlanOptions offered, Random random) {
        List<PlanOptions.ActionOption> possible = offered.options().stream()
                .filter(option -> option.refusal().isEmpty())
                .toList();
        return Optional.of(possible)
                .filter(all -> !all.isEmpty())
                .map(all -> any(all, random))
                .map(option -> {
                    boolean steered = !option.vias().isEmpty();
                    boolean ownEnd = steered || option.action() == Action.TURN_BACK;
                    return PlanEdit.of(option.action())
                            .station(option.stations().isEmpty() ? null : any(option.stations(), random))
                            .via(steered ? any(option.vias(), random) : null)
                            .to(ownEnd || option.destinations().isEmpty() ? null : any(option.destinations(), random))
                            .minutes(1 + random.nextInt(10))
                            .build();
                });
    }

    private static void assertWhole(PlannedRun run, Railway railway) {
        assertThat(run.fits(railway.line())).as("%s fits", run).isTrue();
        assertThat(run.last().departure()).isEmpty();
        assertThat(run.first().arrival()).isEmpty();
        assertThat(run.calls().stream()
                        .flatMap(call -> Stream.of(
                                        call.arrival().stream(),
                                        call.departure().stream(),
                                        call.halts().stream()
                                                .flatMap(halt -> Stream.of(halt.arrival(), halt.departure())))
                                .flatMap(times -> times)))
                .as("the times of %s", run)
                .isSorted();
    }

    private static List<Unfinished> unfinished(Field field, AreaReader reader) {
        Set<RunId> stabled = reader.revisedRuns().stream()
                .filter(RevisedRun::stabled)
                .map(RevisedRun::run)
                .collect(Collectors.toSet());
        return field.unfinished().stream()
                .filter(train -> !stabled.contains(train.run()))
                .toList();
    }

    private static <T> T any(List<T> all, Random random) {
        return all.get(random.nextInt(all.size()));
    }
}

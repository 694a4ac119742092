package dc1520.launcher.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.FieldOptions;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.line.Line;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.plan.Load;
import dc1520.railway.plan.PlannedRun;
import dc1520.server.routing.Policy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Long, heavy and marked trains on random networks. For a longer run, give a range of seeds: {@code -Dnetworks=1-200}. */
class RandomConsistsTest {

    private static final int TRAINS = 12;
    private static final double LONG_TRAIN = 1000;

    static LongStream seeds() {
        // In 82, 99 and 172 other trains want the way of one that is running through. In 184 a long train claims a
        // track
        // that it cannot use yet, and in 195 a loop bars one of its two tracks.
        return Stream.of(System.getProperty("networks", "1-2,82,99,172,184,195").split(","))
                .map(range -> range.split("-"))
                .flatMapToLong(
                        ends -> LongStream.rangeClosed(Long.parseLong(ends[0]), Long.parseLong(ends[ends.length - 1])));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyTrainArrivesAndNoneStandsWhereItMayNot(long seed) {
        Random random = new Random(new SplittableRandom(-seed).nextLong());
        Map<String, String> files = new HashMap<>(new RandomNetwork(seed).files(TRAINS));
        files.put(
                "line.yaml",
                files.get("line.yaml")
                        .lines()
                        .map(entry -> limited(entry, random))
                        .collect(Collectors.joining("\n")));
        Railway railway = LineFolder.read(files);
        List<PlannedRun> runs = DayPlanner.plan(railway, ConsistWatch.DAY).runs().stream()
                .map(run -> loaded(run, railway.line(), random))
                .toList();
        Policy policy = Policy.values()[(int) (seed % Policy.values().length)];

        ConsistWatch day = new ConsistWatch(railway, runs, new FieldOptions(seed, false, true), policy).toTheEnd();

        assertThat(day.findings())
                .as("Seed %d under %s. %s on%n%s%nwith %s", seed, policy, day, files.get("line.yaml"), described(runs))
                .isEmpty();
    }

    private static String limited(String entry, Random random) {
        String more = "";
        if (entry.contains("template:") && !entry.contains("template: post")) {
            more += entry.contains("terminus") || random.nextInt(3) == 0 ? ", trackLength: 1050" : "";
            more += random.nextInt(4) == 0 ? ", heavyMustPass: [odd]" : "";
            more += random.nextInt(3) == 0 ? ", explosives: {noWaiting: [I]}" : "";
        } else if (entry.contains("tracks: 2") && entry.contains("fromSide") && random.nextBoolean()) {
            more = ", outOfGaugeMeets: false";
        }
        return more.isEmpty() ? entry : entry.substring(0, entry.length() - 1) + more + "}";
    }

    private static PlannedRun loaded(PlannedRun run, Line line, Random random) {
        if (random.nextInt(3) == 0) {
            return run;
        }
        boolean fitsItsEnds = Stream.of(run.first(), run.last())
                .allMatch(call -> line.station(call.station())
                                .track(call.track())
                                .orElseThrow()
                                .length()
                        > LONG_TRAIN);
        List<Load.Mark> marks = Stream.of(Load.Mark.values())
                .filter(any -> random.nextInt(4) == 0)
                .toList();
        return ConsistWatch.nonStop(run).carrying(fitsItsEnds ? LONG_TRAIN : run.length(), new Load(0, marks));
    }

    private static List<String> described(List<PlannedRun> runs) {
        return runs.stream()
                .map(run -> "%s %.0f m %s %s"
                        .formatted(
                                run.number(),
                                run.length(),
                                run.load().map(Load::marks).orElse(List.of()),
                                run.calls().stream()
                                        .map(call -> call.station().name())
                                        .collect(Collectors.joining("-"))))
                .toList();
    }
}

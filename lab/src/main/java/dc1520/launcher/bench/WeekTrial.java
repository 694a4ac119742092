package dc1520.launcher.bench;

import dc1520.field.Field;
import dc1520.field.FieldOptions;
import dc1520.launcher.simulation.Simulation;
import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.line.Area;
import dc1520.railway.plan.DayPlanner;
import dc1520.server.area.AreaCore;
import dc1520.server.core.Input;
import dc1520.server.core.Output;
import dc1520.server.journal.InputLines;
import dc1520.server.runtime.Screens;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import tools.jackson.databind.json.JsonMapper;

/**
 * Measures the memory of a line's areas over simulated days with faults and delays. The days are simulated into a file
 * first, so that the heap then holds only the cores and their screens' streams, and nothing of the simulator.
 */
public final class WeekTrial {
    /** A screen gets what has changed in this much railway time as one message. */
    private static final Duration BETWEEN_MESSAGES = Duration.ofSeconds(10);

    /** @param heapKb what a full collection leaves at the day's end */
    public record Day(LocalDate day, long inputs, long views, long heapKb) {}

    public record Figures(String line, List<Day> days) {}

    private final Railway railway;
    private final JsonMapper mapper;
    private final Map<AreaId, AreaCore> cores = new LinkedHashMap<>();
    private final Map<AreaId, Screens> screens = new HashMap<>();
    private final Map<AreaId, List<Output>> unpublished = new HashMap<>();
    private Instant now = Instant.EPOCH;

    private WeekTrial(Railway railway) {
        this.railway = railway;
        mapper = new InputLines(railway).mapper();
    }

    /** Writes the first area's stream too, a message on each line, for a browser to be fed with. */
    public static Figures on(Railway railway, LocalDate first, int days, Writer stream, Consumer<String> progress)
            throws IOException {
        Path inputs = Files.createTempFile("dc-bench-week", ".txt");
        inputs.toFile().deleteOnExit();
        try {
            WeekTrial trial = new WeekTrial(railway);
            trial.simulate(first, days, inputs, progress);
            return new Figures(railway.line().name(), trial.replay(first, days, inputs, stream));
        } finally {
            Files.delete(inputs);
        }
    }

    /** Writes each input as its area, its time and its JSON, and an empty line at each midnight. */
    private void simulate(LocalDate first, int days, Path inputs, Consumer<String> progress) throws IOException {
        try (Writer out = Files.newBufferedWriter(inputs)) {
            StringBuilder lines = new StringBuilder();
            Field field = Field.create(railway, midnight(first), new FieldOptions(1, true, true));
            Simulation simulation = new Simulation(
                    railway,
                    field,
                    (area, at, input, outputs) -> lines.append(
                            area.name() + '\t' + at.toEpochMilli() + '\t' + mapper.writeValueAsString(input) + '\n'));
            simulation.load(DayPlanner.plan(railway, first));
            for (LocalDate day : first.datesUntil(first.plusDays(days)).toList()) {
                progress.accept("Simulating " + day + "...");
                simulation.load(DayPlanner.plan(railway, day.plusDays(1)));
                simulation.runUntil(midnight(day.plusDays(1)));
                out.append(lines).append('\n');
                lines.setLength(0);
            }
        }
    }

    private List<Day> replay(LocalDate first, int days, Path inputs, Writer stream) throws IOException {
        now = midnight(first);
        for (Area area : railway.line().areas()) {
            AreaCore core = new AreaCore(railway, area.id());
            cores.put(area.id(), core);
            screens.put(area.id(), new Screens(() -> now, core.views()));
            unpublished.put(area.id(), new ArrayList<>());
        }
        List<Day> figures = new ArrayList<>();
        try (BufferedReader in = Files.newBufferedReader(inputs);
                Screens.Screen screen = Objects.requireNonNull(
                                screens.get(railway.line().areas().get(0).id()))
                        .join(() -> {})) {
            Instant due = now;
            for (LocalDate day : first.datesUntil(first.plusDays(days)).toList()) {
                long count = 0;
                for (String line = in.readLine(); line != null && !line.isEmpty(); line = in.readLine(), count++) {
                    take(line);
                    if (!now.isBefore(due)) {
                        due = now.plus(BETWEEN_MESSAGES);
                        publish(screen, stream);
                    }
                }
                publish(screen, stream);
                long views = cores.values().stream()
                        .mapToLong(core -> core.views().size())
                        .sum();
                figures.add(new Day(day, count, views, liveHeap() >> 10));
            }
        }
        return figures;
    }

    private void take(String line) {
        String[] fields = line.split("\t", 3);
        AreaId area = new AreaId(fields[0]);
        now = Instant.ofEpochMilli(Long.parseLong(fields[1]));
        Objects.requireNonNull(unpublished.get(area))
                .addAll(Objects.requireNonNull(cores.get(area)).accept(now, mapper.readValue(fields[2], Input.class)));
    }

    private void publish(Screens.Screen screen, Writer stream) throws IOException {
        screens.forEach((area, each) -> each.publish(Objects.requireNonNull(unpublished.put(area, new ArrayList<>()))));
        for (Optional<String> message = screen.pull(); message.isPresent(); message = screen.pull()) {
            stream.append(message.get()).append('\n');
        }
    }

    private Instant midnight(LocalDate day) {
        return day.atStartOfDay(railway.line().timeZone()).toInstant();
    }

    /** A full collection may leave some garbage in place, and the next few clear it. */
    private static long liveHeap() {
        var memory = ManagementFactory.getMemoryMXBean();
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 4; i++) {
            memory.gc();
            least = Math.min(least, memory.getHeapMemoryUsage().getUsed());
        }
        return least;
    }
}

package dc1520.launcher.chaos;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.problem.CannotRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Carries out one run: starts the system, injects faults round by round, and compares the journal with the field's
 * record.
 */
public final class Chaos {
    /** The faults with which every run opens. */
    public static final int QUICK_FAULTS = 6;

    /** So that the first round, like the others, meets commands under way. */
    private static final Duration WARM_UP = Duration.ofSeconds(3);

    private final Path line;
    private final Railway railway;
    private final Optional<Path> keep;
    private final Consumer<String> progress;

    /** @param keep a new folder to work in and leave behind, instead of a temporary one */
    public Chaos(Path line, Optional<Path> keep, Consumer<String> progress) throws IOException {
        this.line = line;
        this.keep = keep;
        this.progress = progress;
        railway = LineFolder.read(line);
        if (railway.line().equippedStations().isEmpty()) {
            throw new CannotRun(
                    "no station of " + line + " is equipped, so there are no indications or commands to audit.");
        }
        if (keep.filter(Files::exists).isPresent()) {
            try (Stream<Path> files = Files.list(keep.get())) {
                if (files.findAny().isPresent()) {
                    throw new CannotRun(keep.get() + " is not empty; name a new folder.");
                }
            }
        }
    }

    /** The kinds of fault, as the figures name them. */
    public static List<String> kinds() {
        return Stream.of(Fault.Kind.values()).map(ChaosFigures::key).toList();
    }

    /**
     * @param longest no round of faults begins later than this after the first
     * @throws CannotRun if the system does not start, or its journal cannot be read at the end
     */
    public ChaosFigures run(int faults, Duration longest, long seed) throws IOException {
        return run(faults, longest, seed, kinds());
    }

    /**
     * The same with only those rounds that have one of these {@link #kinds}.
     *
     * @throws IllegalArgumentException if none of them is a kind
     */
    public ChaosFigures run(int faults, Duration longest, long seed, List<String> only) throws IOException {
        Set<Fault.Kind> wanted = Stream.of(Fault.Kind.values())
                .filter(kind -> only.contains(ChaosFigures.key(kind)))
                .collect(Collectors.toSet());
        if (wanted.isEmpty()) {
            throw new IllegalArgumentException("No kind of fault is among " + only);
        }
        List<FaultPlan.Round> plan = FaultPlan.draw(faults, seed, wanted);
        Path folder = keep.isPresent() ? Files.createDirectories(keep.get()) : Files.createTempDirectory("dc-chaos");
        progress.accept("Starting PostgreSQL, Kafka, the field, a gateway and two servers in " + folder + "...");
        try (ProcessReaper reaper = new ProcessReaper(keep.isPresent() ? Optional.empty() : Optional.of(folder));
                Deployment system = new Deployment(line, railway, folder.toAbsolutePath(), reaper)) {
            system.start();
            HealthMonitor monitor = new HealthMonitor(railway.line(), system);
            monitor.awaitHealthy();
            Findings findings = new Findings();
            ApiClient client = new ApiClient(system);
            CommandTopic topic = new CommandTopic(system);
            ScriptedPeople people = new ScriptedPeople(railway, client, seed);
            RoundPlayer player = new RoundPlayer(
                    system, monitor, people, new FaultInjector(system, people, topic), findings, progress);
            Instant from = system.now();
            try (people) {
                people.start();
                Wait.pass(WARM_UP);
                player.play(plan, from.plus(longest));
            }
            TimeSpan span = new TimeSpan(from, system.now());
            progress.accept("Checking the journal against the field's record...");
            Evidence evidence =
                    new EvidenceCollector(railway, system, client, topic, findings).gather(span, player.played());
            Files.write(
                    folder.resolve("people.log"),
                    evidence.exchanges().stream().map(ApiExchange::toString).toList());
            return new ChaosFigures(seed, evidence, player.failovers(), ChaosAudit.of(evidence, findings), findings);
        }
    }
}

package dc1520.launcher.chaos;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.problem.CannotRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One run: start everything, break it round by round, and compare the journal with the field's record. */
public final class Chaos {
    /** The faults with which every run opens. */
    public static final int QUICK_FAULTS = 6;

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
        if (keep.filter(Files::exists).isPresent()) {
            try (Stream<Path> files = Files.list(keep.get())) {
                if (files.findAny().isPresent()) {
                    throw new CannotRun(keep.get() + " is not empty; name a new folder.");
                }
            }
        }
    }

    /**
     * @param longest no round of faults begins later than this after the first
     * @throws CannotRun if the system does not start, or its journal cannot be read at the end
     */
    public ChaosFigures run(int faults, Duration longest, long seed) throws IOException {
        Path folder = keep.isPresent() ? Files.createDirectories(keep.get()) : Files.createTempDirectory("dc-chaos");
        progress.accept("Starting PostgreSQL, Kafka, the field, a gateway and two servers in " + folder + "...");
        try (Reaper reaper = new Reaper(keep.isPresent() ? Optional.empty() : Optional.of(folder));
                Deployment system = new Deployment(line, railway, folder.toAbsolutePath(), reaper)) {
            system.start();
            Lookout lookout = new Lookout(railway.line(), system);
            lookout.awaitHealthy();
            Findings findings = new Findings();
            Saboteur saboteur = new Saboteur(system, lookout, findings, progress);
            ScriptedDispatcher dispatcher = new ScriptedDispatcher(railway, system, seed);
            Instant from = system.now();
            try (dispatcher) {
                saboteur.play(FaultPlan.draw(faults, seed), from.plus(longest));
            }
            Span span = new Span(from, system.now());
            progress.accept("Checking the journal against the field's record...");
            Evidence evidence =
                    new Inquest(railway, system, findings).gather(span, saboteur.injected(), dispatcher.given());
            return new ChaosFigures(seed, evidence, saboteur.failovers(), Audit.of(evidence, findings), findings);
        }
    }
}

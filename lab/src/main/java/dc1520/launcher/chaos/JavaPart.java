package dc1520.launcher.chaos;

import dc1520.railway.problem.CannotRun;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A program that runs in a JVM of its own, with this one's Java and class path. Its log opens with its arguments. */
final class JavaPart implements SystemPart {
    /** Starting JVMs is most of a run's work, so they are tuned to start and not to run. */
    private static final List<String> JVM = List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote",
            "-Xms96m",
            "-Xmx1g",
            "-Dfile.encoding=UTF-8");

    private static final int ATTEMPTS = 3;
    private static final int LINES_QUOTED = 5;

    /** @param ready what it prints once it has started */
    record Program(String main, List<String> arguments, Map<String, String> environment, String ready) {}

    private final String name;
    private final Path folder;
    private final Path log;
    private final ProcessReaper reaper;
    private final Program program;
    private volatile List<ProcessHandle> process = List.of();

    JavaPart(String name, Path folder, ProcessReaper reaper, Program program) {
        this.name = name;
        this.folder = folder;
        this.reaper = reaper;
        this.program = program;
        log = folder.resolve(name + ".log");
    }

    @Override
    public String name() {
        return name;
    }

    /** It is tried again if it exits, as a service manager would: on a busy machine it may give up on its broker. */
    @Override
    public void start() {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            int before = logged().length();
            process = reaper.adopt(ProcessReaper.Ending.KILL, this::launch);
            Wait.until(Wait.PATIENCE, () -> !running() || logged().indexOf(program.ready(), before) >= 0);
            if (logged().indexOf(program.ready(), before) >= 0) {
                return;
            }
            kill();
        }
        throw new CannotRun(name + " did not start. Its log ends:\n" + lastWords());
    }

    private List<ProcessHandle> launch() throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(JVM);
        // A killed JVM leaves its temporary files behind.
        command.add("-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), program.main()));
        command.addAll(program.arguments());
        List<String> shown = new ArrayList<>();
        new TreeMap<>(program.environment()).forEach((variable, value) -> shown.add(variable + "=" + value));
        shown.addAll(program.arguments());
        Files.writeString(
                log, "$ " + String.join(" ", shown) + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        // The caller's own settings may name a real database.
        builder.environment().keySet().removeIf(each -> each.matches("(DC_DATABASE|SERVER_|SPRING_).*"));
        builder.environment().putAll(program.environment());
        return List.of(builder.start().toHandle());
    }

    @Override
    public boolean running() {
        return process.stream().anyMatch(ProcessHandle::isAlive);
    }

    @Override
    public List<ProcessHandle> freeze() {
        SystemPart.signal("STOP", process);
        return process;
    }

    @Override
    public void kill() {
        process.forEach(ProcessHandle::destroyForcibly);
        process.forEach(each -> each.onExit().join());
    }

    private String lastWords() {
        List<String> lines =
                logged().lines().filter(line -> !line.startsWith("\t")).toList();
        return String.join("\n", lines.subList(Math.max(0, lines.size() - LINES_QUOTED), lines.size()));
    }

    private String logged() {
        try {
            return Files.exists(log) ? new String(Files.readAllBytes(log), StandardCharsets.UTF_8) : "";
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

package dc1520.launcher.bench.load;

import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Starts a {@link Subject} in a JVM of its own, and sends it requests. */
final class SubjectProcess implements AutoCloseable {
    private static final String HEAP_LIMIT = "-Xmx960m";

    /** More options for the measured JVM, such as those of a profiler. */
    private static final String OPTIONS = "DC_BENCH_JAVA_OPTS";

    /** The start script passes on those that it gives {@code dc server}. */
    private static final String SERVER_OPTIONS = "dc.serverOptions";

    private final Process process;
    private final PrintWriter requests;
    private final BufferedReader answers;
    final int port;

    /** Returns when it serves. */
    SubjectProcess(Subject.SetUp setUp) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                HEAP_LIMIT,
                "-XX:+ExitOnOutOfMemoryError",
                "-Dfile.encoding=UTF-8"));
        Stream.of((System.getProperty(SERVER_OPTIONS, "") + " " + Objects.toString(System.getenv(OPTIONS), ""))
                        .split("\\s+"))
                .filter(option -> !option.isEmpty())
                .forEach(command::add);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Subject.class.getName()));
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        requests = new PrintWriter(process.outputWriter(StandardCharsets.UTF_8), true);
        answers = process.inputReader(StandardCharsets.UTF_8);
        try {
            send(setUp);
            port = answer(Integer.class);
        } catch (IOException | RuntimeException failure) {
            close();
            throw failure;
        }
    }

    /** Takes what the clock shows at a {@link System#nanoTime} of this process. */
    void setClock(Instant shows, long nanos, double speed) {
        Instant since = Instant.now().plusNanos(nanos - System.nanoTime());
        send(new Subject.Request(Optional.of(new Subject.Clock(shows, since, speed))));
    }

    /** All its threads together, those of the collector and the compiler too. */
    Duration cpuTime() {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
    }

    HeapUsage.Heap heap() throws IOException {
        send(new Subject.Request(Optional.empty()));
        return answer(HeapUsage.Heap.class);
    }

    @Override
    public void close() {
        requests.close();
        if (!BoundedWait.until(Duration.ofSeconds(10), () -> !process.isAlive())) {
            process.destroyForcibly();
        }
    }

    private void send(Object request) {
        requests.println(Json.MAPPER.writeValueAsString(request));
    }

    private <T> T answer(Class<T> type) throws IOException {
        for (String line = answers.readLine(); line != null; line = answers.readLine()) {
            if (line.startsWith(Subject.ANSWER)) {
                return Json.MAPPER.readValue(line.substring(Subject.ANSWER.length()), type);
            }
            System.err.println(line);
        }
        throw new CannotRun("the measured process has ended; its reason is above");
    }
}

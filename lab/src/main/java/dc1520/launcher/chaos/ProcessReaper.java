package dc1520.launcher.chaos;

import dc1520.railway.problem.CannotRun;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Ends every process of a run when the run ends, even when the run itself is killed. A small shell is told each time
 * which processes there are, and ends them when its input closes.
 */
final class ProcessReaper implements AutoCloseable {
    /** PostgreSQL is asked to quit, so that it frees its shared memory. A frozen process must go on to hear that. */
    private static final String SCRIPT = """
            trap '' INT TERM HUP
            while IFS=: read -r k q; do killed=$k; quit=$q; done
            kill -KILL $killed; kill -QUIT $quit; kill -CONT $quit
            for try in 1 2 3 4 5 6 7 8 9 10; do
              left=; for pid in $killed $quit; do kill -0 $pid && left=yes; done
              [ -z "$left" ] && break
              sleep 0.5
            done
            [ -z "$1" ] || rm -rf -- "$1"
            """;

    enum Ending {
        KILL,
        QUIT
    }

    interface Launch {
        List<ProcessHandle> processes() throws IOException;
    }

    private final Process shell;
    private final Writer toShell;
    private final Map<ProcessHandle, Ending> watched = new LinkedHashMap<>();
    private final Thread hook = new Thread(this::reap, "chaos-reaper");
    private boolean closed;

    /** @param scratch a folder to delete once the processes have gone */
    ProcessReaper(Optional<Path> scratch) throws IOException {
        shell = new ProcessBuilder(
                        "sh",
                        "-c",
                        SCRIPT,
                        "dc-chaos-reaper",
                        scratch.map(Path::toString).orElse(""))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        toShell = shell.outputWriter(StandardCharsets.UTF_8);
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Starts or finds processes and takes charge of them, in one step that the end of the run cannot divide. */
    synchronized List<ProcessHandle> adopt(Ending ending, Launch launch) {
        if (closed) {
            throw new CannotRun("the run was stopped.");
        }
        try {
            List<ProcessHandle> processes = launch.processes();
            for (ProcessHandle process : processes) {
                if (watched.putIfAbsent(process, ending) == null) {
                    process.onExit().thenRunAsync(() -> forget(process));
                }
            }
            tell();
            return processes;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Drops a process that has ended, since its id may be given to another program. */
    private synchronized void forget(ProcessHandle gone) {
        watched.remove(gone);
        if (!closed) {
            adopt(Ending.KILL, List::of);
        }
    }

    private void tell() throws IOException {
        toShell.write(ids(Ending.KILL) + ":" + ids(Ending.QUIT) + "\n");
        toShell.flush();
    }

    private String ids(Ending ending) {
        return watched.keySet().stream()
                .filter(process -> watched.get(process) == ending && process.isAlive())
                .map(process -> Long.toString(process.pid()))
                .collect(Collectors.joining(" "));
    }

    private synchronized void reap() {
        if (!closed) {
            closed = true;
            try (toShell) {
                tell();
            } catch (IOException shellGone) {
                watched.keySet().forEach(ProcessHandle::destroyForcibly);
            }
        }
        shell.onExit().join();
    }

    @Override
    public void close() {
        reap();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            return;
        }
    }
}

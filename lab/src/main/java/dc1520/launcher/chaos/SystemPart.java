package dc1520.launcher.chaos;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** A program of the system that can be started, frozen and killed. It runs as one process or as several. */
interface SystemPart {
    String name();

    /** Returns when it is ready for work. */
    void start();

    boolean running();

    /** Stops it dead with SIGSTOP, and gives the processes that were stopped. */
    List<ProcessHandle> freeze();

    void kill();

    static void signal(String signal, List<ProcessHandle> processes) {
        List<String> command = new ArrayList<>(List.of("sh", "-c", "kill -" + signal + " \"$@\"", "sh"));
        processes.stream().filter(ProcessHandle::isAlive).forEach(each -> command.add(Long.toString(each.pid())));
        try {
            new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .onExit()
                    .join();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

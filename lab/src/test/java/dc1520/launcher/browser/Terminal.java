package dc1520.launcher.browser;

import dc1520.launcher.cli.Dc;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Runs {@code dc} commands for the specs, as a user would type them. */
final class Terminal {
    /** A command says this once it is serving. */
    private static final String SERVING = "Ctrl-C";

    /** @param exit null while the command goes on serving */
    record Result(Integer exit, String out, String err) {}

    private final Deque<Thread> started = new ArrayDeque<>();

    /** Returns when the command has ended or is serving. */
    Result run(List<String> words) {
        CompletableFuture<Integer> exit = new CompletableFuture<>();
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter() {
            @Override
            public void flush() {
                if (toString().contains(SERVING)) {
                    exit.complete(null);
                }
            }
        };
        exit.completeAsync(
                () -> Dc.run(new PrintWriter(out, true), new PrintWriter(err, true), words.toArray(String[]::new)),
                command -> {
                    started.push(new Thread(command, "dc " + words.get(0)));
                    started.element().start();
                });
        return new Result(exit.join(), out.toString(), err.toString());
    }

    /** Stops every command that is serving, the latest first, and tells how many there were. */
    int interrupt() {
        started.removeIf(command -> !command.isAlive());
        for (Thread command : started) {
            command.interrupt();
            try {
                command.join();
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
            }
        }
        return started.size();
    }
}

package dc1520.launcher.chaos;

import dc1520.launcher.embedded.EmbeddedKafka;
import dc1520.railway.problem.CannotRun;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** The embedded broker as a process that can be killed. */
final class BrokerMain {
    static final String READY = "The broker is running.";

    private BrokerMain() {}

    /** Takes its folder, its port, and then pairs of a further port and that of the relay before it. */
    public static void main(String[] arguments) throws InterruptedException {
        Map<Integer, Integer> relayed = new TreeMap<>();
        for (int i = 2; i + 1 < arguments.length; i += 2) {
            relayed.put(Integer.valueOf(arguments[i]), Integer.valueOf(arguments[i + 1]));
        }
        try {
            EmbeddedKafka.startOpen(Path.of(arguments[0]), Integer.parseInt(arguments[1]), relayed);
        } catch (CannotRun failure) {
            System.err.println(failure.getMessage());
            System.exit(1);
        }
        System.out.println(READY);
        Thread.currentThread().join();
    }
}

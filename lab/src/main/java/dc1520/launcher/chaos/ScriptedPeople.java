package dc1520.launcher.chaos;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.problem.CannotRun;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Runs the scripted people, who act through both servers whatever is broken. */
final class ScriptedPeople implements AutoCloseable {
    private static final Duration TO_ACT = Duration.ofSeconds(2);

    /** The scripts begin at different times within this. */
    private static final int SPREAD_MILLIS = 8000;

    final List<StationTargets> targets;

    private final Railway railway;
    private final ApiClient client;
    private final Random random;
    private final ExecutorService people = Executors.newCachedThreadPool(work -> new Thread(work, "person"));

    ScriptedPeople(Railway railway, ApiClient client, long seed) {
        this.railway = railway;
        this.client = client;
        random = new Random(seed);
        targets = StationTargets.of(railway);
    }

    void start() {
        ScriptedDispatcher dispatcher = new ScriptedDispatcher(railway, client, ownRandom());
        repeat(Duration.ZERO, dispatcher::cycle);
        for (StationTargets at : targets) {
            at.locked().ifPresent(point -> repeat(delay(), new LockScript(client, point, ownRandom())::cycle));
            at.held().ifPresent(point -> repeat(delay(), new TwoPersonScript(client, point, ownRandom())::cycle));
        }
    }

    /** Puts a signal to stop and a lock on a point at every station, without waiting for the answers. */
    void restrictEverywhere() {
        for (StationTargets at : targets) {
            stop(at);
            at.locked().ifPresent(point -> inBackground(new LockScript(client, point, ownRandom())::lockForAWhile));
        }
    }

    /** Puts the station's signal to stop, without waiting for the answer. */
    UUID stop(StationTargets at) {
        UUID id = new UUID(random.nextLong(), random.nextLong());
        client.ask(random.nextInt(2), ApiExchange.Request.command(id, at.stop()));
        return id;
    }

    void stopAfter(Duration delay, StationTargets at) {
        inBackground(() -> {
            Wait.pass(delay);
            stop(at);
        });
    }

    /** Gives stops until one has been executed in each area. Says what is lacking, if that does not come about. */
    Optional<String> awaitCommandsWork() {
        Set<AreaId> working = new HashSet<>();
        for (StationTargets at : targets) {
            AreaId area = at.station().area();
            if (working.add(area) && !Wait.until(Wait.PATIENCE, () -> executed(stop(at)))) {
                return Optional.of("no command is executed in area " + area);
            }
        }
        return Optional.empty();
    }

    @Override
    public void close() {
        people.shutdownNow();
        try {
            people.awaitTermination(Wait.PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean executed(UUID command) {
        return Wait.until(TO_ACT, () -> client.command(0, command).state().equals("executed"));
    }

    private void repeat(Duration after, Runnable cycle) {
        inBackground(() -> {
            Wait.pass(after);
            while (!people.isShutdown()) {
                cycle.run();
            }
        });
    }

    private void inBackground(Runnable script) {
        people.execute(() -> {
            try {
                script.run();
            } catch (CannotRun interrupted) {
                if (!people.isShutdown()) {
                    throw interrupted;
                }
            }
        });
    }

    private Duration delay() {
        return Duration.ofMillis(random.nextInt(SPREAD_MILLIS));
    }

    private Random ownRandom() {
        return new Random(random.nextLong());
    }
}

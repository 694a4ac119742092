package dc1520.launcher.chaos;

import dc1520.launcher.chaos.FaultInjector.Open;
import dc1520.railway.line.Area;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Injects faults round by round, mends them, and waits for the system to recover by itself. */
final class RoundPlayer {
    private static final Duration LONGEST_FAILOVER = Duration.ofMinutes(1);

    private static final Executor OWN_THREAD = work -> {
        Thread thread = new Thread(work, "fault");
        thread.setDaemon(true);
        thread.start();
    };

    private final Deployment system;
    private final HealthMonitor monitor;
    private final ScriptedPeople people;
    private final FaultInjector injector;
    private final Findings findings;
    private final Consumer<String> progress;
    private final List<Fault.Injected> injected = new CopyOnWriteArrayList<>();
    private final List<Evidence.Round> played = new ArrayList<>();
    private final List<Duration> failovers = new ArrayList<>();

    RoundPlayer(
            Deployment system,
            HealthMonitor monitor,
            ScriptedPeople people,
            FaultInjector injector,
            Findings findings,
            Consumer<String> progress) {
        this.system = system;
        this.monitor = monitor;
        this.people = people;
        this.injector = injector;
        this.findings = findings;
        this.progress = progress;
    }

    /** Stops early when its time is up, or if the system does not recover from a round. */
    void play(List<FaultPlan.Round> rounds, Instant lastStart) {
        for (FaultPlan.Round round : rounds) {
            Instant start = system.now();
            if (start.isAfter(lastStart)) {
                return;
            }
            int before = injected.size();
            Optional<String> lack = play(round).or(monitor::awaitWhole).or(people::awaitCommandsWork);
            List<Fault.Injected> done = injected.stream().skip(before).toList();
            played.add(new Evidence.Round(done, system.now(), lack.isEmpty() ? monitor.alarms() : List.of()));
            String faults = done.stream()
                    .sorted(Comparator.comparing(each -> each.span().from()))
                    .map(each -> each.fault().toString())
                    .collect(Collectors.joining(", "));
            progress.accept("%3d  %s: %s; %s after %d s"
                    .formatted(
                            injected.size(),
                            start.truncatedTo(ChronoUnit.SECONDS),
                            faults,
                            lack.orElse("whole"),
                            Duration.between(start, system.now()).toSeconds()));
            if (lack.isPresent()) {
                findings.add(Findings.Kind.FAILED_RECOVERIES, "After " + faults + ": " + lack.get());
                return;
            }
        }
    }

    List<Evidence.Round> played() {
        return List.copyOf(played);
    }

    List<Duration> failovers() {
        return List.copyOf(failovers);
    }

    /** Gives what went wrong, if a part did not start again. */
    private Optional<String> play(FaultPlan.Round round) {
        Optional<Open> takenOver = round.takeOver().map(this::timeTakeOver);
        CompletableFuture<Void> atOnce = CompletableFuture.completedFuture(null);
        List<CompletableFuture<Void>> work = new ArrayList<>();
        round.together().stream()
                .filter(fault -> fault.kind().barsServerStart())
                .forEach(fault -> work.add(run(fault, atOnce)));
        CompletableFuture<Void> serversMayStart = CompletableFuture.allOf(work.toArray(CompletableFuture[]::new));
        round.together().stream()
                .filter(fault -> !fault.kind().barsServerStart())
                .map(fault -> fault.kind() == Fault.Kind.KILL_SERVER_WITHOUT_DATABASE ? onController(fault) : fault)
                .forEach(fault -> work.add(run(fault, serversMayStart)));
        for (Duration after : round.restrictions()) {
            work.add(CompletableFuture.runAsync(
                    () -> {
                        Wait.pass(after);
                        people.restrictEverywhere();
                    },
                    OWN_THREAD));
        }
        takenOver.ifPresent(
                open -> work.add(CompletableFuture.runAsync(() -> mend(open, serversMayStart), OWN_THREAD)));
        try {
            CompletableFuture.allOf(work.toArray(CompletableFuture[]::new)).join();
            return Optional.empty();
        } catch (CompletionException failure) {
            return Optional.of(String.valueOf(
                    Objects.requireNonNullElse(failure.getCause(), failure).getMessage()));
        }
    }

    private CompletableFuture<Void> run(Fault fault, CompletableFuture<Void> serversMayStart) {
        return CompletableFuture.runAsync(
                () -> {
                    Wait.pass(fault.after());
                    Open open = injector.inject(fault);
                    Wait.pass(fault.lasting());
                    mend(open, serversMayStart);
                },
                OWN_THREAD);
    }

    /** Strikes a server that has an area, and waits until the other has all of the line live. */
    private Open timeTakeOver(Fault planned) {
        List<Deployment.Server> servers = system.servers();
        Fault fault = onController(planned);
        List<Area> areas = monitor.liveOn(servers.get(fault.server()));
        Open open = injector.inject(fault);
        if (!areas.isEmpty()) {
            Deployment.Server survivor = servers.get(1 - fault.server());
            if (!Wait.until(LONGEST_FAILOVER, () -> monitor.liveOn(survivor).containsAll(areas))) {
                findings.add(Findings.Kind.FAILED_RECOVERIES, "No take-over within a minute of: " + fault);
            }
            Duration failover = Duration.between(open.since(), system.now());
            failovers.add(failover);
            progress.accept("     " + fault + ": taken over in " + TimeSpan.seconds(failover) + " s");
        }
        return open;
    }

    private Fault onController(Fault planned) {
        return monitor.liveOn(system.servers().get(planned.server())).isEmpty()
                ? planned.on(1 - planned.server())
                : planned;
    }

    private void mend(Open open, CompletableFuture<Void> serversMayStart) {
        try {
            if (open.fault().kind().killsServer()) {
                serversMayStart.join();
            }
            open.remedy().run();
        } finally {
            injected.add(new Fault.Injected(open.fault(), new TimeSpan(open.since(), system.now()), open.station()));
        }
    }
}

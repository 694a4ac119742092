package dc1520.launcher.chaos;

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
import java.util.stream.Stream;

/** Injects faults round by round, mends them, and waits for the system to recover by itself. */
final class Saboteur {
    private static final Duration LONGEST_FAILOVER = Duration.ofMinutes(1);

    /** So that the first round, like the others, meets commands under way. */
    private static final Duration WARM_UP = Duration.ofSeconds(3);

    private static final Executor OWN_THREAD = work -> {
        Thread thread = new Thread(work, "fault");
        thread.setDaemon(true);
        thread.start();
    };

    /** A fault that is in force. */
    private record Open(Fault fault, Instant since, Runnable remedy) {}

    private final Deployment system;
    private final Lookout lookout;
    private final Findings findings;
    private final Consumer<String> progress;
    private final List<Fault.Injected> injected = new CopyOnWriteArrayList<>();
    private final List<Duration> failovers = new ArrayList<>();

    Saboteur(Deployment system, Lookout lookout, Findings findings, Consumer<String> progress) {
        this.system = system;
        this.lookout = lookout;
        this.findings = findings;
        this.progress = progress;
    }

    /** Stops early when its time is up, or if the system does not recover from a round. */
    void play(List<FaultPlan.Round> rounds, Instant lastStart) {
        Wait.pass(WARM_UP);
        for (FaultPlan.Round round : rounds) {
            Instant start = system.now();
            if (start.isAfter(lastStart)) {
                return;
            }
            int before = injected.size();
            Optional<String> lack = play(round).or(lookout::awaitWhole);
            String faults = injected.stream()
                    .skip(before)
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

    List<Fault.Injected> injected() {
        return List.copyOf(injected);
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
                .forEach(fault -> work.add(run(fault, serversMayStart)));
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
                    Open open = inject(fault);
                    Wait.pass(fault.lasting());
                    mend(open, serversMayStart);
                },
                OWN_THREAD);
    }

    /** Strikes a server that has an area, and waits until the other has all of the line live. */
    private Open timeTakeOver(Fault planned) {
        List<Deployment.Server> servers = system.servers();
        Fault fault =
                lookout.liveOn(servers.get(planned.server())).isEmpty() ? planned.on(1 - planned.server()) : planned;
        List<Area> areas = lookout.liveOn(servers.get(fault.server()));
        Open open = inject(fault);
        if (!areas.isEmpty()) {
            Deployment.Server survivor = servers.get(1 - fault.server());
            if (!Wait.until(LONGEST_FAILOVER, () -> lookout.liveOn(survivor).containsAll(areas))) {
                findings.add(Findings.Kind.FAILED_RECOVERIES, "No take-over within a minute of: " + fault);
            }
            Duration failover = Duration.between(open.since(), system.now());
            failovers.add(failover);
            progress.accept("     " + fault + ": taken over in " + Span.seconds(failover) + " s");
        }
        return open;
    }

    private void mend(Open open, CompletableFuture<Void> serversMayStart) {
        try {
            if (open.fault().kind() == Fault.Kind.KILL_SERVER) {
                serversMayStart.join();
            }
            open.remedy().run();
        } finally {
            injected.add(new Fault.Injected(open.fault(), new Span(open.since(), system.now())));
        }
    }

    private Open inject(Fault fault) {
        Instant since = system.now();
        Deployment.Server server = system.servers().get(fault.server());
        Runnable remedy = switch (fault.kind()) {
            case KILL_SERVER -> kill(server.part());
            case KILL_GATEWAY -> kill(system.gateway.part());
            case KILL_BROKER -> kill(system.broker);
            case KILL_DATABASE -> kill(system.database);
            case FREEZE_SERVER -> freeze(server.part());
            case FREEZE_GATEWAY -> freeze(system.gateway.part());
            case FREEZE_BROKER -> freeze(system.broker);
            case FREEZE_DATABASE -> freeze(system.database);
            case ISOLATE_SERVER ->
                cut(
                        Relay.Cut.SILENT,
                        Stream.concat(
                                        Stream.of(server.toBroker(), server.toDatabase()),
                                        system.servers().stream().map(Deployment.Server::fromPeer))
                                .toList());
            case CUT_SERVER_FROM_BROKER -> cut(fault.cut(), List.of(server.toBroker()));
            case CUT_SERVER_FROM_DATABASE -> cut(fault.cut(), List.of(server.toDatabase()));
            case CUT_GATEWAY_FROM_BROKER -> cut(fault.cut(), List.of(system.gateway.toBroker()));
            case CUT_GATEWAY_FROM_FIELD -> cut(fault.cut(), system.gateway.toField());
            case SKEW_GATEWAY_CLOCK -> {
                system.skewGatewayClock(fault.skew());
                yield () -> system.skewGatewayClock(Duration.ZERO);
            }
        };
        return new Open(fault, since, remedy);
    }

    private static Runnable kill(Part part) {
        part.kill();
        return part::start;
    }

    private static Runnable freeze(Part part) {
        List<ProcessHandle> frozen = part.freeze();
        return () -> Part.signal("CONT", frozen);
    }

    private static Runnable cut(Relay.Cut how, List<Relay> links) {
        links.forEach(link -> link.cut(how));
        return () -> links.forEach(Relay::mend);
    }
}

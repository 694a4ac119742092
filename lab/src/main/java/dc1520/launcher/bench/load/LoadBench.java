package dc1520.launcher.bench.load;

import dc1520.launcher.demo.Demo;
import dc1520.launcher.embedded.PrivateFiles;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.railway.wire.KafkaSettings;
import dc1520.railway.wire.StationKeys;
import dc1520.server.access.Account;
import dc1520.server.access.Accounts;
import dc1520.server.core.Role;
import dc1520.server.store.Database;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.kafka.common.TopicPartition;

/**
 * Plays the same traffic to the relay baseline and to the server in turn, then has the copy baseline store the same
 * records.
 */
public final class LoadBench {
    /** The stretch of a paced run in which changes were counted. */
    private record Window(ReportGenerator.Sent sent, LoadFigures.Paced figures) {}

    /** What the server made of the backlog, which lies between these offsets. */
    private record Drained(
            Map<TopicPartition, Long> from, Map<TopicPartition, Long> to, long changes, long millis, long bytes) {}

    private final Extent extent;
    private final Demo.Servers servers;
    private final Consumer<String> progress;
    private final Workload workload;
    private final Line line;
    private final Path keysFile;

    private LoadBench(Workload workload, Demo.Servers servers, Path folder, Consumer<String> progress) {
        this.workload = workload;
        this.servers = servers;
        this.progress = progress;
        extent = workload.extent();
        line = workload.railway().line();
        keysFile = folder.resolve("station.keys");
    }

    /** Needs an empty database, a topic prefix that nothing has used, and a folder for the stations' keys. */
    public static LoadFigures run(Workload workload, Demo.Servers servers, Path folder, Consumer<String> progress)
            throws IOException {
        try (Database database = Database.open(servers.database())) {
            return new LoadBench(workload, servers, folder, progress).measure(database);
        }
    }

    private LoadFigures measure(Database database) throws IOException {
        LoadFigures.Paced relay = relay();
        progress.accept("Starting the server...");
        List<String> tokens = dispatchers(database);
        StationKeys keys = StationKeys.ensure(
                keysFile, line.stations().stream().map(Station::id).toList());
        CommittedJournal journal = new CommittedJournal(database, workload);
        KafkaSettings kafka = servers.kafka();
        long launched = System.nanoTime();
        Window window;
        Drained drained;
        LoadFigures.Server figures;
        try (SubjectProcess server = start(Subject.Kind.SERVER, kafka);
                ReportGenerator generator = new ReportGenerator(workload, kafka, extent.gentle());
                TimedScreens screens = new TimedScreens(line, extent.screens(), server.port, tokens);
                CommandGenerator commands = new CommandGenerator(line, keys, server.port, tokens)) {
            BoundedWait.require("the server's first commits", journal::opened);
            long startMs = millisSince(launched);
            progress.accept("Measuring the server...");
            commands.listen(kafka, generator::obey);
            long start = System.nanoTime();
            Duration warmUps = extent.gentle().plus(extent.warmUp());
            server.setClock(generator.now(), start, workload.speed() / Extent.GENTLER);
            commands.schedule(start, warmUps, false);
            commands.schedule(start + warmUps.toNanos(), extent.measured(), true);
            generator.play(start, extent.gentle(), screens.expecting(false));
            server.setClock(generator.now(), start + extent.gentle().toNanos(), workload.speed());
            window = pace(start, extent.warmUp(), server, generator, screens);
            long journalBehindMs = millisSince(start + generator.played().toNanos(), journalled(generator, journal));
            long commandsLost = commands.missing();
            drained = drain(server, generator, journal);
            figures = new LoadFigures.Server(
                    window.figures(),
                    commands.latency(),
                    commandsLost,
                    journalBehindMs,
                    Math.abs(generator.changes() - journal.changes()),
                    server.heap(),
                    journal.tracking(workload.timeAfter(extent.wholeWarmUp().plus(extent.measured()))),
                    startMs);
        }
        LoadFigures.Backlog backlog = copy(database, drained);
        return LoadFigures.of(
                new LoadFigures.Detail(offered(window.sent()), figures, relay, backlog),
                drained.bytes() / drained.changes());
    }

    private LoadFigures.Paced relay() throws IOException {
        progress.accept("Measuring the relay...");
        KafkaSettings kafka = servers.kafka().withTopicPrefix(servers.kafka().topicPrefix() + "-relay");
        ReportsTopic.create(kafka, line);
        try (SubjectProcess relay = start(Subject.Kind.RELAY, kafka);
                ReportGenerator generator = new ReportGenerator(workload, kafka, Duration.ZERO);
                TimedScreens screens = new TimedScreens(
                        line,
                        extent.screens(),
                        relay.port,
                        Collections.nCopies(line.areas().size(), "none"))) {
            return pace(System.nanoTime(), extent.wholeWarmUp(), relay, generator, screens)
                    .figures();
        }
    }

    private Window pace(
            long start, Duration warmUp, SubjectProcess subject, ReportGenerator generator, TimedScreens screens) {
        generator.play(start, warmUp, screens.expecting(false));
        Duration before = subject.cpuTime();
        ReportGenerator.Sent sent = generator.play(start, extent.measured(), screens.expecting(true));
        Duration cpu = subject.cpuTime().minus(before);
        generator.flush();
        long missed = screens.missing();
        return new Window(
                sent,
                new LoadFigures.Paced(screens.latency(), tenths(cpu.toNanos() / 1000.0 / sent.changes()), missed));
    }

    /** As after an outage: the railway's clock has gone on, and the reports of that time come all at once. */
    private Drained drain(SubjectProcess server, ReportGenerator generator, CommittedJournal journal) {
        progress.accept("Measuring the journal...");
        Map<TopicPartition, Long> from = ReportsTopic.ends(servers.kafka(), line);
        long bytes = journal.bytes();
        long changes = generator.changes();
        var records = generator.backlog(extent.backlog());
        server.setClock(generator.now(), System.nanoTime(), workload.speed());
        long start = System.nanoTime();
        generator.send(records);
        long millis = millisSince(start, journalled(generator, journal));
        return new Drained(
                from,
                ReportsTopic.ends(servers.kafka(), line),
                generator.changes() - changes,
                millis,
                journal.bytes() - bytes);
    }

    /** Waits until the server has committed all that was sent, and tells when that was. */
    private long journalled(ReportGenerator generator, CommittedJournal journal) {
        generator.flush();
        Map<TopicPartition, Long> ends = ReportsTopic.ends(servers.kafka(), line);
        BoundedWait.require("the journal", () -> journal.journalled(ends));
        return System.nanoTime();
    }

    /** The paced records are its warm-up, and leave its table as full as the server's journal was. */
    private LoadFigures.Backlog copy(Database database, Drained drained) {
        progress.accept("Measuring the copy...");
        CopyBaseline copy = new CopyBaseline(servers.kafka(), database);
        copy.copy(Map.of(), drained.from());
        long before = copy.rows();
        Duration taken = copy.copy(drained.from(), drained.to());
        return new LoadFigures.Backlog(drained.changes(), copy.rows() - before, drained.millis(), taken.toMillis());
    }

    private SubjectProcess start(Subject.Kind kind, KafkaSettings kafka) throws IOException {
        return new SubjectProcess(
                new Subject.SetUp(kind, extent.shape(), kafka, servers.database(), keysFile.toString()));
    }

    /** An account for each area. Gives their tokens. */
    private List<String> dispatchers(Database database) {
        Accounts accounts = new Accounts(database);
        return line.areas().parallelStream()
                .map(area -> {
                    String login = "bench-" + area.id();
                    accounts.create(
                            new Account(login, Role.DISPATCHER, List.of(area.id()), List.of(), true),
                            PrivateFiles.newPassword());
                    return accounts.issueToken(login, "bench", 1).secret();
                })
                .toList();
    }

    private LoadFigures.Offered offered(ReportGenerator.Sent sent) {
        long seconds = extent.measured().toSeconds();
        return new LoadFigures.Offered(
                line.stations().size(),
                line.areas().size(),
                extent.screens(),
                seconds,
                workload.speed(),
                sent.changes() / seconds,
                sent.reports() / seconds,
                tenths((double) sent.changes() / sent.changeReports()));
    }

    private static long millisSince(long nanos) {
        return millisSince(nanos, System.nanoTime());
    }

    private static long millisSince(long nanos, long until) {
        return TimeUnit.NANOSECONDS.toMillis(until - nanos);
    }

    private static double tenths(double value) {
        return Math.round(value * 10) / 10.0;
    }
}

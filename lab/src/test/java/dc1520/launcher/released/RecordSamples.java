package dc1520.launcher.released;

import dc1520.gateway.PanelAccounts;
import dc1520.railway.Railway;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Station;
import dc1520.railway.order.Stage;
import dc1520.railway.time.RailwayClock;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.InstructionSigner;
import dc1520.railway.wire.Json;
import dc1520.railway.wire.Report;
import dc1520.railway.wire.ReportCodec;
import dc1520.railway.wire.StationKeys;
import dc1520.server.core.Output;
import dc1520.server.journal.InputLines;
import dc1520.server.journal.Progress;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.springframework.test.util.ReflectionTestUtils;
import org.springframework.util.FileSystemUtils;

/**
 * Writes Kafka records and a gateway's folder from the scripted day's traffic. The release's writers of these are not
 * public, so they are called by name.
 */
final class RecordSamples {
    static final String REPORTS = "kafka/reports.jsonl";
    static final String INSTRUCTIONS = "kafka/instructions.jsonl";
    static final String HAND_OVERS = "kafka/hand-overs.jsonl";
    static final String KEYS = "kafka/sample.keys";
    static final String FIELD = "field.json.xz";

    private static final StationId A = new StationId("a");

    /** @param to the station or area that the record is for */
    record Addressed(String to, String value) {}

    private final Release release;
    private final Railway line;
    private final List<Object> traffic;

    RecordSamples(Release release, List<Object> traffic) {
        this.release = release;
        this.traffic = traffic;
        line = release.line("day-1");
    }

    void write() throws Exception {
        List<Report> reports = oneOfEach(
                ofType(traffic.stream(), Report.class),
                report -> report.body() instanceof Report.FullState
                        ? report.station().name().equals("b")
                        : report.body() instanceof Report.Changes changes && changes.measurements() != null
                                ? changes.measurements().isEmpty() + "/"
                                        + changes.indications().size() / 3
                                : report.body().getClass());
        reports.removeIf(report -> report.body() instanceof Report.Changes changes && changes.measurements() == null);
        release.write(
                REPORTS,
                reports.stream()
                        .map(report -> text(ReportCodec.write(report)) + "\n")
                        .reduce("", String::concat));
        instructions();
        handOvers();
        gateway(reports);
    }

    private void instructions() throws IOException {
        InstructionSigner signer = new InstructionSigner(StationKeys.ensure(
                release.path(KEYS),
                line.line().stations().stream().map(Station::id).toList()));
        Stream<Instruction> all = Stream.concat(
                ofType(traffic.stream(), Output.Send.class).map(Output.Send::instruction),
                Stream.of(new Instruction.Presence(A)));
        release.writeRows(
                INSTRUCTIONS,
                oneOfEach(
                                all,
                                each -> each instanceof Instruction.Command command
                                        ? command.order().type() + "/" + command.stage()
                                        : each)
                        .stream()
                        .map(each -> new Addressed(each.station().name(), text(signer.sign(each))))
                        .toList());
    }

    /** They are signed with the key in the day's backup. */
    private void handOvers() throws Exception {
        Object codec;
        try (ZipFile backup = new ZipFile(release.path(StoredJournal.BACKUP).toFile())) {
            codec = create(
                    "dc1520.server.link.HandOverCodec",
                    text(backup.getInputStream(backup.getEntry("tables/hand_over_key"))
                                    .readAllBytes())
                            .strip());
        }
        InputLines lines = new InputLines(line);
        List<Addressed> records = new ArrayList<>();
        for (Output.HandOver each : oneOfEach(
                ofType(traffic.stream(), Output.HandOver.class),
                each -> each.input().getClass())) {
            Progress.Parcel parcel =
                    new Progress.Parcel(each.to(), lines.mapper().valueToTree(each.input()));
            records.add(
                    new Addressed(each.to().name(), text(ReflectionTestUtils.invokeMethod(codec, "write", parcel))));
        }
        release.writeRows(HAND_OVERS, records);
    }

    /** {@code ReleasedFolderTest} of the gateway expects these very values. */
    private void gateway(List<Report> reports) throws Exception {
        Path folder = release.path("gateway");
        FileSystemUtils.deleteRecursively(folder);
        Files.createDirectories(folder);
        try (AutoCloseable spool = (AutoCloseable)
                        create("dc1520.gateway.internal.storage.Spool", folder.resolve("spool"), 1L << 20);
                AutoCloseable ledger = (AutoCloseable)
                        create("dc1520.gateway.internal.storage.CommandLedger", folder.resolve("a.ledger"))) {
            reports.forEach(report -> ReflectionTestUtils.invokeMethod(spool, "append", ReportCodec.write(report)));
            ReflectionTestUtils.invokeMethod(spool, "flush");
            ReflectionTestUtils.invokeMethod(ledger, "raiseEpoch", 7L);
            ReflectionTestUtils.invokeMethod(ledger, "intend", new UUID(0, 1), Stage.PRELIMINARY);
            ReflectionTestUtils.invokeMethod(
                    ledger, "conclude", new UUID(0, 1), Stage.PRELIMINARY, Report.Outcome.PULSED);
            ReflectionTestUtils.invokeMethod(ledger, "intend", new UUID(0, 1), Stage.EXECUTIVE);
            ReflectionTestUtils.invokeMethod(
                    ledger, "conclude", new UUID(0, 2), Stage.EXECUTIVE, Report.Outcome.REFUSED);
        }
        new PanelAccounts(folder).set(new PanelAccounts.Person("дежурный", A, true), "sample password");
        RailwayClock clock = () -> ScriptedDay.START;
        Object ticks = create(
                "dc1520.gateway.internal.panel.CommissioningSheet",
                line.addresses(A),
                folder.resolve("a.commissioning"),
                clock);
        ReflectionTestUtils.invokeMethod(ticks, "tick", Json.id("a:point:10"), true, "дежурный");
    }

    private static Object create(String type, Object... arguments) throws ReflectiveOperationException {
        Constructor<?> constructor = Stream.of(Class.forName(type).getDeclaredConstructors())
                .filter(each -> each.getParameterCount() == arguments.length)
                .findFirst()
                .orElseThrow();
        constructor.setAccessible(true);
        return constructor.newInstance(arguments);
    }

    private static <T> List<T> oneOfEach(Stream<T> all, Function<T, Object> kind) {
        Map<Object, T> first = new LinkedHashMap<>();
        all.forEach(each -> first.putIfAbsent(kind.apply(each), each));
        return new ArrayList<>(first.values());
    }

    private static <T> Stream<T> ofType(Stream<Object> all, Class<T> type) {
        return all.filter(type::isInstance).map(type::cast);
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }
}

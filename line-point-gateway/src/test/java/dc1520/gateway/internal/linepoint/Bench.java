package dc1520.gateway.internal.linepoint;

import dc1520.gateway.internal.modbus.DeviceAddress;
import dc1520.gateway.internal.storage.CommandLedger;
import dc1520.gateway.internal.storage.DiskSpace;
import dc1520.railway.address.AddressTable;
import dc1520.railway.address.AddressTable.Row;
import dc1520.railway.address.AddressTable.Space;
import dc1520.railway.address.Contact;
import dc1520.railway.address.Meaning;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Flag;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.InstructionSigner;
import dc1520.railway.wire.Report;
import dc1520.railway.wire.StationKeys;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A line point on virtual time, wired to a real device on loopback, with the test playing the centre. */
public final class Bench implements AutoCloseable {
    public static final StationId STATION = new StationId("a");
    public static final SectionId TRACK = new SectionId(STATION, "3П");
    public static final SectionId THROAT = new SectionId(STATION, "1СП");
    public static final Order ROUTE = new Order(CommandType.SET_ROUTE, new RouteId(STATION, "Н-3П"));
    public static final Order STOP = new Order(CommandType.SIGNAL_STOP, new SignalId(STATION, "Н"));
    public static final Order RELEASE = new Order(CommandType.ARTIFICIAL_RELEASE, THROAT);
    public static final Order TAKE_CONTROL = new Order(CommandType.RESERVE_CONTROL, STATION);

    public static final int RESERVE_INPUT = 0;
    static final int THROAT_INPUT = 1;
    public static final int PREPARED_INPUT = 5;
    /** Too far from the others for one request. */
    static final int TRACK_INPUT = 3000;

    static final int ROUTE_COIL = 0;
    static final int STOP_COIL = 1;
    public static final int PREPARE_COIL = 2;
    public static final int RELEASE_COIL = 3;
    public static final int ABORT_COIL = 4;
    public static final int RESERVE_COIL = 5;

    public static final AddressTable TABLE = new AddressTable(
            STATION,
            List.of(
                    new Row(STATION, Contact.RESERVE, Space.DISCRETE_INPUT, RESERVE_INPUT, false),
                    new Row(THROAT, Contact.OCCUPIED, Space.DISCRETE_INPUT, THROAT_INPUT, false),
                    new Row(THROAT, new Meaning.Flagged(Flag.PREPARED), Space.DISCRETE_INPUT, PREPARED_INPUT, false),
                    new Row(TRACK, Contact.OCCUPIED, Space.DISCRETE_INPUT, TRACK_INPUT, false),
                    coil(ROUTE, ROUTE_COIL),
                    coil(STOP, STOP_COIL),
                    new Row(THROAT, new Meaning.Prepare(RELEASE.type()), Space.COIL, PREPARE_COIL, false),
                    coil(RELEASE, RELEASE_COIL),
                    new Row(STATION, new Meaning.Abort(), Space.COIL, ABORT_COIL, false),
                    coil(TAKE_CONTROL, RESERVE_COIL)));

    final TestDevice device = new TestDevice();
    public final List<Report> reports = new CopyOnWriteArrayList<>();
    public final AtomicLong nanos = new AtomicLong(-5_000_000_000L);
    final StationKeys keys = StationKeys.generate(List.of(STATION));
    public final InstructionSigner signer = new InstructionSigner(keys);
    final Path ledgerFile;
    public LinePoint point;
    CommandLedger ledger;
    long epoch = 1;
    String dataVersion = "v1";
    Duration timeout = Duration.ofSeconds(10);

    Bench(Path folder) throws Exception {
        ledgerFile = folder.resolve("a.ledger");
        start();
    }

    private static Row coil(Order order, int address) {
        return new Row(order.object(), new Meaning.Execute(order.type()), Space.COIL, address, false);
    }

    private void start(DeviceAddress... spare) throws IOException {
        ledger = new CommandLedger(ledgerFile, new DiskSpace(ledgerFile.getParent(), 1, nanos::get));
        point = new LinePoint(
                new LinePoint.Data(TABLE, "v1", keys.of(STATION), Duration.ofSeconds(60)),
                Stream.concat(Stream.of(device.endpoint()), Stream.of(spare)).toList(),
                ledger,
                new Periods(Duration.ofMillis(100), Duration.ofMillis(200), timeout, Duration.ofSeconds(30)),
                () -> Instant.EPOCH.plusNanos(nanos.get()),
                nanos::get,
                reports::add);
        point.step();
    }

    void restart(DeviceAddress... spare) throws IOException {
        point.close();
        ledger.close();
        start(spare);
    }

    /** Lets time pass in leaps too short to be taken for a stall, and gives the bodies of the last one's reports. */
    public List<Report.Body> after(Duration time) {
        Duration left = time;
        for (; left.compareTo(timeout.plusSeconds(1)) > 0; left = left.minus(timeout)) {
            leap(timeout);
        }
        return leap(left);
    }

    List<Report.Body> leap(Duration time) {
        int before = reports.size();
        nanos.addAndGet(time.toNanos());
        point.step();
        return reports.stream().skip(before).map(Report::body).toList();
    }

    /** What the latest heartbeat says, after so many seconds more. */
    Report.Trouble troubleAfter(int seconds) {
        for (int i = 0; i < seconds; i++) {
            leap(Duration.ofSeconds(1));
        }
        return reports.stream()
                .map(Report::body)
                .filter(Report.Heartbeat.class::isInstance)
                .reduce((earlier, later) -> later)
                .flatMap(beat -> ((Report.Heartbeat) beat).trouble())
                .orElse(Report.Trouble.NONE);
    }

    public void step() {
        point.step();
    }

    public List<Report.Body> nextPoll() {
        return after(Duration.ofMillis(100));
    }

    Instruction.Command command(UUID id, Order order, Stage stage, String author) {
        Report seen = reports.get(reports.size() - 1);
        return new Instruction.Command(
                id,
                order,
                stage,
                author,
                epoch,
                dataVersion,
                new Instruction.Deadline(seen.session(), seen.sequence(), 5000));
    }

    Instruction.Command command(Order order) {
        return command(UUID.randomUUID(), order, Stage.EXECUTIVE, "dispatcher");
    }

    byte[] signed(Order order) {
        return signer.sign(command(order));
    }

    /** Delivers a record, lets any pulse end, and gives the receipt as its outcome and reason, or nothing. */
    public String deliver(byte[] record) {
        point.receive(record);
        List<Report.Body> bodies = new ArrayList<>(after(Duration.ZERO));
        bodies.addAll(after(Duration.ofMillis(200)));
        bodies.addAll(after(Duration.ofMillis(200)));
        return bodies.stream()
                .filter(Report.Receipt.class::isInstance)
                .map(Report.Receipt.class::cast)
                .map(receipt -> (receipt.outcome() + " " + receipt.reason()).strip())
                .collect(Collectors.joining(", "));
    }

    @Override
    public void close() throws Exception {
        point.close();
        ledger.close();
        device.close();
    }
}

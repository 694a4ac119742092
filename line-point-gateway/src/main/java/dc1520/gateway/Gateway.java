package dc1520.gateway;

import dc1520.gateway.internal.FailureText;
import dc1520.gateway.internal.WorkerThread;
import dc1520.gateway.internal.command.PanelCommandTracker;
import dc1520.gateway.internal.kafka.Downlink;
import dc1520.gateway.internal.kafka.SendTimes;
import dc1520.gateway.internal.kafka.TopicCheck;
import dc1520.gateway.internal.kafka.Uplink;
import dc1520.gateway.internal.linepoint.LinePoint;
import dc1520.gateway.internal.linepoint.Periods;
import dc1520.gateway.internal.panel.CommissioningSheet;
import dc1520.gateway.internal.panel.PanelLayout;
import dc1520.gateway.internal.panel.PanelLogins;
import dc1520.gateway.internal.panel.PanelServer;
import dc1520.gateway.internal.panel.ReservePanel;
import dc1520.gateway.internal.report.ReportSink;
import dc1520.gateway.internal.storage.AccountFile;
import dc1520.gateway.internal.storage.CommandLedger;
import dc1520.gateway.internal.storage.DataFolder;
import dc1520.gateway.internal.storage.DiskSpace;
import dc1520.gateway.internal.storage.ReportOutbox;
import dc1520.gateway.internal.storage.Spool;
import dc1520.railway.Railway;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.running.Parts;
import dc1520.railway.wire.Topics;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running gateway: a line point for each of its stations, and their shared link to the centre. */
public final class Gateway implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Gateway.class);

    private final Parts parts =
            new Parts(failure -> LOG.warn("The gateway did not stop cleanly: {}", FailureText.root(failure)));

    private final List<StationId> stations;

    private Gateway(List<StationId> stations) {
        this.stations = stations;
    }

    /**
     * Starts polling and reporting. The field need not answer yet. Nor need Kafka, once the data folder has seen it
     * answer at this address: until then silence more likely means a wrong setting than a broken link. Nor need
     * the data folder be writable, since a signal must go to stop without it.
     *
     * @throws CannotRun if Kafka has never answered, or another gateway has the data folder
     * @throws BadInput if the data folder was written by a later release
     */
    public static Gateway start(GatewaySettings settings) {
        return start(settings, true);
    }

    /**
     * Polls the stations and serves their panels with no centre at all, for commissioning. The settings' Kafka and keys
     * are not used, and nothing is reported or spooled.
     */
    public static Gateway startWithoutCentre(GatewaySettings settings) {
        return start(settings, false);
    }

    private static Gateway start(GatewaySettings settings, boolean withCentre) {
        Gateway gateway = new Gateway(List.copyOf(settings.stations().keySet()));
        try {
            DataFolder folder = gateway.parts.keep(new DataFolder(settings.data()));
            DiskSpace disk = new DiskSpace(settings.data(), settings.stations().size(), System::nanoTime);
            if (withCentre) {
                gateway.open(settings, folder, disk);
            } else {
                Map<StationId, LinePoint> points = gateway.linePoints(settings, folder, disk, report -> {});
                gateway.servePanels(settings, folder, points, () -> true);
                gateway.run(points);
            }
            return gateway;
        } catch (IOException failure) {
            gateway.close();
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interrupted) {
            gateway.close();
            Thread.currentThread().interrupt();
            throw new CannotRun("the gateway was stopped while starting", interrupted);
        } catch (RuntimeException failure) {
            gateway.close();
            throw failure;
        }
    }

    private void open(GatewaySettings settings, DataFolder folder, DiskSpace disk)
            throws IOException, InterruptedException {
        Line line = settings.railway().line();
        settings.kafka().ignoredProperties().ifPresent(LOG::warn);
        ReportOutbox outbox = parts.keep(new ReportOutbox(new Spool(folder.spool(), settings.spoolBytes(), disk)));
        SendTimes times = new SendTimes(settings.clock(), System::nanoTime);
        Map<StationId, LinePoint> points = linePoints(settings, folder, disk, times.before(outbox));
        // Once Kafka is known to exist, the stations are not left unread while it is being asked.
        boolean firstContact = folder.neverReached(settings.kafka());
        if (firstContact) {
            TopicCheck.run(settings.kafka(), Topics.partitions(line));
            folder.reached(settings.kafka());
        }
        Uplink uplink = new Uplink(settings.kafka(), line, outbox, times, firstContact);
        servePanels(settings, folder, points, uplink::down);
        run(Map.of("uplink", uplink));
        run(points);
        run(Map.of("downlink", new Downlink(settings.kafka(), line, points)));
    }

    private Map<StationId, LinePoint> linePoints(
            GatewaySettings settings, DataFolder folder, DiskSpace disk, ReportSink out) {
        Railway railway = settings.railway();
        Pace pace = settings.pace();
        Periods periods = new Periods(pace.poll(), pace.pulse(), pace.timeout(), pace.fullState());
        Map<StationId, LinePoint> points = new LinkedHashMap<>();
        for (Map.Entry<StationId, List<Endpoint>> served : settings.stations().entrySet()) {
            StationId station = served.getKey();
            LinePoint.Data data = new LinePoint.Data(
                    railway.addresses(station),
                    railway.dataVersion(station),
                    settings.keys().of(station),
                    railway.line().timings().confirmation());
            CommandLedger ledger = parts.keep(new CommandLedger(folder.ledger(station), disk));
            points.put(
                    station,
                    new LinePoint(
                            data,
                            served.getValue().stream().map(Endpoint::address).toList(),
                            ledger,
                            periods,
                            settings.clock(),
                            System::nanoTime,
                            out));
        }
        return points;
    }

    private void servePanels(
            GatewaySettings settings, DataFolder folder, Map<StationId, LinePoint> points, BooleanSupplier uplinkDown)
            throws IOException {
        Railway railway = settings.railway();
        if (settings.panel().isPresent()) {
            Map<StationId, ReservePanel> panels = new LinkedHashMap<>();
            for (Map.Entry<StationId, LinePoint> point : points.entrySet()) {
                StationId station = point.getKey();
                CommissioningSheet sheet = new CommissioningSheet(
                        railway.addresses(station), folder.commissioning(station), settings.clock());
                panels.put(
                        station,
                        new ReservePanel(
                                PanelLayout.of(railway, station),
                                sheet,
                                point.getValue(),
                                new PanelCommandTracker(railway, settings.clock()),
                                uplinkDown));
            }
            parts.keep(new PanelServer(
                    settings.panel().get(),
                    panels,
                    new PanelLogins(new AccountFile(settings.data()), System::nanoTime)));
        }
    }

    private void run(Map<?, ? extends WorkerThread.Job> jobs) {
        List<WorkerThread> workers = new ArrayList<>();
        jobs.forEach((name, job) -> workers.add(new WorkerThread("gateway-" + name, job)));
        parts.onClose(() -> WorkerThread.stop(workers));
    }

    public List<StationId> stations() {
        return stations;
    }

    /** Ends any pulse, and leaves the reports that Kafka has not taken in the spool. */
    @Override
    public void close() {
        parts.close();
    }
}

package dc1520.gateway.internal.linepoint;

import dc1520.gateway.internal.WorkerThread;
import dc1520.gateway.internal.command.CentreCommandRules;
import dc1520.gateway.internal.command.CommandRequest;
import dc1520.gateway.internal.command.CommandResult;
import dc1520.gateway.internal.command.ControlModeRules;
import dc1520.gateway.internal.command.PanelCommandTracker;
import dc1520.gateway.internal.command.TwoPersonRule;
import dc1520.gateway.internal.modbus.DeviceAddress;
import dc1520.gateway.internal.modbus.FieldLink;
import dc1520.gateway.internal.report.ReportSession;
import dc1520.gateway.internal.report.ReportSink;
import dc1520.gateway.internal.report.StationDecoder;
import dc1520.gateway.internal.storage.CommandLedger;
import dc1520.railway.address.AddressTable;
import dc1520.railway.address.ProcessImage;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.Indication;
import dc1520.railway.time.RailwayClock;
import dc1520.railway.wire.Reason;
import dc1520.railway.wire.Report;
import dc1520.railway.wire.StationKey;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One station's line point: joins its poller, command rules and pulser, and takes work from the centre and the panel.
 * Any thread may hand it work; one thread does it all, a {@link #step()} at a time.
 */
public final class LinePoint implements WorkerThread.Job {
    private static final Logger LOG = LoggerFactory.getLogger(LinePoint.class);
    private static final Duration PANEL_DEADLINE = Duration.ofSeconds(3);

    /** The part of the line's data that concerns one line point. */
    public record Data(AddressTable table, String version, StationKey key, Duration confirmation) {}

    /** What the station's panel shows. There are no indications while the field cannot be read. */
    public record PanelView(List<Indication> indications, Optional<CommandRequest> awaiting, boolean centreHeard) {}

    private final StationId station;
    private final CommandLedger ledger;
    private final ReportSink out;
    private final Periods periods;
    private final RailwayClock clock;
    private final LongSupplier nanos;
    private final StationDecoder decoder;
    private final FieldLink link;
    private final ReportSession session;
    private final StationPoller poller;
    private final TwoPersonRule twoPersons;
    private final CentreCommandRules centreRules;
    private final CommandPulser pulser;
    private final CentreInstructions instructions;
    private final StationLoop loop;
    private ControlMode mode = ControlMode.UNKNOWN;
    private volatile boolean reading;
    private volatile Optional<PanelCommandTracker> panelCommands = Optional.empty();

    public LinePoint(
            Data data,
            List<DeviceAddress> endpoints,
            CommandLedger ledger,
            Periods periods,
            RailwayClock clock,
            LongSupplier nanos,
            ReportSink out) {
        this.ledger = ledger;
        this.out = out;
        this.periods = periods;
        this.clock = clock;
        this.nanos = nanos;
        station = data.table().station();
        decoder = new StationDecoder(data.table());
        link = new FieldLink(data.table(), endpoints, periods.timeout(), nanos, this::pulseNanos);
        session = new ReportSession(station, data.version(), clock, nanos, out::add);
        poller = new StationPoller(station, link, decoder, session, periods, nanos, this::trouble);
        twoPersons = new TwoPersonRule(data.confirmation(), clock);
        centreRules = new CentreCommandRules(session, ledger, twoPersons, nanos);
        pulser = new CommandPulser(data.table(), decoder, link, ledger, twoPersons);
        instructions =
                new CentreInstructions(station, data.key(), session, centreRules, pulser, poller, () -> mode, nanos);
        loop = new StationLoop(link, poller, pulser, this::poll, this::pulseNanos, nanos);
    }

    /** Takes the value of a record from the centre. If the queue is full it drops the record, as if it had been lost. */
    public void receive(byte @Nullable [] value) {
        loop.submit(instructions.taskFor(value));
    }

    /** From now on the tracker is told of each command from the panel, and of each poll. */
    public void trackPanelCommands(PanelCommandTracker commands) {
        panelCommands = Optional.of(commands);
    }

    /** Whether the last poll was answered. */
    public boolean reading() {
        return reading;
    }

    public CompletableFuture<PanelView> view() {
        return ask(() -> new PanelView(
                poller.lost() ? List.of() : decoder.states(), twoPersons.standing(), centreRules.heard()));
    }

    /** The raw bits. There are none while the field cannot be read. */
    public CompletableFuture<Optional<ProcessImage>> image() {
        return ask(() -> poller.lost() ? Optional.empty() : Optional.of(link.lastRead()));
    }

    /** Gives a command from the station's own panel, and reports it to the centre whatever becomes of it. */
    public CompletableFuture<CommandResult> fromPanel(CommandRequest request, boolean uplinkDown) {
        long asked = nanos.getAsLong();
        return ask(() -> pulser.coil(request), () -> {
            CommandResult result = pulser.give(
                    request,
                    () -> poller.lost()
                            ? Optional.of(Reason.FIELD_LOST)
                            : ControlModeRules.forPanel(request, mode, centreRules.heard() && !uplinkDown),
                    () -> nanos.getAsLong() - asked < PANEL_DEADLINE.toNanos());
            if (result.reason() != Reason.DUPLICATE) {
                LOG.info(
                        "Panel: {} gave {} {} {}: {}",
                        request.author(),
                        request.stage(),
                        request.order().type(),
                        request.order().object().key(),
                        result.outcome());
                session.report(new Report.PanelAction(
                        request.id(),
                        request.author(),
                        request.order(),
                        request.stage(),
                        result.outcome(),
                        request.reason()));
                panelCommands.ifPresent(commands -> commands.given(request, result, decoder::state));
            }
            return result;
        });
    }

    private <T> CompletableFuture<T> ask(Supplier<T> question) {
        return ask(OptionalInt::empty, question);
    }

    private <T> CompletableFuture<T> ask(Supplier<OptionalInt> coil, Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, work -> loop.submit(new StationLoop.Task(coil, work)));
    }

    @Override
    public void work() throws InterruptedException {
        loop.stepAndWait();
    }

    /** Does what is due, without waiting. */
    void step() {
        loop.step();
    }

    private long pulseNanos() {
        return (long) (periods.pulse().toNanos() / Math.max(1, clock.speed()));
    }

    private Report.Trouble trouble() {
        Report.Trouble storage = out.takeTrouble(station);
        return new Report.Trouble(
                storage.diskLowMib(), ledger.failure().or(storage::diskFailure), link.stuckCoils(), storage.dropped());
    }

    private void poll() {
        poller.poll();
        link.sweepCoils();
        ledger.retryIfDue();
        reading = !poller.lost();
        panelCommands.ifPresent(reading ? commands -> commands.polled(decoder::state) : PanelCommandTracker::fieldLost);
        ControlMode before = mode;
        mode = (ControlMode) decoder.state(station).state();
        if (poller.lost() || mode != before) {
            twoPersons.abort();
        }
    }

    @Override
    public void wakeUp() {
        loop.wakeUp();
    }

    @Override
    public void close() {
        link.close();
    }
}

package dc1520.gateway;

import dc1520.railway.address.AddressTable;
import dc1520.railway.address.ProcessImage;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.Indication;
import dc1520.railway.time.RailwayClock;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Reason;
import dc1520.railway.wire.Report;
import dc1520.railway.wire.SignedInstruction;
import dc1520.railway.wire.StationKey;
import dc1520.railway.wire.UnreadableRecord;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One station's line point. Any thread may hand it work; one thread does it all, a {@link #step()} at a time. */
final class LinePoint implements Worker.Job {
    private static final Logger LOG = LoggerFactory.getLogger(LinePoint.class);
    private static final int MOST_WAITING = 1024;
    private static final Duration PANEL_DEADLINE = Duration.ofSeconds(3);

    /** The part of the line's data that concerns one line point. */
    record Data(AddressTable table, String version, StationKey key, Duration confirmation) {}

    /** What the station's panel shows. There are no indications while the field cannot be read. */
    record Picture(List<Indication> indications, Optional<Request> awaiting, boolean centreHeard) {}

    /** Something to do, and the coil that has to be ready before it, if it may give a pulse. */
    private record Task(Supplier<OptionalInt> coil, Runnable work) {}

    private final StationId station;
    private final Ledger ledger;
    private final ReportSink out;
    private final StationKey key;
    private final Pace pace;
    private final RailwayClock clock;
    private final LongSupplier nanos;
    private final Decoder decoder;
    private final FieldLink link;
    private final Session session;
    private final Watch watch;
    private final TwoPersonRule twoPersons;
    private final CentreRules centreRules;
    private final Pulser pulser;
    private final BlockingQueue<Task> inbox = new ArrayBlockingQueue<>(MOST_WAITING);
    private final Semaphore wake = new Semaphore(0);
    private ControlMode mode = ControlMode.UNKNOWN;
    private @Nullable Task inHand;
    private volatile boolean reading;
    private volatile Optional<PanelCommands> panelCommands = Optional.empty();
    private long pulseEnds;
    private long complaintDue;

    LinePoint(
            Data data,
            List<Endpoint> endpoints,
            Ledger ledger,
            Pace pace,
            RailwayClock clock,
            LongSupplier nanos,
            ReportSink out) {
        this.ledger = ledger;
        this.out = out;
        this.pace = pace;
        this.clock = clock;
        this.nanos = nanos;
        station = data.table().station();
        key = data.key();
        decoder = new Decoder(data.table());
        link = new FieldLink(data.table(), endpoints, pace.timeout(), nanos, this::pulseNanos);
        session = new Session(station, data.version(), clock, nanos, out::add);
        watch = new Watch(station, link, decoder, session, pace, nanos, this::trouble);
        twoPersons = new TwoPersonRule(data.confirmation(), clock);
        centreRules = new CentreRules(session, ledger, twoPersons, nanos);
        pulser = new Pulser(data.table(), decoder, link, ledger, twoPersons);
        complaintDue = nanos.getAsLong();
    }

    /** Takes the value of a record from the centre. Under a flood it drops the record, as if it had been lost. */
    void receive(byte @Nullable [] value) {
        try {
            SignedInstruction signed = SignedInstruction.read(value, station, key);
            submit(new Task(() -> coilOf(signed), () -> accept(signed)));
        } catch (UnreadableRecord unreadable) {
            submit(new Task(OptionalInt::empty, () -> complain("cannot be read: " + unreadable.getMessage())));
        }
    }

    private OptionalInt coilOf(SignedInstruction signed) {
        return signed.authentic()
                        && signed.instruction() instanceof Instruction.Command command
                        && session.inTime(command.deadline())
                ? pulser.coil(request(command))
                : OptionalInt.empty();
    }

    /** From now on it tells these of each command from the panel, and of each poll. */
    void keepInformed(PanelCommands commands) {
        panelCommands = Optional.of(commands);
    }

    /** Whether the last poll was answered. */
    boolean reading() {
        return reading;
    }

    CompletableFuture<Picture> picture() {
        return ask(() ->
                new Picture(watch.lost() ? List.of() : decoder.states(), twoPersons.standing(), centreRules.heard()));
    }

    /** The raw bits. There are none while the field cannot be read. */
    CompletableFuture<Optional<ProcessImage>> image() {
        return ask(() -> watch.lost() ? Optional.empty() : Optional.of(link.lastRead()));
    }

    /** Gives a command from the station's own panel, and reports it to the centre whatever becomes of it. */
    CompletableFuture<Verdict> fromPanel(Request request, boolean uplinkDown) {
        long asked = nanos.getAsLong();
        return ask(() -> pulser.coil(request), () -> {
            Verdict verdict = pulser.give(
                    request,
                    () -> watch.lost()
                            ? Optional.of(Reason.FIELD_LOST)
                            : ModeRules.forPanel(request, mode, centreRules.heard() && !uplinkDown),
                    () -> nanos.getAsLong() - asked < PANEL_DEADLINE.toNanos());
            if (verdict.reason() != Reason.DUPLICATE) {
                LOG.info(
                        "Panel: {} gave {} {} {}: {}",
                        request.author(),
                        request.stage(),
                        request.order().type(),
                        request.order().object().key(),
                        verdict.outcome());
                session.report(new Report.PanelAction(
                        request.id(),
                        request.author(),
                        request.order(),
                        request.stage(),
                        verdict.outcome(),
                        request.reason()));
                panelCommands.ifPresent(commands -> commands.given(request, verdict, decoder::state));
            }
            return verdict;
        });
    }

    private <T> CompletableFuture<T> ask(Supplier<T> question) {
        return ask(OptionalInt::empty, question);
    }

    private <T> CompletableFuture<T> ask(Supplier<OptionalInt> coil, Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, work -> submit(new Task(coil, work)));
    }

    private void submit(Task task) {
        if (inbox.offer(task)) {
            wake.release();
        }
    }

    /** Does what is due, then waits until more may be. */
    @Override
    public void work() throws InterruptedException {
        if (wake.tryAcquire(step(), TimeUnit.NANOSECONDS)) {
            wake.drainPermits();
        }
    }

    /** Does what is due, and gives the nanoseconds until more will be. One coil is on at a time. */
    long step() {
        if (link.pulsing() && nanos.getAsLong() - pulseEnds >= 0) {
            link.lower();
        }
        if (watch.untilDue() <= 0) {
            poll();
        }
        long untilReady = link.pulsing() ? 0 : doNextTask();
        if (link.pulsing()) {
            return Math.min(watch.untilDue(), pulseEnds - nanos.getAsLong());
        }
        return inHand == null && inbox.isEmpty() ? watch.untilDue() : Math.min(watch.untilDue(), untilReady);
    }

    /** Gives the nanoseconds for which the task has to wait for its coil, if it has to. */
    private long doNextTask() {
        Task task = inHand == null ? nextTask() : inHand;
        inHand = null;
        if (task == null) {
            return 0;
        }
        OptionalInt coil = task.coil().get();
        long untilReady = coil.isPresent() ? prepare(coil.getAsInt()) : 0;
        if (untilReady > 0) {
            inHand = task;
            return untilReady;
        }
        link.commandEnded();
        task.work().run();
        pulseEnds = nanos.getAsLong() + pulseNanos();
        return 0;
    }

    private @Nullable Task nextTask() {
        OptionalInt abort = pulser.takeAbort();
        return abort.isPresent() ? new Task(() -> abort, () -> link.raise(abort.getAsInt())) : inbox.poll();
    }

    /** A connection that has only just failed is replaced first, so that the command is not refused for that. */
    private long prepare(int coil) {
        long untilReady = link.prepare(coil);
        if (link.connected() || watch.lost()) {
            return untilReady;
        }
        poll();
        return link.prepare(coil);
    }

    private long pulseNanos() {
        return (long) (pace.pulse().toNanos() / Math.max(1, clock.speed()));
    }

    private Report.Trouble trouble() {
        Report.Trouble storage = out.takeTrouble(station);
        return new Report.Trouble(
                storage.diskLowMib(), ledger.failure().or(storage::diskFailure), link.stuckCoils(), storage.dropped());
    }

    private void poll() {
        watch.poll();
        link.sweepCoils();
        ledger.retryIfDue();
        reading = !watch.lost();
        panelCommands.ifPresent(reading ? commands -> commands.polled(decoder::state) : PanelCommands::fieldLost);
        ControlMode before = mode;
        mode = (ControlMode) decoder.state(station).state();
        if (watch.lost() || mode != before) {
            twoPersons.abort();
        }
    }

    private void accept(SignedInstruction signed) {
        if (!signed.authentic()) {
            complain("does not bear the station's signature; do the centre and the gateway have the same key?");
            if (signed.instruction() instanceof Instruction.Command command) {
                receipt(command, pulser.refuseForged(request(command)), Optional.empty());
            }
            return;
        }
        centreRules.hear(signed);
        if (signed.instruction() instanceof Instruction.Command command) {
            receipt(command, give(signed, command), Optional.of(new Report.Given(command.order(), command.author())));
        } else if (signed.instruction() instanceof Instruction.Poll poll) {
            watch.ask(poll.object().filter(id -> id.station().equals(station) && !(id instanceof RouteId)));
        }
    }

    private Verdict give(SignedInstruction signed, Instruction.Command command) {
        Request request = request(command);
        if (request.onlyRestricts() && session.startedAfter(command.deadline())) {
            return pulser.unknownBeforeStart(request);
        }
        return pulser.give(
                request,
                () -> centreRules.veto(signed, command, watch.lost() ? Optional.empty() : Optional.of(mode)),
                () -> session.inTime(command.deadline()));
    }

    private static Request request(Instruction.Command command) {
        return new Request(command.id(), command.order(), command.stage(), command.author());
    }

    private void receipt(Instruction.Command command, Verdict verdict, Optional<Report.Given> given) {
        session.report(new Report.Receipt(
                command.id(),
                command.stage(),
                verdict.outcome(),
                verdict.reason().code(),
                given));
    }

    private void complain(String fault) {
        if (nanos.getAsLong() - complaintDue >= 0) {
            complaintDue = nanos.getAsLong() + Duration.ofMinutes(1).toNanos();
            LOG.warn("An instruction for station {} {}", station, fault);
        }
    }

    @Override
    public void hurry() {
        wake.release();
    }

    @Override
    public void close() {
        link.close();
    }
}

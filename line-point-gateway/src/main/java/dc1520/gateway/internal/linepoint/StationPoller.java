package dc1520.gateway.internal.linepoint;

import dc1520.gateway.internal.modbus.DeviceFailure;
import dc1520.gateway.internal.modbus.FieldLink;
import dc1520.gateway.internal.report.ReportSession;
import dc1520.gateway.internal.report.StationDecoder;
import dc1520.railway.address.ProcessImage;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.railway.wire.Report;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Polls one station's device and reports what it finds: changes, heartbeats, full states or the loss of the field. */
final class StationPoller {
    private static final Logger LOG = LoggerFactory.getLogger(StationPoller.class);
    private static final long SECOND = Duration.ofSeconds(1).toNanos();

    private final StationId station;
    private final FieldLink link;
    private final StationDecoder decoder;
    private final ReportSession session;
    private final Periods periods;

    /**
     * The longest time between two readings that is not a stall. It leaves time to give up one channel and change to
     * the other.
     */
    private final Duration longestPause;

    private final LongSupplier nanos;
    private final Supplier<Report.Trouble> troubles;
    private final Set<ObjectId> asked = new LinkedHashSet<>();
    private long pollDue;
    private long beatDue;
    private long fullDue;
    private boolean lost;
    private boolean troubled;
    private boolean hasRead;
    private long readAt;

    /**
     * How long the last reading took. It is allowed for, so that a device that is always slow is not taken for a stall.
     */
    private long readingTook;

    StationPoller(
            StationId station,
            FieldLink link,
            StationDecoder decoder,
            ReportSession session,
            Periods periods,
            LongSupplier nanos,
            Supplier<Report.Trouble> troubles) {
        this.troubles = troubles;
        this.station = station;
        this.link = link;
        this.decoder = decoder;
        this.session = session;
        this.periods = periods;
        longestPause = periods.timeout().plus(periods.poll()).plusSeconds(1);
        this.nanos = nanos;
        pollDue = nanos.getAsLong();
        beatDue = pollDue;
        fullDue = pollDue;
    }

    /** Nanoseconds until the next poll. */
    long untilDue() {
        return pollDue - nanos.getAsLong();
    }

    boolean lost() {
        return lost;
    }

    /**
     * Notes the centre's request for one object's state, or for all. The next poll answers it, so that the answer is
     * fresh and a burst of requests costs one report.
     */
    void ask(Optional<ObjectId> object) {
        object.ifPresentOrElse(asked::add, () -> fullDue = nanos.getAsLong());
    }

    void poll() {
        long now = nanos.getAsLong();
        boolean beat = now - beatDue >= 0;
        boolean full = lost || now - fullDue >= 0;
        if (beat) {
            beatDue = now + SECOND;
        }
        try {
            ProcessImage image = link.read(beat || full);
            if (stalled(now)) {
                return;
            }
            report(image, full, beat);
            pollDue = now + Math.min(periods.poll().toNanos(), beatDue - now);
            if (full) {
                fullDue = now + periods.fullState().toNanos();
            }
        } catch (DeviceFailure failure) {
            lose(String.valueOf(failure.getMessage()));
            pollDue = now + SECOND;
        }
        asked.clear();
    }

    /**
     * A gateway that was frozen or starved has missed changes, and what it has just read may be as old as the stall. So
     * it reports the field as lost, and the next poll, which is due at once, gives the full state.
     */
    private boolean stalled(long began) {
        long now = nanos.getAsLong();
        Duration unread = Duration.ofNanos(now - readAt);
        boolean stalled = hasRead && !lost && unread.compareTo(longestPause.plusNanos(readingTook)) > 0;
        readingTook = stalled ? 0 : now - began;
        readAt = now;
        hasRead = true;
        if (stalled) {
            lose("the gateway stood still for " + unread.toSeconds() + " s");
        }
        return stalled;
    }

    private void lose(String cause) {
        if (!lost) {
            LOG.warn("Station {} cannot be read: {}", station, cause);
        }
        lost = true;
        session.report(new Report.FieldLost(cause));
    }

    private void report(ProcessImage image, boolean full, boolean beat) {
        if (lost) {
            LOG.info("Station {} can be read again", station);
        }
        lost = false;
        Optional<? extends Report.Body> news = full ? Optional.of(decoder.full(image)) : decoder.changes(image);
        news.ifPresent(session::report);
        if (beat) {
            beat(news.isEmpty());
        }
        if (!full && !asked.isEmpty()) {
            session.report(new Report.Changes(asked.stream().map(decoder::state).toList(), List.of()));
        }
    }

    /** Only a heartbeat tells of trouble and of its end, so at those times even a busy station sends one. */
    private void beat(boolean quiet) {
        Optional<Report.Trouble> trouble = Optional.of(troubles.get()).filter(now -> !now.equals(Report.Trouble.NONE));
        if (quiet || troubled || trouble.isPresent()) {
            session.report(new Report.Heartbeat(trouble));
        }
        troubled = trouble.isPresent();
    }
}

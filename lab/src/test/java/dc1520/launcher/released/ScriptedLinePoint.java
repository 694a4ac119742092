package dc1520.launcher.released;

import dc1520.field.device.Device;
import dc1520.gateway.Decoder;
import dc1520.railway.Railway;
import dc1520.railway.id.StationId;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Reason;
import dc1520.railway.wire.Report;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.UUID;

/** A station's gateway in a scripted day. It spools while it is cut off, and can lose a report or restart. */
final class ScriptedLinePoint {
    /** Real heartbeats come each second, which would only make the journal larger. */
    private static final int QUIET_SECONDS = 20;

    /** Reports that the centre has yet to read. */
    final List<Report> spool = new ArrayList<>();

    boolean cutOff;
    String dataVersion;

    private final StationId station;
    private final Device device;
    private final Decoder decoder;
    private UUID session;
    private long sequence;
    private Instant reported = Instant.EPOCH;
    private boolean fullStateDue;
    private boolean lost;

    ScriptedLinePoint(Railway railway, StationId station, Device device, Instant now) {
        this.station = station;
        this.device = device;
        dataVersion = railway.dataVersion(station);
        decoder = new Decoder(railway.addresses(station));
        restart(now);
    }

    void restart(Instant now) {
        session = UUID.nameUUIDFromBytes((station + "@" + now).getBytes(StandardCharsets.UTF_8));
        sequence = 0;
        fullStateDue = true;
    }

    void loseReport() {
        sequence++;
    }

    void poll(Instant now) {
        boolean quiet = !reported.plusSeconds(QUIET_SECONDS).isAfter(now);
        if (!device.linkUp()) {
            if (!lost || quiet) {
                report(now, new Report.FieldLost("no answer"));
            }
            fullStateDue = true;
        } else if (fullStateDue) {
            report(now, decoder.full(device.image()));
            fullStateDue = false;
        } else {
            decoder.changes(device.image()).ifPresent(changes -> report(now, changes));
            if (quiet) {
                report(now, new Report.Heartbeat());
            }
        }
        lost = !device.linkUp();
    }

    /** Makes the next poll report, as a real gateway would within a second. */
    void beatSoon() {
        reported = Instant.EPOCH;
    }

    void report(Instant now, Report.Body body) {
        reported = now;
        spool.add(new Report(station, dataVersion, session, ++sequence, now, body));
    }

    void obey(Instant now, Instruction instruction) {
        if (cutOff) {
            return;
        }
        if (!(instruction instanceof Instruction.Command command)) {
            fullStateDue = true;
            return;
        }
        OptionalInt coil = decoder.coil(command.order(), command.stage());
        if (coil.isEmpty() || !device.linkUp()) {
            Reason reason = coil.isEmpty() ? Reason.NO_COIL : Reason.FIELD_LOST;
            report(now, new Report.Receipt(command.id(), command.stage(), Report.Outcome.REFUSED, reason.code()));
        } else {
            device.writeCoil(coil.getAsInt(), true);
            device.writeCoil(coil.getAsInt(), false);
            report(now, new Report.Receipt(command.id(), command.stage(), Report.Outcome.PULSED, ""));
        }
    }
}

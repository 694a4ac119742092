package dc1520.launcher.simulation;

import dc1520.field.device.Device;
import dc1520.gateway.Decoder;
import dc1520.railway.Railway;
import dc1520.railway.id.StationId;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Reason;
import dc1520.railway.wire.Report;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.function.Consumer;

/** Does a gateway's work for one station without a network: it decodes the same bits and pulses the same coils. */
final class VirtualLinePoint {
    private final StationId station;
    private final String dataVersion;
    private final Device device;
    private final Decoder decoder;
    private final UUID session;
    private final Deque<Report.Body> pending = new ArrayDeque<>();
    private long sequence;
    private Instant reported = Instant.MIN;
    private boolean wholeStateDue = true;
    private boolean lost;

    VirtualLinePoint(Railway railway, StationId station, Device device, Instant start) {
        this.station = station;
        this.dataVersion = railway.dataVersion(station);
        this.device = device;
        this.decoder = new Decoder(railway.addresses(station));
        this.session = UUID.nameUUIDFromBytes((station + "@" + start).getBytes(StandardCharsets.UTF_8));
    }

    void poll(Instant now, Consumer<Report> centre) {
        if (!device.linkUp()) {
            if (!lost) {
                pending.add(new Report.FieldLost("no answer"));
            }
            wholeStateDue = true;
        } else if (wholeStateDue) {
            pending.add(decoder.full(device.image()));
            wholeStateDue = false;
        } else {
            decoder.changes(device.image()).ifPresent(pending::add);
        }
        lost = !device.linkUp();
        while (!pending.isEmpty()) {
            reported = now;
            centre.accept(new Report(station, dataVersion, session, ++sequence, now, pending.remove()));
        }
    }

    /** Call it before a poll. */
    void beatIfQuiet(Instant now) {
        if (!lost && !wholeStateDue && !reported.isAfter(now.minusSeconds(1))) {
            pending.add(new Report.Heartbeat());
        }
    }

    void obey(Instruction instruction) {
        if (!(instruction instanceof Instruction.Command command)) {
            wholeStateDue = true;
            return;
        }
        OptionalInt coil = decoder.coil(command.order(), command.stage());
        if (coil.isEmpty() || !device.linkUp()) {
            Reason reason = coil.isEmpty() ? Reason.NO_COIL : Reason.FIELD_LOST;
            pending.add(new Report.Receipt(command.id(), command.stage(), Report.Outcome.REFUSED, reason.code()));
            return;
        }
        device.writeCoil(coil.getAsInt(), true);
        device.writeCoil(coil.getAsInt(), false);
        pending.add(new Report.Receipt(command.id(), command.stage(), Report.Outcome.PULSED, Reason.NONE.code()));
    }
}

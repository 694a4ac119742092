package dc1520.launcher.bench.load;

import dc1520.railway.Railway;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Measurement;
import dc1520.railway.order.CommandType;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Reason;
import dc1520.railway.wire.Report;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;

/** A line point that repeats what a recorded station reported, under its own name. */
final class PlayedStation {
    private record Gauge(ObjectId object, Measurement.Quantity quantity) {}

    final StationId id;
    private final String dataVersion;
    private final UUID session = UUID.randomUUID();
    private final Map<ObjectId, Indication> states = new LinkedHashMap<>();
    private final Map<Gauge, Measurement> readings = new LinkedHashMap<>();
    private long sequence;

    PlayedStation(Railway railway, StationId id, Report.FullState opening) {
        this.id = id;
        dataVersion = railway.dataVersion(id);
        take(new Report.Changes(opening.indications(), opening.measurements()));
    }

    Report changed(Instant at, Report.Changes recorded) {
        return report(at, take(recorded));
    }

    Report fullState(Instant at) {
        return report(at, new Report.FullState(List.copyOf(states.values()), List.copyOf(readings.values())));
    }

    Report heartbeat(Instant at) {
        return report(at, new Report.Heartbeat());
    }

    /** The receipt of a command to switch the point heating on or off, and the indication that confirms it. */
    List<Report> obey(Instant at, Instruction.Command command) {
        Indication before = Objects.requireNonNull(states.get(id));
        Set<Flag> flags = new HashSet<>(before.flags());
        boolean changed = command.order().type() == CommandType.POINT_HEATING_ON
                ? flags.add(Flag.POINT_HEATING)
                : flags.remove(Flag.POINT_HEATING);
        Report receipt = report(
                at, new Report.Receipt(command.id(), command.stage(), Report.Outcome.PULSED, Reason.NONE.code()));
        Indication after = Indication.of(id, before.state(), flags);
        return changed
                ? List.of(receipt, changed(at, new Report.Changes(List.of(after), List.of())))
                : List.of(receipt);
    }

    private Report report(Instant at, Report.Body body) {
        return new Report(id, dataVersion, session, ++sequence, at, body);
    }

    private Report.Changes take(Report.Changes recorded) {
        List<Indication> indications = new ArrayList<>();
        for (Indication theirs : recorded.indications()) {
            Indication own = own(theirs);
            indications.add(own);
            states.put(own.id(), own);
        }
        List<Measurement> measurements = new ArrayList<>();
        for (Measurement theirs : recorded.measurements()) {
            Measurement own = new Measurement(own(theirs.id()), theirs.quantity(), theirs.value());
            measurements.add(own);
            readings.put(new Gauge(own.id(), own.quantity()), own);
        }
        return new Report.Changes(indications, measurements);
    }

    private ObjectId own(ObjectId recorded) {
        return recorded.kind().at(id, recorded.name());
    }

    private Indication own(Indication recorded) {
        return Indication.of(own(recorded.id()), recorded.state(), recorded.flags());
    }
}

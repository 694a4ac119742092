package dc1520.railway.wire;

import dc1520.railway.id.ObjectId;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Measurement;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A report as the value of a Kafka record. */
public final class ReportCodec {
    private ReportCodec() {}

    public static byte[] write(Report report) {
        return Envelope.write(report);
    }

    /** A line point speaks for its own station alone, so a report that names another's objects is refused. */
    public static Report read(byte @Nullable [] value) throws UnreadableRecord {
        if (value == null) {
            throw new UnreadableRecord("it is empty");
        }
        Report report = Envelope.read(value, 0, Report.class);
        Optional<ObjectId> foreign = objects(report.body())
                .filter(id -> !id.station().equals(report.station()))
                .findFirst();
        if (foreign.isPresent()) {
            throw new UnreadableRecord("station " + report.station() + " reports on "
                    + foreign.get().key());
        }
        return report;
    }

    private static Stream<ObjectId> objects(Report.Body body) {
        if (body instanceof Report.FullState full) {
            return objects(full.indications(), full.measurements());
        }
        if (body instanceof Report.Changes changes) {
            return objects(changes.indications(), changes.measurements());
        }
        return body instanceof Report.PanelAction action
                ? Stream.of(action.order().object())
                : Stream.empty();
    }

    private static Stream<ObjectId> objects(List<Indication> indications, List<Measurement> measurements) {
        return Stream.concat(
                indications.stream().map(Indication::id), measurements.stream().map(Measurement::id));
    }
}

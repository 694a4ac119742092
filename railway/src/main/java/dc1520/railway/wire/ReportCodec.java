package dc1520.railway.wire;

import dc1520.railway.id.ObjectId;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Measurement;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes and reads a report as the value of a Kafka record. */
public final class ReportCodec {
    private ReportCodec() {}

    public static byte[] write(Report report) {
        return JsonEnvelope.write(report);
    }

    /** A line point reports on its own station alone, so a report that names another's objects is refused. */
    public static Report read(byte @Nullable [] value) throws UnreadableRecord {
        if (value == null) {
            throw new UnreadableRecord("it is empty");
        }
        Optional<Report> usual = FastReportReader.read(value);
        Report report = usual.isPresent() ? usual.get() : JsonEnvelope.read(value, 0, Report.class);
        if (report.body() instanceof Report.FullState full) {
            requireOwn(report, full.indications(), full.measurements());
        } else if (report.body() instanceof Report.Changes changes) {
            requireOwn(report, changes.indications(), changes.measurements());
        } else if (report.body() instanceof Report.PanelAction action) {
            requireOwn(report, action.order().object());
        } else if (report.body() instanceof Report.Receipt receipt
                && receipt.given().isPresent()) {
            requireOwn(report, receipt.given().get().order().object());
        }
        return report;
    }

    private static void requireOwn(Report report, List<Indication> indications, List<Measurement> measurements)
            throws UnreadableRecord {
        for (Indication indication : indications) {
            requireOwn(report, indication.id());
        }
        for (Measurement measurement : measurements) {
            requireOwn(report, measurement.id());
        }
    }

    private static void requireOwn(Report report, ObjectId object) throws UnreadableRecord {
        if (!object.station().equals(report.station())) {
            throw new UnreadableRecord("station " + report.station() + " reports on " + object.key());
        }
    }
}

package dc1520.gateway;

import dc1520.gateway.internal.report.StationDecoder;
import dc1520.railway.address.AddressTable;
import dc1520.railway.address.ProcessImage;
import dc1520.railway.id.ObjectId;
import dc1520.railway.indication.Indication;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Report;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Turns one station's successive process images into what has changed, and its orders into coils. It has no threads,
 * clock or I/O, so a simulation runs the same code as a line point.
 */
public final class Decoder {
    /** A measurement is reported again once it has moved by more than this share of its last reported value. */
    public static final double DEAD_BAND = StationDecoder.DEAD_BAND;

    private final StationDecoder decoder;

    public Decoder(AddressTable table) {
        decoder = new StationDecoder(table);
    }

    /** Everything that the table maps. Later changes are counted from here. */
    public Report.FullState full(ProcessImage image) {
        return decoder.full(image);
    }

    /** What differs from the last call, if anything does. At the first call, everything does. */
    public Optional<Report.Changes> changes(ProcessImage image) {
        return decoder.changes(image);
    }

    /** The state of an object in the last image; unknown if there was none or the table does not map the object. */
    public Indication state(ObjectId id) {
        return decoder.state(id);
    }

    /** The coil that gives this stage of an order, if the station has one. */
    public OptionalInt coil(Order order, Stage stage) {
        return decoder.coil(order, stage);
    }
}

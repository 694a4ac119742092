package dc1520.gateway.internal.report;

import dc1520.railway.address.AddressTable;
import dc1520.railway.address.Coding;
import dc1520.railway.address.Meaning;
import dc1520.railway.address.MemoryImage;
import dc1520.railway.address.ObjectBits;
import dc1520.railway.address.ProcessImage;
import dc1520.railway.id.ObjectId;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Measurement;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Report;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decodes one station's successive process images into what has changed, and finds the coil for an order. It has no
 * threads, clock or I/O.
 */
public final class StationDecoder {
    /** A measurement is reported again once it has moved by more than this share of its last reported value. */
    public static final double DEAD_BAND = 0.02;

    private static final Report.Changes NOTHING = new Report.Changes(List.of(), List.of());

    private final Coding coding;
    private final List<ObjectBits> objects;
    private final List<AddressTable.Row> gauges;
    private final long[] samples;
    private final @Nullable Indication[] states;
    private final int[] reported;
    private @Nullable MemoryImage lastImage;
    private long lastRevision;

    public StationDecoder(AddressTable table) {
        coding = new Coding(table);
        objects = coding.objects();
        gauges = coding.gauges();
        samples = new long[objects.size()];
        states = new Indication[objects.size()];
        reported = new int[gauges.size()];
        forget();
    }

    private void forget() {
        Arrays.fill(states, null);
        Arrays.fill(reported, Meaning.Measured.NO_VALUE);
        lastImage = null;
    }

    /** Everything that the table maps. Later changes are counted from here. */
    public Report.FullState full(ProcessImage image) {
        forget();
        Report.Changes all = changes(image).orElse(NOTHING);
        return new Report.FullState(all.indications(), all.measurements());
    }

    /** What differs from the last call, if anything does. At the first call, everything does. */
    public Optional<Report.Changes> changes(ProcessImage image) {
        if (untouched(image)) {
            return Optional.empty();
        }
        Report.Changes changes = new Report.Changes(changedStates(image), changedMeasurements(image));
        return changes.equals(NOTHING) ? Optional.empty() : Optional.of(changes);
    }

    private boolean untouched(ProcessImage image) {
        if (!(image instanceof MemoryImage memory)) {
            lastImage = null;
            return false;
        }
        boolean untouched = memory == lastImage && memory.revision() == lastRevision;
        lastImage = memory;
        lastRevision = memory.revision();
        return untouched;
    }

    private List<Indication> changedStates(ProcessImage image) {
        List<Indication> changed = new ArrayList<>();
        for (int i = 0; i < samples.length; i++) {
            long sample = objects.get(i).sample(image);
            if (states[i] == null || sample != samples[i]) {
                Indication state = objects.get(i).decode(sample);
                if (!state.equals(states[i])) {
                    changed.add(state);
                }
                states[i] = state;
                samples[i] = sample;
            }
        }
        return changed;
    }

    private List<Measurement> changedMeasurements(ProcessImage image) {
        List<Measurement> changed = new ArrayList<>();
        for (int i = 0; i < reported.length; i++) {
            AddressTable.Row gauge = gauges.get(i);
            int register = image.register(gauge.space(), gauge.address());
            if (reported[i] == Meaning.Measured.NO_VALUE
                    || register == Meaning.Measured.NO_VALUE
                    || Math.abs(register - reported[i]) > DEAD_BAND * reported[i]) {
                reported[i] = register;
                Coding.measurement(gauge, register).ifPresent(changed::add);
            }
        }
        return changed;
    }

    /** The state of an object in the last image; unknown if there was none or the table does not map the object. */
    public Indication state(ObjectId id) {
        for (Indication state : states) {
            if (state != null && state.id().equals(id)) {
                return state;
            }
        }
        return Indication.unknown(id);
    }

    /** The states of all mapped objects in the last image. */
    public List<Indication> states() {
        return Stream.of(states).filter(Objects::nonNull).toList();
    }

    /** The coil that gives this stage of an order, if the station has one. */
    public OptionalInt coil(Order order, Stage stage) {
        return coding.coil(order, stage);
    }
}

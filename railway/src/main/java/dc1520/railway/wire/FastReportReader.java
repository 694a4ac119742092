package dc1520.railway.wire;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Measurement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * Reads the reports of which nearly all traffic consists, in the exact form that this release writes, several times
 * faster than binding by reflection does. It refuses nothing: {@link JsonEnvelope} judges whatever it does not recognise.
 */
final class FastReportReader {

    private static final class Unusual extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unusual() {
            super(null, null, false, false);
        }
    }

    private final JsonParser in;

    private FastReportReader(JsonParser in) {
        this.in = in;
    }

    static Optional<Report> read(byte[] value) {
        try (JsonParser in = Json.MAPPER.createParser(value)) {
            return Optional.of(new FastReportReader(in).report());
        } catch (Unusual | JacksonException | IllegalArgumentException other) {
            return Optional.empty();
        }
    }

    private Report report() {
        next(JsonToken.START_OBJECT);
        require(field("version", JsonToken.VALUE_NUMBER_INT).getIntValue() == JsonEnvelope.VERSION);
        StationId station = new StationId(text("station"));
        require(station.name().indexOf(':') < 0);
        String dataVersion = text("dataVersion");
        String session = text("session");
        UUID id = UUID.fromString(session);
        require(id.toString().equals(session));
        long sequence = field("sequence", JsonToken.VALUE_NUMBER_INT).getLongValue();
        Instant at = InstantText.read(text("at")).orElseThrow(Unusual::new);
        field("body", JsonToken.START_OBJECT);
        Report.Body body = switch (text("type")) {
            case "changes" -> new Report.Changes(indications(), measurements());
            case "full" -> new Report.FullState(indications(), measurements());
            case "heartbeat" -> new Report.Heartbeat();
            default -> throw new Unusual();
        };
        next(JsonToken.END_OBJECT);
        next(JsonToken.END_OBJECT);
        require(in.nextToken() == null);
        return new Report(station, dataVersion, id, sequence, at, body);
    }

    private List<Indication> indications() {
        List<Indication> all = new ArrayList<>(2);
        field("indications", JsonToken.START_ARRAY);
        while (more(JsonToken.START_OBJECT)) {
            String kind = text("kind");
            ObjectId id = Json.id(text("id"));
            require(kind.equals(id.kind().word()));
            Enum<?> state = Enum.valueOf(Indication.unknown(id).state().getDeclaringClass(), text("state"));
            all.add(Indication.of(id, state, flags()));
            next(JsonToken.END_OBJECT);
        }
        return all;
    }

    private Set<Flag> flags() {
        Set<Flag> all = EnumSet.noneOf(Flag.class);
        field("flags", JsonToken.START_ARRAY);
        while (more(JsonToken.VALUE_STRING)) {
            all.add(Flag.valueOf(in.getString()));
        }
        return all;
    }

    private List<Measurement> measurements() {
        List<Measurement> all = new ArrayList<>(0);
        field("measurements", JsonToken.START_ARRAY);
        while (more(JsonToken.START_OBJECT)) {
            all.add(new Measurement(
                    Json.id(text("id")),
                    Measurement.Quantity.valueOf(text("quantity")),
                    field("value", JsonToken.VALUE_NUMBER_FLOAT).getDoubleValue()));
            next(JsonToken.END_OBJECT);
        }
        return all;
    }

    private String text(String name) {
        return field(name, JsonToken.VALUE_STRING).getString();
    }

    /** Moves to the value of the next field, which must be this one. */
    private JsonParser field(String name, JsonToken value) {
        require(name.equals(in.nextName()));
        next(value);
        return in;
    }

    /** Moves to the next element of an array, unless the array ends. */
    private boolean more(JsonToken element) {
        JsonToken token = in.nextToken();
        require(token == element || token == JsonToken.END_ARRAY);
        return token == element;
    }

    private void next(JsonToken token) {
        require(in.nextToken() == token);
    }

    private static void require(boolean usual) {
        if (!usual) {
            throw new Unusual();
        }
    }
}

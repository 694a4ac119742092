package dc1520.railway.address;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.address.AddressTable.Row;
import dc1520.railway.address.AddressTable.Space;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.ObjectKind;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.CrossingState;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.indication.ZoneControl;
import dc1520.railway.wire.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CodingTest {
    private static final StationId STATION = new StationId("a");
    private static final SectionId SECTION = new SectionId(STATION, "1СП");
    private static final SignalId SIGNAL = new SignalId(STATION, "Н");
    private static final PointId POINT = new PointId(STATION, "1");

    private static Coding coding(ObjectId id, List<? extends Meaning> mapped) {
        return coding(id, mapped, Map.of());
    }

    private static Coding coding(ObjectId id, List<? extends Meaning> mapped, Map<SignalId, Contact> twoBlocksClear) {
        return new Coding(new AddressTable(
                STATION,
                IntStream.range(0, mapped.size())
                        .mapToObj(i -> new Row(id, mapped.get(i), Space.DISCRETE_INPUT, i, false))
                        .toList(),
                twoBlocksClear));
    }

    /** Reads an object whose contacts, in the order given, are as the digits say. */
    private static Indication read(ObjectId id, String bits, Meaning... mapped) {
        MemoryImage image = new MemoryImage();
        IntStream.range(0, bits.length()).forEach(i -> image.set(Space.DISCRETE_INPUT, i, bits.charAt(i) == '1'));
        return coding(id, List.of(mapped)).decode(id, image);
    }

    @Test
    void everyStateWithEveryFlagSurvivesTheBits() {
        Map<ObjectKind, Enum<?>[]> states = Map.of(
                ObjectKind.STATION,
                ControlMode.values(),
                ObjectKind.SECTION,
                Occupancy.values(),
                ObjectKind.POINT,
                Detection.values(),
                ObjectKind.SIGNAL,
                Aspect.values(),
                ObjectKind.LINE_END,
                LineDirection.values(),
                ObjectKind.CROSSING,
                CrossingState.values(),
                ObjectKind.ZONE,
                ZoneControl.values());
        states.forEach((kind, all) -> {
            ObjectId id = kind.at(STATION, "x");
            Coding coding = coding(
                    id,
                    Meaning.of(kind).stream()
                            .filter(meaning -> meaning instanceof Contact || meaning instanceof Meaning.Flagged)
                            .toList(),
                    Map.of(new SignalId(STATION, "x"), Contact.GREEN));
            MemoryImage image = coding.blank();
            assertThat(coding.decode(id, image)).isEqualTo(Indication.unknown(id));
            List<List<Flag>> flagSets = new ArrayList<>(List.of(List.of()));
            Stream.of(Flag.values()).filter(flag -> flag.appliesTo(kind)).forEach(flag -> flagSets.add(List.of(flag)));
            for (Enum<?> state : List.of(all).subList(1, all.length)) {
                for (List<Flag> flags : flagSets) {
                    Indication given = Json.MAPPER.convertValue(
                            Map.of("kind", AddressRowReader.word(kind), "id", id, "state", state, "flags", flags),
                            Indication.class);
                    coding.encode(given, image);
                    assertThat(coding.decode(id, image)).isEqualTo(given);
                }
            }
        });
    }

    @Test
    void contradictionsAreUnknownAndCarryNoFlags() {
        Meaning locked = new Meaning.Flagged(Flag.TRAIN_ROUTE);
        assertThat(read(SECTION, "111", Contact.CLEAR, Contact.OCCUPIED, locked))
                .isEqualTo(Indication.unknown(SECTION));
        assertThat(read(SECTION, "001", Contact.CLEAR, Contact.OCCUPIED, locked))
                .isEqualTo(Indication.unknown(SECTION));
        assertThat(read(POINT, "11", Contact.PLUS, Contact.MINUS).known()).isFalse();
        assertThat(read(SIGNAL, "11", Contact.RED, Contact.GREEN).known()).isFalse();
        assertThat(read(SIGNAL, "11", Contact.RED, Contact.OPEN).known()).isFalse();
    }

    @Test
    void aDeviceWithFewContactsTellsWhatItCan() {
        assertThat(read(SECTION, "0", Contact.CLEAR).state()).isEqualTo(Occupancy.OCCUPIED);
        assertThat(read(SIGNAL, "1", Contact.OPEN).state()).isEqualTo(Aspect.OPEN);
        assertThat(read(SIGNAL, "0", Contact.OPEN).state()).isEqualTo(Aspect.RED);
        assertThat(read(SIGNAL, "01", Contact.RED, Contact.GREEN).state()).isEqualTo(Aspect.GREEN);
        assertThat(read(SIGNAL, "00", Contact.RED, Contact.GREEN).state()).isEqualTo(Aspect.DARK);
        assertThat(read(SIGNAL, "011", Contact.RED, Contact.WHITE, Contact.FLASHING)
                        .state())
                .isEqualTo(Aspect.CALL_ON);
        assertThat(read(POINT, "0", Contact.PLUS).state()).isEqualTo(Detection.UNKNOWN);
        assertThat(read(STATION, "0", Contact.RESERVE).state()).isEqualTo(ControlMode.DISPATCHER);
        assertThat(read(SECTION, "1", new Meaning.Flagged(Flag.TRAIN_ROUTE)).known())
                .isFalse();
    }

    @Test
    void anInvertedContactMayBePackedInARegister() {
        Coding coding = new Coding(new AddressTable(
                STATION, List.of(new Row(SECTION, Contact.OCCUPIED, Space.HOLDING_REGISTER, 9, 15, true))));
        MemoryImage image = new MemoryImage();
        image.set(Space.HOLDING_REGISTER, 9, 0x0001);
        assertThat(coding.decode(SECTION, image).state()).isEqualTo(Occupancy.OCCUPIED);
        coding.encode(new Indication.OfSection(SECTION, Occupancy.CLEAR, Set.of()), image);
        assertThat(image.register(Space.HOLDING_REGISTER, 9)).isEqualTo(0x8001);
    }
}

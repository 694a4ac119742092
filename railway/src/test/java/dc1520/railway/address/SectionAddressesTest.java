package dc1520.railway.address;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.ControlZoneId;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Aspect;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The address tables of four-aspect block, axle counters, sidings and what is not equipped. */
class SectionAddressesTest {
    private static final StationId A = new StationId("a");
    private static final SignalId SIGNAL = new SignalId(A, "3");

    private static Map<String, String> files(String section, String... table) {
        Map<String, String> files = new HashMap<>(Map.of("line.yaml", """
                format: 1
                name: T
                timeZone: UTC
                stations: [{id: a, km: 0, template: terminus}, {id: b, km: 20, template: terminus, equipped: false}]
                sections: [{from: a, to: b, signals: [{km: 3, for: odd, name: 3}], %s}]
                """.formatted(section)));
        if (table.length > 0) {
            files.put("addresses/a.csv", "object,function,space,address\n" + String.join("\n", table));
        }
        return files;
    }

    private static Enum<?> withTwoLampsLit(String section, String lamp) {
        Railway railway = LineFolder.read(files(section, "3,yellow,coil,0", "3," + lamp + ",coil,1", "3,red,coil,2"));
        MemoryImage image = new MemoryImage();
        image.set(AddressTable.Space.COIL, 0, true);
        image.set(AddressTable.Space.COIL, 1, true);
        return new Coding(railway.addresses(A)).decode(SIGNAL, image).state();
    }

    private static List<String> functions(String section, ObjectId object) {
        return LineFolder.read(files(section)).addresses(A).rows().stream()
                .filter(row -> row.object().equals(object))
                .map(row -> row.function().text())
                .toList();
    }

    @Test
    void yellowWithGreenIsAContradictionUnlessTheSignalHasFourAspects() {
        assertThat(withTwoLampsLit("aspects: 4", "green")).isEqualTo(Aspect.YELLOW_GREEN);
        assertThat(withTwoLampsLit("aspects: 3", "green")).isEqualTo(Aspect.UNKNOWN);
    }

    @Test
    void aSecondYellowAtAFourAspectBlockSignalMeansTwoBlocksClear() {
        assertThat(withTwoLampsLit("aspects: 4", "second_yellow")).isEqualTo(Aspect.YELLOW_GREEN);
    }

    @Test
    void theNumberOfAspectsIsPartOfTheDataVersion() {
        assertThat(LineFolder.read(files("aspects: 4")).dataVersion(A))
                .isNotEqualTo(LineFolder.read(files("aspects: 3")).dataVersion(A));
    }

    @Test
    void countersHaveAResetAndNoVoltage() {
        assertThat(functions("detection: axle-counters", new SectionId(A, "Ч1П")))
                .containsExactlyInAnyOrder(
                        "clear",
                        "occupied",
                        "prepared",
                        "awaiting_sweep",
                        "prepare:counter_reset",
                        "command:counter_reset");
    }

    @Test
    void aSidingsPointTakesNoCommandButItsLockDoes() {
        String siding = "sidings: [{km: 2, name: К, point: 101}]";
        assertThat(functions(siding, new PointId(A, "101")))
                .contains("plus", "minus", "locked")
                .noneMatch(text -> text.contains(":"));
        assertThat(functions(siding, new ControlZoneId(A, "К"))).contains("local", "command:local_control_grant");
    }

    @Test
    void whatIsNotEquippedHasNoRows() {
        assertThat(functions("equipped: false", SIGNAL)).isEmpty();
        assertThat(functions("equipped: false", new LineEndId(A, "Ч"))).contains("departure");
        assertThat(LineFolder.read(files("speed: 80"))
                        .addresses(new StationId("b"))
                        .rows())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            equipped: false | 3,red,coil,0 | is not reported
            detection: axle-counters | Ч1П,relay_voltage,input_register,0 | has axle counters
            speed: 80 | Ч1П,command:counter_reset,coil,0 | has no axle counters
            """)
    void aRowForEquipmentThatIsNotThereIsAnError(String section, String row, String cause) {
        assertThat(LineFolder.check(files(section, row)))
                .anySatisfy(problem -> assertThat(problem.toString()).contains("a.csv:2", cause));
    }
}

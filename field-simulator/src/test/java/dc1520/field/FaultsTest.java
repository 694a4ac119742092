package dc1520.field;

import static dc1520.field.TestField.A;
import static dc1520.field.TestField.B;
import static dc1520.field.TestField.RAILWAY;
import static dc1520.field.TestField.START;
import static dc1520.field.TestField.minute;
import static dc1520.field.TestField.reception;
import static dc1520.field.TestField.track;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.device.Device;
import dc1520.field.fault.FaultKind;
import dc1520.field.fault.InjectedFault;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.route.Route;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FaultsTest {
    private static List<InjectedFault> faults(long seed, int hours) {
        Field field = Field.create(RAILWAY, START, new FieldOptions(seed, true, false));
        field.advanceTo(START.plus(Duration.ofHours(hours)));
        return field.faults();
    }

    @Test
    void aDayHasEightyFaultsOfEveryKindAndEachIsRepaired() {
        List<InjectedFault> faults = faults(1, 24);

        assertThat(faults)
                .hasSizeBetween(78, 81)
                .extracting(InjectedFault::kind)
                .containsAll(Stream.of(FaultKind.values())
                        .filter(kind -> !kind.objectsOn(RAILWAY.line()).isEmpty())
                        .toList());
        assertThat(faults)
                .allSatisfy(fault -> assertThat(
                                Duration.between(fault.from(), fault.until().orElseThrow()))
                        .isLessThanOrEqualTo(
                                fault.kind() == FaultKind.LOSS_OF_SHUNT
                                        ? Duration.ofSeconds(3)
                                        : Duration.ofMinutes(30)));
    }

    @Test
    void theSeedDecidesTheFaults() {
        assertThat(faults(1, 2)).isEqualTo(faults(1, 2)).isNotEqualTo(faults(2, 2));
    }

    @Test
    void aFaultShowsUntilItsTimeIsUpOrItIsRepaired() {
        TestField testField = new TestField()
                .instruct(
                        "do: inject, fault: false-occupancy, station: b, object: 2П, for: 1m",
                        "do: inject, fault: false-occupancy, station: b, object: 3П",
                        "at: 5m, do: repair, fault: false-occupancy, station: b, object: 3П");
        Supplier<List<Object>> tracks = () -> List.of(
                testField.reads(track(B, "2")).state(),
                testField.reads(track(B, "3")).state());

        testField.pass(30);
        assertThat(tracks.get()).containsExactly(Occupancy.OCCUPIED, Occupancy.OCCUPIED);
        testField.pass(60);
        assertThat(tracks.get()).containsExactly(Occupancy.CLEAR, Occupancy.OCCUPIED);
        testField.pass(240);
        assertThat(tracks.get()).containsExactly(Occupancy.CLEAR, Occupancy.CLEAR);
    }

    @Test
    void aStationWithoutItsLinkTakesNoCommands() {
        TestField testField = new TestField()
                .instruct("do: inject, fault: link-loss, station: b, for: 2m")
                .set(reception(B, "I"));
        assertThat(testField.field.device(B).linkUp()).isFalse();
        assertThat(testField.field.device(A).linkUp()).isTrue();

        testField.pass(130);

        assertThat(testField.field.device(B).linkUp()).isTrue();
        assertThat(testField.reads(reception(B, "I").signal()).state()).isEqualTo(Aspect.RED);
        assertThat(testField.field.outages())
                .containsExactly(new InjectedFault(FaultKind.LINK_LOSS, B, START, Optional.of(minute(2))));
    }

    @Test
    void aLateWriteGetsNoAnswerAndLeavesItsCoilOn() {
        TestField testField = new TestField().instruct("do: late-write, station: b, for: 3s");
        Route route = reception(B, "I");
        Device device = testField.field.device(B);
        int coil = TestField.coil(new Order(CommandType.SET_ROUTE, route.id()), Stage.EXECUTIVE);
        AtomicInteger edges = new AtomicInteger();

        assertThat(device.requestWrite(coil, true, edges::incrementAndGet)).isFalse();
        assertThat(device.requestWrite(coil, false, edges::incrementAndGet)).isTrue();
        testField.pass(2);
        assertThat(edges).hasValue(0);

        assertThat(testField.pass(10).reads(route.signal()).state()).isEqualTo(Aspect.YELLOW);
        assertThat(device.requestWrite(coil, true, edges::incrementAndGet)).isTrue();
        assertThat(edges).hasValue(1);
    }

    @Test
    void aHeldCoilMakesNoSecondEdgeUntilItsTimeIsUp() {
        TestField testField = new TestField().instruct("do: hold-coils, station: b, for: 5s");
        Device device = testField.field.device(B);
        int coil = TestField.coil(
                new Order(CommandType.SIGNAL_STOP, reception(B, "I").signal()), Stage.EXECUTIVE);
        AtomicInteger edges = new AtomicInteger();
        Runnable pulse =
                () -> List.of(false, true).forEach(on -> device.requestWrite(coil, on, edges::incrementAndGet));

        pulse.run();
        pulse.run();
        assertThat(edges).hasValue(1);

        testField.pass(5);
        pulse.run();
        assertThat(edges).hasValue(2);
    }

    @Test
    void aCoilActsOnItsRisingEdgeOnly() {
        TestField testField = new TestField();
        Route route = reception(B, "I");
        Device device = testField.field.device(B);
        int coil = TestField.coil(new Order(CommandType.SET_ROUTE, route.id()), Stage.EXECUTIVE);
        device.writeCoil(coil, true);
        testField.pass(10).order(CommandType.SIGNAL_STOP, route.signal()).pass(10);
        long revision = device.revision();

        device.writeCoil(coil, true);
        assertThat(testField.pass(10).reads(route.signal()).state()).isEqualTo(Aspect.RED);
        assertThat(device.revision()).isEqualTo(revision);

        device.writeCoil(coil, false);
        device.writeCoil(coil, true);
        assertThat(testField.pass(10).reads(route.signal()).state()).isEqualTo(Aspect.YELLOW);
        assertThat(device.revision()).isNotEqualTo(revision);
    }
}

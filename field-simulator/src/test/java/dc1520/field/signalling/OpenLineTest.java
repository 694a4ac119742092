package dc1520.field.signalling;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.fault.FaultKind;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Measurement;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.order.CommandType;
import dc1520.railway.track.Position;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Four-aspect block, blocks of several circuits, axle counters and a siding.
 *
 * <pre>
 *   a НI ── Ч1П ── 7 A1 A2 ── 5 B ── 3 C (counted) ── 1 D (siding Карьер) ── Н b
 * </pre>
 */
class OpenLineTest {
    static final Railway FOUR_ASPECTS = LineFolder.read(Map.of("line.yaml", """
            format: 1
            name: T
            timeZone: UTC
            stations:
              - {id: a, km: 0, template: terminus}
              - {id: b, km: 10, template: passing-loop}
            sections:
              - from: a
                to: b
                aspects: 4
                signals:
                  - {km: 2, for: odd, name: 7}
                  - {km: 4, for: odd, name: 5}
                  - {km: 5.5, for: odd, name: 3}
                  - {km: 7, for: odd, name: 1}
                circuits:
                  - {from: 2, to: 3, name: A1}
                  - {from: 3, to: 4, name: A2}
                  - {from: 4, to: 5.5, name: B}
                  - {from: 5.5, to: 7, name: C, detection: axle-counters}
                  - {from: 7, name: D}
                sidings: [{km: 8, name: Карьер, point: 101}]
              - {from: b}
            """));

    private final Bench bench = new Bench(FOUR_ASPECTS);

    private List<Aspect> aspects() {
        return Stream.of("a:7", "a:5", "3", "1").map(bench::aspect).toList();
    }

    private Indication counted() {
        return bench.shows(bench.section("C"));
    }

    @Test
    void yellowWithGreenMeansTwoBlocksClear() {
        bench.occupy("D");
        assertThat(aspects()).containsExactly(Aspect.GREEN, Aspect.YELLOW_GREEN, Aspect.YELLOW, Aspect.RED);
        assertThat(bench.code("a:A1", Direction.ODD)).isEqualTo(CabCode.GREEN);
        assertThat(bench.code("a:B", Direction.ODD)).isEqualTo(CabCode.YELLOW);
    }

    @Test
    void stationSignalsOnStraightRoutesHaveFourAspectsToo() {
        assertThat(bench.occupy("a:B").setRoute("a:НI-Ч").aspect("a:НI")).isEqualTo(Aspect.YELLOW_GREEN);
        assertThat(bench.setRoute("Н-IП").aspect("1")).isEqualTo(Aspect.YELLOW_GREEN);
    }

    @Test
    void anExitOntoThreeAspectBlockKeepsToThree() {
        assertThat(bench.occupy("Ч2П").setRoute("НI-Ч").aspect("НI")).isEqualTo(Aspect.YELLOW);
        assertThat(bench.setRoute("Н-IП").aspect("Н")).isEqualTo(Aspect.YELLOW_GREEN);
    }

    @Test
    void aFailedLampNeverTurnsYellowWithGreenIntoGreen() {
        assertThat(bench.failLamp("3", Lamp.GREEN).aspect("3")).isEqualTo(Aspect.YELLOW);
        assertThat(bench.failLamp("a:5", Lamp.YELLOW).aspect("a:5")).isEqualTo(Aspect.RED);
    }

    @Test
    void aSignalProtectsEveryCircuitOfItsBlock() {
        assertThat(bench.occupy("a:A2").aspect("a:7")).isEqualTo(Aspect.RED);
        assertThat(bench.code("a:A1", Direction.ODD)).isEqualTo(CabCode.NONE);
    }

    @Test
    void aDirectionWithoutSignalsIsCodedByTheBlocksOfTheOther() {
        bench.command(CommandType.DIRECTION_CHANGE, "Н").after(1).occupy("a:Ч1П");
        assertThat(Stream.of("a:A1", "a:A2", "a:B", "D").map(circuit -> bench.code(circuit, Direction.EVEN)))
                .containsExactly(CabCode.RED_YELLOW, CabCode.RED_YELLOW, CabCode.YELLOW, CabCode.GREEN);
    }

    @Test
    void aMiscountLastsUntilATrainHasFollowedTheReset() {
        bench.inject(new EquipmentFault.Miscount(bench.section("C"))).run("a:B", "C", "D");
        assertThat(counted().state()).isEqualTo(Occupancy.OCCUPIED);

        bench.command(CommandType.COUNTER_RESET, "C").occupy("C").restart();
        assertThat(counted().flags()).containsExactly(Flag.AWAITING_SWEEP);

        bench.clear("C");
        assertThat(counted()).isEqualTo(new Indication.OfSection(bench.section("C"), Occupancy.CLEAR, Set.of()));
        assertThat(bench.signalling().faults()).isEmpty();
    }

    @Test
    void aTrainThatWasInsideAtTheResetProvesNothing() {
        bench.occupy("C")
                .inject(new EquipmentFault.Miscount(bench.section("C")))
                .command(CommandType.COUNTER_RESET, "C")
                .clear("C");
        assertThat(counted().state()).isEqualTo(Occupancy.OCCUPIED);
    }

    @Test
    void countersKnowNothingOfTheRails() {
        SectionId section = bench.section("C");
        assertThat(bench.inject(new EquipmentFault.FalseOccupancy(section))
                        .shows(section)
                        .state())
                .isEqualTo(Occupancy.CLEAR);
        bench.inject(new EquipmentFault.LossOfShunt(section, Duration.ofSeconds(3)))
                .occupy("C")
                .after(2);
        assertThat(counted().state()).isEqualTo(Occupancy.OCCUPIED);
        assertThat(bench.signalling().measurements(section.station()))
                .extracting(Measurement::id)
                .doesNotContain(section);
        assertThat(Stream.of(FaultKind.values())
                        .filter(kind -> kind.objectsOn(FOUR_ASPECTS.line()).contains(section)))
                .containsExactly(FaultKind.MISCOUNT);
    }

    @Test
    void aSidingIsThrownOnlyOnTheSpotAndHoldsTrainsUntilItIsLockedAgain() {
        assertThat(bench.goesMinus(CommandType.AUXILIARY_POINT_MINUS, "101")).isFalse();
        assertThat(bench.signalling().throwLocally(bench.point("101"), Position.MINUS))
                .isPresent();

        bench.command(CommandType.LOCAL_CONTROL_GRANT, "Карьер")
                .signalling()
                .throwLocally(bench.point("101"), Position.MINUS);
        assertThat(bench.after(5).restart().lie("101")).contains(Position.MINUS);
        bench.signalling().throwLocally(bench.point("101"), Position.PLUS);
        assertThat(bench.after(5).opens("a:НI-Ч")).isFalse();
        assertThat(bench.command(CommandType.LOCAL_CONTROL_WITHDRAW, "Карьер").opens("a:НI-Ч"))
                .isTrue();
    }
}

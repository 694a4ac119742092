package dc1520.launcher.simulation.internal;

import dc1520.railway.line.LoadLimits;
import dc1520.railway.plan.Load;
import dc1520.server.details.internal.Crew;
import dc1520.server.details.internal.Locomotive;
import dc1520.server.details.internal.Particulars;
import dc1520.server.train.Consist;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * The wagons of a simulated freight train.
 *
 * @param wagons each as long as a conventional one
 */
record FreightConsist(int wagons, Load load) {

    static final int FEWEST_WAGONS = 5;

    private static final int USUAL_LEAST_WAGONS = 50;
    private static final int MOST_WAGONS = 71;
    private static final int AXLES = 4;
    private static final List<String> SERIES = List.of("2ТЭ116", "2ТЭ10М", "2ТЭ25КМ", "2М62");
    private static final List<String> DRIVERS =
            List.of("Иванов", "Коваленко", "Петров", "Бондарь", "Соколов", "Мельник", "Орлов", "Шевчук");

    /**
     * Seven trains in eight have the usual length. A quarter are empty, and a quarter carry ore or coal at the full axle
     * load. One in twelve has explosives, and as many are out of gauge.
     *
     * @param room the most wagons that its first and last stations hold
     */
    static FreightConsist draw(SplittableRandom random, int room, LoadLimits limits) {
        int most = Math.min(MOST_WAGONS, room);
        int wagons = most >= USUAL_LEAST_WAGONS && random.nextInt(8) > 0
                ? random.nextInt(USUAL_LEAST_WAGONS, most + 1)
                : random.nextInt(most / 2, Math.min(most, USUAL_LEAST_WAGONS) + 1);
        int tonnesEach = switch (random.nextInt(4)) {
            case 0 -> random.nextInt(22, 26);
            case 1 -> random.nextInt(92, 101);
            default -> random.nextInt(50, 85);
        };
        List<Load.Mark> marks = new ArrayList<>();
        if (wagons * tonnesEach >= limits.heavyFrom()) {
            marks.add(Load.Mark.HEAVY);
        }
        int special = random.nextInt(12);
        if (special < 2) {
            marks.add(special == 0 ? Load.Mark.EXPLOSIVES : Load.Mark.OUT_OF_GAUGE);
        }
        return new FreightConsist(wagons, new Load(wagons * tonnesEach, marks));
    }

    int metres() {
        return wagons * Particulars.WAGON_METRES;
    }

    /** With a locomotive, and a crew that has been on duty for one to ten hours when it leaves. */
    Particulars particulars(SplittableRandom random, String index, Instant leaves) {
        Locomotive locomotive = new Locomotive(
                SERIES.get(random.nextInt(SERIES.size())),
                String.valueOf(random.nextInt(1001, 2000)),
                Locomotive.Position.HEAD);
        Crew crew = new Crew(
                DRIVERS.get(random.nextInt(DRIVERS.size())),
                Optional.of(leaves.minus(Duration.ofMinutes(random.nextInt(60, 601)))));
        List<Consist.Mark> marks = load.marks().stream()
                .map(mark -> Consist.Mark.valueOf(mark.name()))
                .toList();
        return new Particulars(
                index, load.tonnes(), wagons, AXLES * wagons, metres(), marks, List.of(locomotive), crew);
    }
}

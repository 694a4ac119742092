package dc1520.server.forecast;

import dc1520.railway.plan.internal.RunCall;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds, in a playout, the train that another must not come to meet because of their consists. */
final class ForbiddenMeetings {

    private final Traffic traffic;
    private final Progress progress;

    /** The passages of the trains that are out of gauge and on their sections from the start. They hold no resource for it. */
    private final List<Passage> outOfGauge;

    ForbiddenMeetings(Traffic traffic, Progress progress) {
        this.traffic = traffic;
        this.progress = progress;
        this.outOfGauge = IntStream.range(0, traffic.trains.size())
                .mapToObj(train -> traffic.passage(train, -1))
                .flatMap(Optional::stream)
                .filter(passage -> !passage.leg().beside().isEmpty())
                .toList();
    }

    Optional<Passage> notToBeMet(Passage passage) {
        for (Passage other : outOfGauge) {
            if (other.sharesSection(passage) && other.opposes(passage) && !progress.cleared(other)) {
                return Optional.of(other);
            }
        }
        return notToBeCrossed(passage).or(() -> firstByPlan(passage));
    }

    private Optional<Passage> firstByPlan(Passage passage) {
        Journey journey = passage.journey();
        for (Passage other :
                offersNoWait(journey.visit(passage.visit() + 1)) ? passage.sharing() : List.<Passage>of()) {
            if (other.opposes(passage)
                    && progress.yetToEnter(other)
                    && traffic.network
                            .ways()
                            .yieldsUnseen(
                                    journey.visit(passage.visit()).call(),
                                    other.journey().visit(other.visit()).call())) {
                return Optional.of(other);
            }
        }
        return Optional.empty();
    }

    /** An opposing train further on, if neither may wait at the stations between them. */
    private Optional<Passage> notToBeCrossed(Passage passage) {
        Journey journey = passage.journey();
        RunCall leaving = journey.visit(passage.visit()).call();
        for (int visit = passage.visit() + 1; offersNoWait(journey.visit(visit)); visit++) {
            Optional<Passage> beyond = traffic.passage(passage.train(), visit);
            if (beyond.isEmpty()) {
                break;
            }
            for (Passage other : beyond.get().sharing()) {
                if (other.opposes(beyond.get())
                        && progress.on(other)
                        && traffic.network
                                .ways()
                                .cannotCross(
                                        leaving,
                                        other.journey().visit(other.visit() + 1).call())) {
                    return Optional.of(other);
                }
            }
        }
        return Optional.empty();
    }

    private static boolean offersNoWait(Visit visit) {
        return visit.post() || visit.runsThrough();
    }
}

package dc1520.server.forecast;

import java.util.Arrays;

/** How far each train has got in a playout. */
final class Progress {
    private final Traffic traffic;
    private final Step[] steps;

    /** For each train, the last visit whose leg it has taken ahead of its departure, so as not to be stopped. */
    private final int[] taken;

    Progress(Traffic traffic) {
        steps = traffic.trains.stream().map(train -> train.steps().get(0)).toArray(Step[]::new);
        this.traffic = traffic;
        taken = new int[steps.length];
        Arrays.fill(taken, Integer.MIN_VALUE);
    }

    Step of(int train) {
        return steps[train];
    }

    void move(int train, Step step) {
        steps[train] = step;
        if (takesLine(train, step)) {
            taken[train] = traffic.journey(train).lastTakenWith(step.visit());
        }
    }

    /** Whether a train takes the leg after a visit with this step. Where it may not wait, it does with its reception. */
    boolean takesLine(int train, Step step) {
        return step.visit() > taken[train]
                && (step.kind() == Step.Kind.DEPARTURE
                        || (step.kind() == Step.Kind.RECEPTION
                                && step.berth().runsThrough()
                                && !traffic.journey(train).visit(step.visit()).routed()));
    }

    /** A train that is on the line now has entered once it has taken its part of it. */
    boolean entered(Passage passage) {
        return passage.visit() <= taken[passage.train()]
                || steps[passage.train()].reached(passage.visit(), Step.Kind.DEPARTURE);
    }

    boolean yetToEnter(Passage passage) {
        return passage.visit() >= 0 && !entered(passage);
    }

    /** Whether its train has come in at the far end. At a post it has only when it goes on. */
    boolean cleared(Passage passage) {
        int to = passage.visit() + 1;
        return steps[passage.train()].reached(
                to, passage.journey().visit(to).post() ? Step.Kind.DEPARTURE : Step.Kind.STAY);
    }

    boolean on(Passage passage) {
        return entered(passage) && !cleared(passage);
    }
}

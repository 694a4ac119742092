package dc1520.server.shift;

import dc1520.railway.order.Order;
import dc1520.server.command.CommandRecord;
import dc1520.server.core.Desk;
import dc1520.server.core.Outstanding;
import dc1520.server.core.Phrase;
import dc1520.server.core.View;
import dc1520.server.core.internal.Minutes;
import dc1520.server.duty.RunProgress;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.graph.ExecutedGraph;
import dc1520.server.plan.Plans;
import dc1520.server.train.Train;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Lists what is outstanding in an area when its shift changes hands, from the views on its screens. */
record ShiftSummary(Desk desk, Plans plans, ExecutedGraph graph) {
    private static final Duration LATE = Duration.ofMinutes(5);

    List<Outstanding.Matter> matters() {
        return desk.views().stream()
                .flatMap(this::of)
                .sorted(Comparator.comparing(Outstanding.Matter::kind))
                .toList();
    }

    private Stream<Outstanding.Matter> of(View view) {
        if (view instanceof Outstanding outstanding) {
            return outstanding.mattersAt(desk.now()).stream();
        }
        if (view instanceof CommandRecord command
                && !command.state().ended()
                && command.order().type().responsible()) {
            Order order = command.order();
            Phrase text = Phrase.of("shift.responsible", "type", order.type(), "object", order.object());
            return Stream.of(Outstanding.Matter.at(order.station(), Outstanding.Kind.REQUEST, text));
        }
        return view instanceof Train train ? late(train).stream() : Stream.empty();
    }

    private Optional<Outstanding.Matter> late(Train train) {
        return plans.run(train.run())
                .map(run -> RunProgress.byCall(
                        run,
                        call -> graph.row(run.id(), run.calls().get(call).station(), run.visit(call))
                                .filter(row -> !row.withdrawn())
                                .map(ExecutedCall::call),
                        desk.now()))
                .filter(RunProgress::seen)
                .map(RunProgress::delay)
                .filter(delay -> delay.compareTo(LATE) >= 0)
                .map(delay -> Phrase.of("shift.late", "train", train.number(), "minutes", Minutes.of(delay)))
                .map(text -> Outstanding.Matter.at(train.head().station(), Outstanding.Kind.LATE_TRAIN, text));
    }
}

package dc1520.server.report;

import dc1520.railway.plan.Category;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.server.planchange.internal.RevisedRun;
import dc1520.server.report.ReportTable.Entry;
import dc1520.server.report.ReportTable.Heading;
import dc1520.server.report.ReportTable.Lead;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Counts and lists the timetable's trains that did not run all their published way. Each counts where and when the part
 * that it lost was to begin.
 */
record CancellationTables(Coverage coverage, List<RevisedRun> revised) {
    private static final List<Heading> COUNTS =
            List.of(Heading.CATEGORY, Heading.count("cancelled"), Heading.count("partlyCancelled"));

    private static final List<Heading> LIST = List.of(
            Heading.NUMBER,
            Heading.CATEGORY,
            Heading.term("extent", "reports:extent"),
            Heading.text("cancelledFrom"),
            Heading.text("cancelledTo"),
            Heading.time("plannedDeparture"),
            Heading.text("reason"),
            Heading.text("author"));

    private enum Extent {
        WHOLE,
        PART
    }

    /** The published calls between which a train did not run. */
    private record Loss(RevisedRun run, Extent extent, PlannedCall from, PlannedCall to) {
        Category category() {
            return run.plan().category();
        }
    }

    /** There are none for a period in which every train ran its whole way. */
    List<ReportTable> tables() {
        List<Loss> losses = revised.stream()
                .flatMap(run -> run.published().stream().flatMap(published -> losses(run, published)))
                .filter(loss -> coverage.has(loss.from().station(), loss.from().time()))
                .sorted(Comparator.comparing(loss -> loss.from().time()))
                .toList();
        if (losses.isEmpty()) {
            return List.of();
        }
        List<Entry> counts = losses.stream()
                .map(Loss::category)
                .distinct()
                .sorted()
                .map(category -> counts(
                        category,
                        losses.stream()
                                .filter(loss -> loss.category() == category)
                                .toList()))
                .toList();
        return List.of(
                new ReportTable("cancellations", COUNTS, counts).totalled(label -> counts(label, losses)),
                new ReportTable(
                        "cancelledTrains",
                        LIST,
                        losses.stream().map(this::entry).toList()));
    }

    /** A train that is sent another way to its published end has lost nothing. */
    private Stream<Loss> losses(RevisedRun run, PlannedRun published) {
        if (run.cancelled()) {
            return Stream.of(new Loss(run, Extent.WHOLE, published.first(), published.last()));
        }
        List<PlannedRun> raised = new RaisedRuns(revised).of(run).toList();
        List<PlannedCall> kept = IntStream.range(0, published.calls().size())
                .filter(call -> run.plan()
                                .indexOf(published.calls().get(call).station(), published.visit(call))
                                .isPresent()
                        || raised.stream()
                                .anyMatch(next -> next.callAt(
                                                published.calls().get(call).station())
                                        .isPresent()))
                .mapToObj(published.calls()::get)
                .toList();
        if (kept.isEmpty()) {
            return Stream.of(new Loss(run, Extent.WHOLE, published.first(), published.last()));
        }
        // A path that was laid again for a train on its way begins where the train was, which lost it nothing.
        PlannedCall first = run.start().isPresent() ? published.first() : kept.get(0);
        return Stream.of(
                        new Loss(run, Extent.PART, published.first(), first),
                        new Loss(run, Extent.PART, kept.get(kept.size() - 1), published.last()))
                .filter(loss -> !loss.from().equals(loss.to()));
    }

    private static Entry counts(Object label, List<Loss> losses) {
        return Entry.of(label, trains(losses, Extent.WHOLE), trains(losses, Extent.PART));
    }

    private static long trains(List<Loss> losses, Extent extent) {
        return losses.stream()
                .filter(loss -> loss.extent() == extent)
                .map(loss -> loss.run().run())
                .distinct()
                .count();
    }

    private Entry entry(Loss loss) {
        List<RevisedRun.Change> changes = loss.run().inForce();
        return Entry.of(
                        loss.run().published().orElseThrow().number(),
                        loss.category(),
                        loss.extent(),
                        coverage.name(loss.from().station()),
                        coverage.name(loss.to().station()),
                        loss.from().time(),
                        joined(changes, RevisedRun.Change::reason),
                        joined(changes, RevisedRun.Change::author))
                .leading(Lead.to(
                        coverage,
                        loss.from().station(),
                        loss.from().time(),
                        Optional.of(loss.run().run())));
    }

    private static String joined(List<RevisedRun.Change> changes, Function<RevisedRun.Change, String> text) {
        return changes.stream()
                .map(text)
                .filter(each -> !each.isBlank())
                .distinct()
                .collect(Collectors.joining("; "));
    }
}

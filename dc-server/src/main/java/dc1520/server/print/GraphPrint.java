package dc1520.server.print;

import dc1520.railway.id.StationId;
import dc1520.railway.plan.Category;
import dc1520.server.annotation.Annotation;
import dc1520.server.annotation.Mark;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.report.Coverage;
import dc1520.server.report.ReportPeriod;
import dc1520.server.report.TrainRecord;
import dc1520.server.report.Vocabulary;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays the graph of a period out on as many sheets as it needs: by time, and for each time from the top down. */
record GraphPrint(
        Coverage coverage, List<Strip> strips, List<TrainRecord> runs, List<Annotation> entered, boolean withPlan) {
    private static final double WIDEST_NAME = 110;

    private record Leaf(String title, ReportPeriod period, List<Shape> shapes) {}

    List<Page> pages(Paper paper, Imprint imprint) {
        Surround surround = new Surround(paper, coverage, imprint);
        Set<Category> categories =
                runs.stream().map(TrainRecord::category).collect(Collectors.toCollection(TreeSet::new));
        List<Annotation> shown =
                entered.stream().filter(entry -> shows(entry.mark())).toList();
        List<Leaf> leaves = new ArrayList<>();
        for (Plot plot : plots(paper)) {
            List<Shape> shapes = draw(plot, shown, imprint.words());
            shapes.addAll(surround.legend(categories));
            leaves.add(new Leaf("reports:print.title", plot.period(), shapes));
        }
        new EntryList(coverage, imprint.words())
                .draw(paper, shown, corrected())
                .forEach(shapes -> leaves.add(new Leaf("reports:print.entries", coverage.period(), shapes)));
        List<Page> pages = new ArrayList<>();
        for (Leaf leaf : leaves) {
            List<Shape> shapes =
                    new ArrayList<>(surround.frame(leaf.title(), leaf.period(), pages.size() + 1, leaves.size()));
            shapes.addAll(leaf.shapes());
            pages.add(new Page(paper.width(), paper.height(), shapes));
        }
        return pages;
    }

    private List<Plot> plots(Paper paper) {
        List<ReportPeriod> parts =
                coverage.period().cut(paper.hours(), coverage.line().timeZone());
        double names = strips.stream()
                .flatMap(strip -> strip.stations().stream())
                .mapToDouble(station -> Typeface.width(station.name(), Ruling.NAME_SIZE))
                .max()
                .orElse(0);
        double left = paper.left() + Math.min(WIDEST_NAME, names + 1) + Ruling.KILOMETRES;
        double minutes =
                parts.stream().mapToLong(part -> part.length().toMillis()).max().orElseThrow() / 60_000.0;
        List<List<Strip>> sheets = Strip.paged(strips, (int) ((paper.bottom() - paper.top()) / Plot.LEAST_GAP) + 1);
        return parts.stream()
                .flatMap(part -> sheets.stream()
                        .map(sheet -> new Plot(
                                part,
                                left,
                                (paper.right() - left) / minutes,
                                Plot.stack(sheet, paper.top(), paper.bottom()))))
                .toList();
    }

    private List<Shape> draw(Plot plot, List<Annotation> shown, Vocabulary words) {
        ZoneId zone = coverage.line().timeZone();
        List<Shape> sheet = new ArrayList<>();
        List<Marks> marks =
                plot.bands().stream().map(band -> new Marks(plot, band, words)).toList();
        marks.forEach(band -> shown.forEach(entry -> sheet.addAll(band.ground(entry.mark()))));
        new Ruling(plot, zone).draw(sheet, words);
        marks.forEach(band -> shown.forEach(entry -> sheet.addAll(band.hatching(entry.mark()))));
        List<TrainRecord> near =
                runs.stream().filter(run -> touches(run, plot.period())).toList();
        plot.bands().forEach(band -> new Threads(plot, band, zone, sheet).draw(near, withPlan));
        for (int i = 0; i < shown.size(); i++) {
            for (Marks band : marks) {
                sheet.addAll(band.caption(shown.get(i).mark(), i + 1));
            }
        }
        return sheet;
    }

    private static boolean touches(TrainRecord run, ReportPeriod period) {
        List<Instant> times = Stream.concat(
                        run.plan().stream()
                                .flatMap(plan -> Stream.of(
                                        plan.first().time(), plan.last().time())),
                        run.rows().stream().flatMap(row -> Stream.of(TrainRecord.reached(row), TrainRecord.left(row))))
                .toList();
        return times.stream().anyMatch(period.to()::isAfter) && !times.stream().allMatch(period.from()::isAfter);
    }

    private boolean shows(Mark mark) {
        return Marks.touches(mark, coverage.period())
                && drawn(mark.place().station())
                && mark.place().toward().map(this::drawn).orElse(true);
    }

    private List<ExecutedCall> corrected() {
        return runs.stream()
                .flatMap(run -> run.rows().stream())
                .filter(row -> row.correction().isPresent() && drawn(row.call().station()))
                .filter(row -> Stream.of(TrainRecord.reached(row), TrainRecord.left(row))
                        .anyMatch(coverage.period()::holds))
                .sorted(Comparator.comparing(TrainRecord::reached))
                .toList();
    }

    private boolean drawn(StationId id) {
        return strips.stream()
                .flatMap(strip -> strip.stations().stream())
                .anyMatch(station -> station.id().equals(id));
    }
}

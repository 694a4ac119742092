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
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays the graph of a period out on as many sheets as it needs: by time, and for each time from the top down. */
record GraphPrint(
        Coverage coverage,
        List<CorridorPart> parts,
        List<TrainRecord> runs,
        List<Annotation> entered,
        boolean withPlan) {
    private static final double WIDEST_NAME = 110;

    private record Sheet(String title, ReportPeriod period, List<Shape> shapes) {}

    List<Page> pages(PaperSize paper, PrintDetails details) {
        TitleAndLegend titleAndLegend = new TitleAndLegend(paper, coverage, details);
        Set<Category> categories =
                runs.stream().map(TrainRecord::category).collect(Collectors.toCollection(TreeSet::new));
        List<Annotation> shown =
                entered.stream().filter(entry -> shows(entry.mark())).toList();
        List<Sheet> sheets = new ArrayList<>();
        for (SheetAxes axes : sheetAxes(paper)) {
            List<Shape> shapes = draw(axes, shown, details.words());
            shapes.addAll(titleAndLegend.legend(categories));
            sheets.add(new Sheet("reports:print.title", axes.period(), shapes));
        }
        new AnnotationList(coverage, details.words())
                .draw(paper, shown, corrected())
                .forEach(shapes -> sheets.add(new Sheet("reports:print.entries", coverage.period(), shapes)));
        List<Page> pages = new ArrayList<>();
        for (Sheet sheet : sheets) {
            List<Shape> shapes = new ArrayList<>(
                    titleAndLegend.frame(sheet.title(), sheet.period(), pages.size() + 1, sheets.size()));
            shapes.addAll(sheet.shapes());
            pages.add(new Page(paper.width(), paper.height(), shapes));
        }
        return pages;
    }

    private List<SheetAxes> sheetAxes(PaperSize paper) {
        List<ReportPeriod> periods =
                coverage.period().cut(paper.hours(), coverage.line().timeZone());
        double names = parts.stream().mapToDouble(GridLayer::namesWidth).max().orElse(0);
        double left = paper.left() + Math.min(WIDEST_NAME, names + 1) + GridLayer.KILOMETRES;
        double minutes = periods.stream()
                        .mapToLong(period -> period.length().toMillis())
                        .max()
                        .orElseThrow()
                / 60_000.0;
        List<List<CorridorPart>> sheets =
                CorridorPart.paged(parts, (int) ((paper.bottom() - paper.top()) / SheetAxes.LEAST_GAP) + 1);
        return periods.stream()
                .flatMap(period -> sheets.stream()
                        .map(sheet -> new SheetAxes(
                                period,
                                left,
                                (paper.right() - left) / minutes,
                                SheetAxes.stack(sheet, paper.top(), paper.bottom()))))
                .toList();
    }

    private List<Shape> draw(SheetAxes axes, List<Annotation> shown, Vocabulary words) {
        List<Shape> sheet = new ArrayList<>();
        List<AnnotationLayer> layers = axes.bands().stream()
                .map(band -> new AnnotationLayer(axes, band, words))
                .toList();
        layers.forEach(band -> shown.forEach(entry -> sheet.addAll(band.restriction(entry.mark()))));
        new GridLayer(axes, coverage.line().timeZone()).draw(sheet, words);
        layers.forEach(band -> shown.forEach(entry -> sheet.addAll(band.possession(entry.mark()))));
        List<TrainRecord> near =
                runs.stream().filter(run -> touches(run, axes.period())).toList();
        axes.bands().forEach(band -> new TrainThreadLayer(axes, band, coverage.line(), sheet).draw(near, withPlan));
        for (int i = 0; i < shown.size(); i++) {
            for (AnnotationLayer band : layers) {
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
        return AnnotationLayer.touches(mark, coverage.period())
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
        return parts.stream()
                .flatMap(part -> part.stations().stream())
                .anyMatch(station -> station.id().equals(id));
    }
}

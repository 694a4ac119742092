package dc1520.server.print;

import dc1520.railway.plan.ActualCall;
import dc1520.server.annotation.Annotation;
import dc1520.server.annotation.Mark;
import dc1520.server.annotation.Subject;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.print.Shape.Text;
import dc1520.server.report.Coverage;
import dc1520.server.report.TrainRecord;
import dc1520.server.report.Vocabulary;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws the list after the graph: each annotation in full under its number, then each corrected time. */
record AnnotationList(Coverage coverage, Vocabulary words) {
    private static final double SIZE = 8;
    private static final double LEADING = 10.5;
    private static final double PADDING = 4;
    private static final List<String> COLUMNS = List.of("ordinal", "time", "place", "entry", "text", "author");

    /** Where each column starts, and the last one ends, as shares of the width. */
    private static final List<Double> EDGES = List.of(0.0, 0.03, 0.22, 0.40, 0.62, 0.91, 1.0);

    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

    /** The shapes of each sheet that the list takes. An empty list takes none. */
    List<List<Shape>> draw(PaperSize paper, List<Annotation> entries, List<ExecutedCall> corrected) {
        List<List<String>> rows = new ArrayList<>();
        entries.forEach(entry -> rows.add(row(rows.size() + 1, entry)));
        corrected.forEach(call -> rows.add(row(call)));
        List<List<Shape>> sheets = new ArrayList<>();
        double y = Double.MAX_VALUE;
        for (List<String> row : rows) {
            if (y + put(new ArrayList<>(), paper, row, 0, false) > paper.bottom() + 30) {
                List<Shape> sheet = new ArrayList<>();
                sheets.add(sheet);
                y = put(
                        sheet,
                        paper,
                        COLUMNS.stream()
                                .map(id -> words.say("reports:column." + id))
                                .toList(),
                        paper.top() - 26,
                        true);
            }
            y = put(sheets.get(sheets.size() - 1), paper, row, y, false);
        }
        return sheets;
    }

    /** Gives the height at which the next row starts. */
    private static double put(List<Shape> sheet, PaperSize paper, List<String> cells, double top, boolean heading) {
        double width = paper.right() - paper.left();
        int tallest = 1;
        for (int column = 0; column < cells.size(); column++) {
            List<String> lines = TextLayout.wrapped(
                    cells.get(column), SIZE, (EDGES.get(column + 1) - EDGES.get(column)) * width - 2 * PADDING);
            for (int i = 0; i < lines.size(); i++) {
                Text text =
                        Text.of(paper.left() + EDGES.get(column) * width, top + (i + 1) * LEADING, lines.get(i), SIZE);
                sheet.add(heading ? text.strong() : text);
            }
            tallest = Math.max(tallest, lines.size());
        }
        double bottom = top + tallest * LEADING + PADDING;
        sheet.add(Shape.Stroke.line(
                paper.left(), bottom, paper.right(), bottom, Shape.Pen.solid(Shape.GREY, heading ? 0.8 : 0.25)));
        return bottom;
    }

    private List<String> row(int number, Annotation entry) {
        Mark mark = entry.mark();
        return List.of(
                String.valueOf(number),
                time(mark.from()) + (mark.until().equals(mark.from()) ? "" : " – " + time(mark.until())),
                coverage.name(mark.place())
                        + mark.place()
                                .track()
                                .map(name -> ", " + say("track") + " " + name)
                                .orElse(""),
                subject(mark.subject()),
                mark.text(),
                Stream.of(entry.author(), entry.changedBy()).distinct().collect(Collectors.joining(", ")));
    }

    private String subject(Subject subject) {
        if (subject instanceof Subject.Restriction limit) {
            return say("restriction") + " " + limit.speedKmh() + " " + say("kmh")
                    + limit.stretch()
                            .map(part -> String.format(
                                    Locale.forLanguageTag(words.code()),
                                    ", %s %.1f–%.1f",
                                    say("km"),
                                    part.low() / 1000,
                                    part.high() / 1000))
                            .orElse("");
        } else if (subject instanceof Subject.Delay delay) {
            return say("delay") + " " + delay.number() + ", " + delay.minutes() + " " + words.say("reports:min") + ": "
                    + words.say("terms:delayCause." + delay.cause());
        }
        return say(subject instanceof Subject.Possession ? "possession" : "note");
    }

    private List<String> row(ExecutedCall row) {
        ExecutedCall.Correction by = row.correction().orElseThrow();
        ActualCall call = row.call();
        return List.of(
                "",
                time(TrainRecord.reached(row)),
                coverage.name(call.station()),
                words.say("graph:legend.corrected") + ", " + call.number() + ": "
                        + times(by.originalArrival(), by.originalDeparture()) + " → "
                        + times(call.arrival(), call.departure()),
                by.reason(),
                by.author());
    }

    private String times(Optional<Instant> arrival, Optional<Instant> departure) {
        return Stream.of(arrival, departure)
                .map(time -> time.map(CLOCK.withZone(coverage.line().timeZone())::format)
                        .orElse("—"))
                .collect(Collectors.joining("/"));
    }

    private String time(Instant at) {
        return Vocabulary.time(at, coverage.line().timeZone());
    }

    private String say(String key) {
        return words.say("reports:print." + key);
    }
}

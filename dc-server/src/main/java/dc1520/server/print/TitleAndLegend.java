package dc1520.server.print;

import dc1520.railway.plan.Category;
import dc1520.server.print.Shape.Anchor;
import dc1520.server.print.Shape.Spot;
import dc1520.server.print.Shape.Stroke;
import dc1520.server.print.Shape.Text;
import dc1520.server.report.Coverage;
import dc1520.server.report.ReportPeriod;
import dc1520.server.report.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Draws what stands around the graph on a sheet: its title, the legend, who printed it, and room to sign. */
record TitleAndLegend(PaperSize paper, Coverage coverage, PrintDetails details) {
    private static final double SMALL = 7;
    private static final double SAMPLE = 18;

    /** One item of the legend, with its sample drawn from a given spot rightward. */
    private record LegendItem(String text, Function<Spot, List<Shape>> sample) {}

    List<Shape> frame(String titleKey, ReportPeriod period, int sheet, int sheets) {
        Vocabulary words = details.words();
        double top = PaperSize.MARGIN + 11;
        double foot = paper.height() - PaperSize.MARGIN;
        String title = words.say(titleKey) + (details.simulated() ? " · " + words.say("reports:print.simulated") : "");
        String printed = words.say("reports:print.printed") + " "
                + Vocabulary.time(details.at(), coverage.line().timeZone()) + " · "
                + TextLayout.shortened(details.by(), SMALL, 110) + " · " + words.say("reports:print.sheet") + " "
                + sheet
                + " / " + sheets;
        return List.of(
                Text.of(paper.left(), top, title, 14).strong(),
                Text.of(
                        paper.left(),
                        top + 15,
                        TextLayout.shortened(coverage.title(), 10, paper.right() - paper.left()),
                        10),
                Text.of(
                                paper.right(),
                                top,
                                Vocabulary.period(period, coverage.line().timeZone()),
                                10)
                        .anchored(Anchor.END),
                Text.of(paper.left(), foot, words.say("reports:print.dispatcher") + " " + "_".repeat(34), 8),
                Text.of(paper.left() + 270, foot, words.say("reports:print.checked") + " " + "_".repeat(34), 8),
                Text.of(paper.right(), foot, printed, SMALL).in(Shape.GREY).anchored(Anchor.END));
    }

    /** The legend lists only the categories of train that the print has. */
    List<Shape> legend(Set<Category> categories) {
        List<LegendItem> items = new ArrayList<>();
        categories.forEach(category -> items.add(line("graph:category." + category, GraphSymbols.actual(category))));
        items.add(line("graph:legend.plan", GraphSymbols.planned(Category.FREIGHT)));
        items.add(new LegendItem(
                "reports:print.late",
                at -> List.of(Text.of(at.x() + 9, at.y() + 2, "+7", 6)
                        .in(GraphSymbols.BLUE)
                        .strong())));
        items.add(new LegendItem(
                "graph:legend.estimated", at -> GraphSymbols.estimated(new Spot(at.x() + 14, at.y()), Shape.BLACK)));
        items.add(new LegendItem(
                "graph:legend.typed", at -> GraphSymbols.typed(new Spot(at.x() + 14, at.y()), Shape.BLACK)));
        items.add(new LegendItem(
                "graph:legend.corrected",
                at -> List.of(GraphSymbols.corrected(new Spot(at.x() + 14, at.y()), Shape.BLACK))));
        items.add(new LegendItem(
                "reports:print.possession",
                at -> GraphSymbols.hatched(at.x(), at.y() - 3.5, at.x() + SAMPLE, at.y() + 3.5)));
        items.add(new LegendItem(
                "reports:print.restriction",
                at -> GraphSymbols.band(at.x(), at.y() - 3.5, at.x() + SAMPLE, at.y() + 3.5)));
        items.add(new LegendItem(
                "reports:print.reference", at -> GraphSymbols.reference(new Spot(at.x() + 13, at.y()), 1)));
        List<Shape> shapes = new ArrayList<>();
        Spot at = new Spot(paper.left(), paper.bottom() + 33);
        for (LegendItem item : items) {
            String text = details.words().say(item.text());
            double width = SAMPLE + 4 + TextLayout.width(text, SMALL);
            if (at.x() + width > paper.right()) {
                at = new Spot(paper.left(), at.y() + 11);
            }
            shapes.addAll(item.sample().apply(at));
            shapes.add(Text.of(at.x() + SAMPLE + 4, at.y() + 2.4, text, SMALL));
            at = new Spot(at.x() + width + 10, at.y());
        }
        return shapes;
    }

    private static LegendItem line(String text, Shape.Pen pen) {
        return new LegendItem(text, at -> List.of(Stroke.line(at.x(), at.y(), at.x() + SAMPLE, at.y(), pen)));
    }
}

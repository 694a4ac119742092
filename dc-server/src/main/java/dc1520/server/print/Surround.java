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

/** What makes a sheet a document: its title, the legend, who printed it, and room to sign. */
record Surround(Paper paper, Coverage coverage, Imprint imprint) {
    private static final double SMALL = 7;
    private static final double SAMPLE = 18;

    /** One item of the legend, with its sample drawn from a given spot rightward. */
    private record Key(String text, Function<Spot, List<Shape>> sample) {}

    List<Shape> frame(String titleKey, ReportPeriod period, int sheet, int sheets) {
        Vocabulary words = imprint.words();
        double top = Paper.MARGIN + 11;
        double foot = paper.height() - Paper.MARGIN;
        String title = words.say(titleKey) + (imprint.simulated() ? " · " + words.say("reports:print.simulated") : "");
        String printed = words.say("reports:print.printed") + " "
                + Vocabulary.time(imprint.at(), coverage.line().timeZone()) + " · "
                + Typeface.shortened(imprint.by(), SMALL, 110) + " · " + words.say("reports:print.sheet") + " " + sheet
                + " / " + sheets;
        return List.of(
                Text.of(paper.left(), top, title, 14).strong(),
                Text.of(
                        paper.left(),
                        top + 15,
                        Typeface.shortened(coverage.title(), 10, paper.right() - paper.left()),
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

    /** It names the categories that the print has. */
    List<Shape> legend(Set<Category> categories) {
        List<Key> keys = new ArrayList<>();
        categories.forEach(category -> keys.add(line("graph:category." + category, Inks.actual(category))));
        keys.add(line("graph:legend.plan", Inks.planned(Category.FREIGHT)));
        keys.add(new Key(
                "reports:print.late",
                at -> List.of(
                        Text.of(at.x() + 9, at.y() + 2, "+7", 6).in(Inks.BLUE).strong())));
        keys.add(new Key("graph:legend.estimated", at -> Inks.estimated(new Spot(at.x() + 14, at.y()), Shape.BLACK)));
        keys.add(new Key(
                "graph:legend.corrected", at -> List.of(Inks.corrected(new Spot(at.x() + 14, at.y()), Shape.BLACK))));
        keys.add(new Key(
                "reports:print.possession", at -> Inks.hatched(at.x(), at.y() - 3.5, at.x() + SAMPLE, at.y() + 3.5)));
        keys.add(new Key(
                "reports:print.restriction", at -> Inks.band(at.x(), at.y() - 3.5, at.x() + SAMPLE, at.y() + 3.5)));
        keys.add(new Key("reports:print.reference", at -> Inks.reference(new Spot(at.x() + 13, at.y()), 1)));
        List<Shape> shapes = new ArrayList<>();
        Spot at = new Spot(paper.left(), paper.bottom() + 33);
        for (Key key : keys) {
            String text = imprint.words().say(key.text());
            double width = SAMPLE + 4 + Typeface.width(text, SMALL);
            if (at.x() + width > paper.right()) {
                at = new Spot(paper.left(), at.y() + 11);
            }
            shapes.addAll(key.sample().apply(at));
            shapes.add(Text.of(at.x() + SAMPLE + 4, at.y() + 2.4, text, SMALL));
            at = new Spot(at.x() + width + 10, at.y());
        }
        return shapes;
    }

    private static Key line(String text, Shape.Pen pen) {
        return new Key(text, at -> List.of(Stroke.line(at.x(), at.y(), at.x() + SAMPLE, at.y(), pen)));
    }
}

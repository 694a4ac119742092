package dc1520.server.print;

import static dc1520.server.report.SmallDay.DAY;
import static dc1520.server.report.SmallDay.LINE;
import static dc1520.server.report.SmallDay.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.Category;
import dc1520.server.annotation.Annotation;
import dc1520.server.annotation.Place;
import dc1520.server.annotation.Subject;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.report.Coverage;
import dc1520.server.report.ReportPeriod;
import dc1520.server.report.SmallDay;
import dc1520.server.report.TrainRecord;
import dc1520.server.report.Vocabulary;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class GraphPrintTest {
    private static final PrintDetails DETAILS = new PrintDetails("petrenko", at("19:00"), Vocabulary.UK, true);
    private static final Coverage WHOLE = SmallDay.wholeLine(DAY);

    @Test
    void pdfHasSheetForEachShiftThenTheEntriesInEmbeddedCyrillic() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(PdfFile.of("Графік", pages(WHOLE, SmallDay.entered(), PaperSize.A3)))) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(3);
            assertThat(pdf.getPage(0).getMediaBox().getWidth() / 72 * 25.4).isCloseTo(420, within(0.1));
            PDResources resources = pdf.getPage(0).getResources();
            assertThat(resources.getFontNames()).hasSize(1);
            for (COSName font : resources.getFontNames()) {
                assertThat(resources.getFont(font).isEmbedded()).isTrue();
            }
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains(
                            "Графік виконаного руху · ІМІТАЦІЯ",
                            "Вілія",
                            "Аркуш 3 / 3",
                            "40 км/год, км 15,0–20,0",
                            "<b>двери</b> & \"ґанок\" ?");
        }
    }

    @Test
    void svgKeepsTypedTextAsText() throws Exception {
        byte[] file = SvgFile.of(
                "</title>",
                pages(
                        WHOLE,
                        SmallDay.entered(),
                        PaperSize.singleSheet(WHOLE.period().length(), 3)));
        Document svg =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(new ByteArrayInputStream(file));
        assertThat(svg.getElementsByTagName("b").getLength()).isZero();
        assertThat(svg.getDocumentElement().getTextContent()).contains("</title>", "<b>двери</b> & \"ґанок\"");
    }

    /** 6001 is odd and suburban: 08:01 at km 0, 08:11 to 08:20 at km 10, and 08:38 at km 30. */
    @Test
    void threadRunsDownwardByKilometreWithTheLastDigitOfEachMinute() {
        Page page = pages(between("08:00", "08:50"), List.of(), PaperSize.A4).get(0);
        List<Shape.Spot> spots = threads(page, Category.SUBURBAN).get(0).spots();
        Shape.Spot start = spots.get(0);
        double minute = (PaperSize.A4.right() - start.x()) / 49;
        double km = (PaperSize.A4.bottom() - PaperSize.A4.top()) / 30;
        assertThat(spots.stream()
                        .map(spot -> Math.round((spot.x() - start.x()) / minute) + " min, km "
                                + Math.round((spot.y() - PaperSize.A4.top()) / km)))
                .containsExactly("0 min, km 0", "10 min, km 10", "19 min, km 10", "37 min, km 30");
        assertThat(all(page, Shape.Text.class)
                        .filter(text -> text.colour() == GraphSymbols.GREEN)
                        .map(Shape.Text::text))
                .containsExactly("6001", "1", "1", "0", "8");
    }

    @Test
    void renumberedTrainIsLetteredWithTheNumberThatItHadOnEachSection() {
        List<TrainRecord> runs = SmallDay.runs(
                SmallDay.row("6001", "a", "", "08:01"),
                renumbered(SmallDay.row("6001", "b", "08:11", "08:20")),
                renumbered(SmallDay.row("6001", "c", "08:38", "")));
        Coverage coverage = between("08:00", "08:50");
        Page page = new GraphPrint(coverage, CorridorPart.of(coverage, LINE.corridors()), runs, List.of(), false)
                .pages(PaperSize.A4, DETAILS)
                .get(0);
        double middleStation =
                threads(page, Category.SUBURBAN).get(0).spots().get(1).y();
        assertThat(all(page, Shape.Text.class)
                        .filter(text -> text.text().matches("6\\d{3}"))
                        .map(text -> text.text() + (text.at().y() < middleStation ? " before" : " after")))
                .containsExactlyInAnyOrder("6001 before", "6011 after");
    }

    private static ExecutedCall renumbered(ExecutedCall row) {
        ActualCall call = row.call();
        return new ExecutedCall(
                new ActualCall(call.run(), "6011", call.station(), call.track(), call.arrival(), call.departure()),
                0,
                Category.SUBURBAN,
                false,
                false);
    }

    @Test
    void threadIsCutAtTheEdgesOfItsSheet() {
        Page page = pages(between("09:10", "09:40"), List.of(), PaperSize.A4).get(0);
        List<Shape.Spot> spots = threads(page, Category.FREIGHT).get(0).spots();
        assertThat(spots)
                .hasSize(3)
                .allMatch(spot -> spot.y() > PaperSize.A4.top() && spot.y() < PaperSize.A4.bottom());
        assertThat(spots.get(2).x()).isCloseTo(PaperSize.A4.right(), within(0.01));
    }

    @Test
    void hourThatTheClocksRepeatIsRuledTwice() {
        Line riga = SmallDay.railway("Europe/Riga").line();
        Coverage night = new Coverage(riga, Optional.empty(), ReportPeriod.shift(riga, LocalDate.of(2026, 10, 25), 1));
        List<Page> pages = pages(night, List.of(), PaperSize.A3);
        assertThat(pages).hasSize(1);
        assertThat(all(pages.get(0), Shape.Text.class).map(Shape.Text::text).filter(text -> text.matches("\\d|UTC.*")))
                .containsSubsequence("2", "2", "3", "3", "UTC+03:00", "3", "3", "UTC+02:00", "4");
    }

    @Test
    void longLineIsCutAtStationsThatStandOnBothSheets() {
        List<Station> fifty = Collections.nCopies(50, LINE.stations().get(0));
        assertThat(CorridorPart.paged(
                        List.of(new CorridorPart(
                                fifty,
                                Collections.nCopies(
                                        49,
                                        LINE.network()
                                                .way(LINE.corridors().get(0))
                                                .get(0)))),
                        16))
                .extracting(CorridorPart::rows)
                .containsExactly(14, 14, 14, 11);
    }

    @Test
    void longListOfEntriesStaysOnItsSheets() {
        Annotation note =
                SmallDay.entry(new Subject.Remark(), Place.at(new StationId("a")), "09:00", "09:00", "Щ".repeat(300));
        List<Page> pages = pages(between("08:00", "10:00"), Collections.nCopies(20, note), PaperSize.A4);
        List<Shape.Text> lines = pages.stream()
                .flatMap(page -> all(page, Shape.Text.class))
                .filter(text -> text.text().startsWith("Щ"))
                .toList();
        assertThat(lines)
                .allMatch(line -> line.at().y() < PaperSize.A4.height() - 2 * PaperSize.MARGIN
                        && line.at().x() + TextLayout.width(line.text(), line.size()) < PaperSize.A4.right());
        assertThat(lines.stream().mapToInt(line -> line.text().length()).sum()).isEqualTo(20 * 300);
    }

    private static Coverage between(String from, String to) {
        return new Coverage(LINE, Optional.empty(), new ReportPeriod(at(from), at(to)));
    }

    private static List<Page> pages(Coverage coverage, List<Annotation> entered, PaperSize paper) {
        return new GraphPrint(
                        coverage,
                        CorridorPart.of(coverage, coverage.line().corridors()),
                        SmallDay.runs(),
                        entered,
                        true)
                .pages(paper, DETAILS);
    }

    private static List<Shape.Stroke> threads(Page page, Category category) {
        return all(page, Shape.Stroke.class)
                .filter(stroke -> stroke.pen().equals(GraphSymbols.actual(category)))
                .toList();
    }

    private static <T> Stream<T> all(Page page, Class<T> kind) {
        return page.shapes().stream().filter(kind::isInstance).map(kind::cast);
    }
}

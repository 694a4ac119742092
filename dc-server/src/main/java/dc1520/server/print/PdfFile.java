package dc1520.server.print;

import dc1520.server.print.Shape.Spot;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/** Writes pages as PDF: vectors only, with the letters that are used embedded. */
final class PdfFile {
    /** The fonts have one weight, so bold letters get an outline of this share of their size. */
    private static final float BOLD_OUTLINE = 0.035f;

    private static final int ROUND_JOINS = 1;

    private final PDPageContentStream out;
    private final Function<FontFile, PDFont> fonts;
    private final double height;

    private PdfFile(PDPageContentStream out, Function<FontFile, PDFont> fonts, double height) {
        this.out = out;
        this.fonts = fonts;
        this.height = height;
    }

    static byte[] of(String title, List<Page> pages) {
        try (PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle(title);
            Map<FontFile, PDFont> embedded = new HashMap<>();
            Function<FontFile, PDFont> fonts = file -> embedded.computeIfAbsent(file, used -> embed(used, document));
            for (Page page : pages) {
                PDPage sheet = new PDPage(new PDRectangle((float) page.width(), (float) page.height()));
                document.addPage(sheet);
                try (PDPageContentStream out = new PDPageContentStream(document, sheet)) {
                    new PdfFile(out, fonts, page.height()).draw(page.shapes());
                }
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static PDFont embed(FontFile font, PDDocument document) {
        try (InputStream letters = font.open()) {
            return PDType0Font.load(document, letters);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void draw(List<Shape> shapes) throws IOException {
        out.setLineJoinStyle(ROUND_JOINS);
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Stroke stroke) {
                take(stroke.pen());
                trace(stroke.spots());
                out.stroke();
            } else if (shape instanceof Shape.Fill fill) {
                out.setNonStrokingColor(colour(fill.colour()));
                trace(fill.corners());
                out.fill();
            } else if (shape instanceof Shape.Text text) {
                write(text);
            }
        }
    }

    private void take(Shape.Pen pen) throws IOException {
        float[] dashes = new float[pen.dashes().size()];
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] = pen.dashes().get(i).floatValue();
        }
        out.setStrokingColor(colour(pen.colour()));
        out.setLineWidth((float) pen.width());
        out.setLineDashPattern(dashes, 0);
    }

    private void trace(List<Spot> spots) throws IOException {
        out.moveTo((float) spots.get(0).x(), (float) (height - spots.get(0).y()));
        for (Spot spot : spots.subList(1, spots.size())) {
            out.lineTo((float) spot.x(), (float) (height - spot.y()));
        }
    }

    private void write(Shape.Text text) throws IOException {
        double before = switch (text.anchor()) {
            case START -> 0;
            case MIDDLE -> 0.5;
            case END -> 1;
        };
        Matrix place = Matrix.getRotateInstance(
                -Math.toRadians(text.degrees()), (float) text.at().x(), (float)
                        (height - text.at().y()));
        List<TextLayout.Run> runs = TextLayout.runs(text.text());
        double width = runs.stream()
                .mapToDouble(run -> TextLayout.width(run.text(), text.size()))
                .sum();
        place.translate((float) (-before * width), 0);
        if (text.bold()) {
            take(Shape.Pen.solid(text.colour(), text.size() * BOLD_OUTLINE));
        }
        out.setNonStrokingColor(colour(text.colour()));
        out.beginText();
        out.setRenderingMode(text.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
        out.setTextMatrix(place);
        for (TextLayout.Run run : runs) {
            out.setFont(fonts.apply(run.font()), (float) text.size());
            out.showText(run.text());
        }
        out.endText();
    }

    private static PDColor colour(int rgb) {
        return new PDColor(
                new float[] {(rgb >> 16 & 0xFF) / 255f, (rgb >> 8 & 0xFF) / 255f, (rgb & 0xFF) / 255f},
                PDDeviceRGB.INSTANCE);
    }
}

package dc1520.server.print;

import dc1520.server.print.Shape.Spot;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.springframework.web.util.HtmlUtils;

/** Writes pages as one SVG picture, one below another. Text stays text. */
final class SvgFile {
    private SvgFile() {}

    static byte[] of(String title, List<Page> pages) {
        String width = number(pages.stream().mapToDouble(Page::width).max().orElse(0));
        String height = number(pages.stream().mapToDouble(Page::height).sum());
        StringBuilder svg = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
                .append("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%spt\" height=\"%spt\" viewBox=\"0 0 %s %s\""
                        .formatted(width, height, width, height))
                .append(" font-family=\"" + TextLayout.FAMILY + "\" stroke-linejoin=\"round\">\n")
                .append("<title>" + escaped(TextLayout.printable(title)) + "</title>\n")
                .append("<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n");
        double top = 0;
        for (Page page : pages) {
            svg.append("<g transform=\"translate(0 " + number(top) + ")\">\n");
            page.shapes().forEach(shape -> svg.append(element(shape)).append('\n'));
            svg.append("</g>\n");
            top += page.height();
        }
        return svg.append("</svg>\n").toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String element(Shape shape) {
        if (shape instanceof Shape.Stroke stroke) {
            Shape.Pen pen = stroke.pen();
            return "<polyline" + points(stroke.spots()) + " fill=\"none\"" + colour("stroke", pen.colour())
                    + attribute("stroke-width", number(pen.width()))
                    + attribute(
                            "stroke-dasharray",
                            pen.dashes().stream().map(SvgFile::number).collect(Collectors.joining(" ")))
                    + "/>";
        } else if (shape instanceof Shape.Fill fill) {
            return "<polygon" + points(fill.corners()) + colour("fill", fill.colour()) + "/>";
        }
        Shape.Text text = (Shape.Text) shape;
        return "<text" + attribute("x", number(text.at().x()))
                + attribute("y", number(text.at().y()))
                + attribute("font-size", number(text.size())) + colour("fill", text.colour())
                + attribute("text-anchor", text.anchor().name().toLowerCase(Locale.ROOT))
                + attribute("font-weight", text.bold() ? "bold" : "")
                + attribute(
                        "transform",
                        text.degrees() == 0 ? "" : "rotate(" + number(text.degrees()) + "," + spot(text.at()) + ")")
                + ">" + escaped(text.text()) + "</text>";
    }

    private static String points(List<Spot> spots) {
        return attribute("points", spots.stream().map(SvgFile::spot).collect(Collectors.joining(" ")));
    }

    private static String spot(Spot spot) {
        return number(spot.x()) + "," + number(spot.y());
    }

    private static String colour(String name, int rgb) {
        return attribute(name, "#" + HexFormat.of().toHexDigits(rgb, 6));
    }

    private static String attribute(String name, String value) {
        return value.isEmpty() ? "" : " " + name + "=\"" + value + "\"";
    }

    private static String number(double value) {
        return String.valueOf(Math.round(value * 100) / 100.0);
    }

    private static String escaped(String text) {
        return HtmlUtils.htmlEscape(text, StandardCharsets.UTF_8.name());
    }
}

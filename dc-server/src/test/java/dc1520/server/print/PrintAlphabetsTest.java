package dc1520.server.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names in the alphabets of the 1520 mm railways, in prints. */
class PrintAlphabetsTest {
    private static List<Page> page(String text) {
        return List.of(new Page(
                800,
                100,
                List.of(
                        Shape.Text.of(10, 30, text, 12),
                        Shape.Text.of(10, 60, text, 12).strong())));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "აბგდევზთიკლმნოპჟრსტუფქღყშჩცძწჭხჯჰ",
                "ᲐᲑᲒᲓᲔᲕᲖᲗᲘᲙᲚᲛᲜᲝᲞᲟᲠᲡᲢᲣᲤᲥᲦᲧᲨᲩᲪᲫᲬᲭᲮᲯᲰ",
                "ԱԲԳԴԵԶԷԸԹԺԻԼԽԾԿՀՁՂՃՄՅՆՇՈՉՊՋՌՍՎՏՐՑՒՓՔՕՖ",
                "աբգդեզէըթժիլխծկհձղճմյնշոչպջռսվտրցւփքօֆև",
                "ӘәҒғҚқҢңӨөҰұҮүҺһІі ÄäĞğİıÑñÖöŞşŪūÜü",
                "№ 371 თბილისი — Երևան, Қарағанды (Rīga)"
            })
    void aPdfHasADrawnGlyphForEachLetterInRegularAndBold(String letters) throws IOException {
        assumeTrue(
                Files.isDirectory(Path.of(System.getProperty("project.root"), "web-ui/node_modules/@fontsource")),
                "the browser application's packages are not installed");
        List<TextPosition> set = new ArrayList<>();
        PDFTextStripper reader = new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
                set.add(letter);
                super.processTextPosition(letter);
            }
        };
        try (PDDocument pdf = Loader.loadPDF(PdfFile.of(letters, page(letters)))) {
            assertThat(reader.getText(pdf).lines()).containsExactly(letters, letters);
            for (TextPosition letter : set) {
                PDType0Font font = (PDType0Font) letter.getFont();
                int code = letter.getCharacterCodes()[0];
                assertThat(font.isEmbedded()).isTrue();
                assertThat(font.codeToGID(code)).as(letter.getUnicode()).isPositive();
                assertThat(font.getPath(code).getBounds2D().isEmpty())
                        .as(letter.getUnicode())
                        .isEqualTo(letter.getUnicode().isBlank());
            }
        }
    }

    @Test
    void aCharacterWithNoGlyphIsMarkedInAPdfAndKeptInAnSvg() throws IOException {
        List<Page> page = page("二连 🚂 \uD800\uFFFF.");
        try (PDDocument pdf = Loader.loadPDF(PdfFile.of("", page))) {
            assertThat(new PDFTextStripper().getText(pdf)).startsWith("?? ? ??.");
        }
        assertThat(new String(SvgFile.of("", page), StandardCharsets.UTF_8)).contains(">二连 🚂 ??.<");
    }

    @Test
    void textIsNeverCutInsideACharacter() {
        assertThat(TextLayout.wrapped("🚂🚂🚂", 10, 5)).containsExactly("🚂", "🚂", "🚂");
        assertThat(TextLayout.shortened("🚂🚂🚂🚂", 10, 35)).isEqualTo("🚂🚂…");
    }
}

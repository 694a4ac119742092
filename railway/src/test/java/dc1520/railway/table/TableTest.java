package dc1520.railway.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final Column NAME = Column.required("name", "Станция");
    private static final Column KM = Column.optional("km", "Км");
    private static final List<Column> COLUMNS = List.of(NAME, KM);

    private static List<String> read(byte[] content) {
        return Table.read("t", content, COLUMNS).rows().stream()
                .map(row -> row.place().line() + " " + row.text(NAME) + " " + row.text(KM))
                .toList();
    }

    private static List<String> read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UTF-8",
                "UTF-16",
                "UTF-16LE",
                "UTF-16BE",
                "x-UTF-16LE-BOM",
                "windows-1251",
                "KOI8-R",
                "IBM866",
                "x-MacCyrillic"
            })
    void readsRussianInEveryUsualEncoding(String encoding) {
        assertThat(read("Станция;Км\r\nЗаречье;1\r\nБерёзки;2\r\n".getBytes(Charset.forName(encoding))))
                .containsExactly("2 Заречье 1", "3 Берёзки 2");
    }

    @Test
    void tellsWesternTextFromCyrillic() {
        assertThat(read("name,km\nOrléans,1\n".getBytes(Charset.forName("windows-1252"))))
                .containsExactly("2 Orléans 1");
        assertThat(read("name,km\nКиїв,1\nIП,2\n1СП,3".getBytes(Charset.forName("windows-1251"))))
                .containsExactly("2 Київ 1", "3 IП 2", "4 1СП 3");
    }

    @Test
    void namesTheLineThatIsInAnotherEncoding() throws IOException {
        var content = new ByteArrayOutputStream();
        content.write("Станция\nЗаречье\n".getBytes(StandardCharsets.UTF_8));
        content.write("Ключи\n".getBytes(Charset.forName("windows-1251")));
        assertThatThrownBy(() -> read(content.toByteArray()))
                .hasMessageStartingWith("t:3: error: the file is in UTF-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ";", "\t", "|"})
    void countsTrueLinesPastTitlesGapsAndQuotedBreaks(String separator) {
        String text = "\uFEFFStations, of 2026\n\n Km (axis) ¦x¦NAME\n1¦\"a\nb\"¦A\n¦¦\n# note\n2¦¦\"B, C\"\n";
        assertThat(read(text.replace("¦", separator))).containsExactly("4 A 1", "8 B, C 2");
    }

    @Test
    void obeysADeclaredSeparator() {
        assertThat(read("sep=:\nname:km\nA;B:1,5\n")).containsExactly("3 A;B 1,5");
    }

    @Test
    void refusesWhatItWouldOtherwiseMisread() {
        assertThatThrownBy(() -> read("title,km\nA,1"))
                .hasMessage("t:1: error: no column is headed 'name' (or Станция)");
        assertThatThrownBy(() -> read("name,km,km\nA,1,2")).hasMessage("t:1: error: two columns are headed 'km'");
        assertThatThrownBy(() -> read("name,km\nA,1,5")).hasMessageStartingWith("t:2: error: the row has more cells");
        assertThatThrownBy(() -> read("name,km\nA,1\n\"B,2\nC,3"))
                .hasMessageStartingWith("t:3: error: a quotation mark");
        assertThatThrownBy(() -> read("\n")).hasMessage("t: error: the file has no table in it");
        assertThatThrownBy(() -> read(new byte[64])).hasMessage("t: error: this is not a text file");
    }

    @Test
    void readsNumbersAsSpreadsheetsSaveThem() {
        List<Row> rows =
                Table.parse("t", "name;km\nA;1 200,5\nB;12.0\nC;NaN", COLUMNS).rows();
        assertThat(rows.get(0).number(KM)).isEqualTo(1200.5);
        assertThat(rows.get(1).integer(KM)).isEqualTo(12);
        assertThatThrownBy(() -> rows.get(0).integer(KM)).hasMessage("t:2: error: km '1 200,5' is not a whole number");
        assertThatThrownBy(() -> rows.get(2).number(KM)).hasMessage("t:4: error: km 'NaN' is not a number");
    }

    @Test
    void readsTheSheetsOfAWorkbookThatHaveTheHeadings() throws IOException {
        var content = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(content, "test", "1.0")) {
            workbook.newWorksheet("Notes").value(0, 0, "Nothing here");
            var sheet = workbook.newWorksheet("Data");
            sheet.value(2, 1, "Станция");
            sheet.value(2, 2, "Км");
            sheet.value(4, 1, 6301.0);
            sheet.value(4, 2, 25.5 / 24);
            sheet.style(4, 2).format("[h]:mm").set();
        }
        assertThat(read(content.toByteArray())).containsExactly("5 6301 25:30:00");
        assertThatThrownBy(() -> read(Arrays.copyOf(content.toByteArray(), 500)))
                .hasMessageContaining("damaged");
    }

    @Test
    void refusesAZipBomb() throws IOException {
        var content = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(content)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int megabytes = 0; megabytes < 129; megabytes++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThatThrownBy(() -> read(content.toByteArray()))
                .hasMessage("t: error: it unpacks to more than the limit of 128 MB");
        assertThatThrownBy(() -> Archive.open("t", content.toByteArray()).read("xl/sharedStrings.xml", 1 << 20))
                .hasMessageEndingWith("larger than the limit of 1 MB");
    }
}

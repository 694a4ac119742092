package dc1520.server.report;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.AreaId;
import dc1520.railway.line.Area;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;

class ReportFileWriterTest {
    private static final Coverage WHOLE = SmallDay.wholeLine(SmallDay.DAY);
    private static final List<ReportTable> TABLES =
            ReportFiguresTest.count(new DelayReport(WHOLE, 5, SmallDay.entered()));
    private static final ReportFileWriter FILES = new ReportFileWriter(Vocabulary.RU, SmallDay.LINE.timeZone());

    @Test
    void workbookHoldsNumbersTimesAndTypedTextAsSuch() throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(FILES.xlsx(TABLES, "=2+2")))) {
            assertThat(book.getSheets().map(Sheet::getName))
                    .containsExactly("Задержки по причинам", "Внесённые причины", "Опоздавшие поезда");
            List<Row> rows = book.getSheet(1).orElseThrow().read();
            Row entry = rows.get(rows.size() - 1);
            assertThat(entry.getCell(0).asDate()).isEqualTo(LocalDateTime.parse("2026-03-02T08:15"));
            assertThat(entry.getCell(1).getType()).isEqualTo(CellType.STRING);
            assertThat(entry.getCell(4).asNumber()).isEqualByComparingTo("5");
            assertThat(entry.getCell(5).asString()).isEqualTo(SmallDay.TYPED);
            assertThat(rows.get(1).getCell(0).asString()).isEqualTo("=2+2");
        }
    }

    @Test
    void csvKeepsTypedTextFromRunningAsFormula() {
        assertThat(new String(FILES.csv(TABLES.get(1)), StandardCharsets.UTF_8))
                .startsWith("\uFEFFВремя,Поезд,")
                .endsWith(",5,\"'=1+1, <b>двери</b> & \"\"ґанок\"\"\n😀\",petrenko\n");
    }

    @Test
    void fileNameTakesOnlyLettersAndDigitsFromAnArea() {
        Area odd = new Area(new AreaId("../\"Юг\"\r\n;"), "", List.of());
        assertThat(Download.CSV
                        .of("late", new Coverage(SmallDay.LINE, Optional.of(odd), WHOLE.period()), new byte[0])
                        .getHeaders()
                        .getContentDisposition()
                        .getFilename())
                .isEqualTo("late_----Юг----_20260301-1800_20260302-1800.csv");
    }
}

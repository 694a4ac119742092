package dc1520.server.traindata;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.problem.Problem;
import dc1520.server.details.internal.Crew;
import dc1520.server.details.internal.GivenDetails;
import dc1520.server.details.internal.Locomotive;
import dc1520.server.details.internal.Particulars;
import dc1520.server.train.Consist;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MessageTableTest {
    /** 23:00 on 2 March by the line's clock. */
    private static final Instant NOW = Instant.parse("2026-03-02T20:00:00Z");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UTF-8|number,index,from,to,time,weight,length,marks,locomotive,banking,driver,on duty",
                "windows-1251|№ поезда;Индекс;Откуда;Куда;Время;Вес, т;Усл. длина;Отметки;Локомотив;Толкач;Машинист;Явка",
                "UTF-16|Поїзд\tІндекс\tЗвідки\tКуди\tЧас\tВага\tДовжина\tПозначки\tЛокомотив\tШтовхач\tМашиніст\tЯвка"
            })
    void anAnnouncementIsReadInEachLanguageSeparatorAndEncoding(String form) {
        String headings = form.substring(form.indexOf('|') + 1);
        String separator = headings.contains("\t") ? "\t" : headings.contains(";") ? ";" : ",";
        String row = String.join(
                separator,
                "2001",
                "1234 56 5678",
                "a",
                "c",
                "0:40",
                "4 200",
                "57",
                "T BM",
                "ВЛ80С 1234",
                "ТЭМ2",
                "Петров",
                "10.15");
        MessageTable table =
                read((headings + "\r\n" + row).getBytes(Charset.forName(form.substring(0, form.indexOf('|')))));

        assertThat(table.problems()).isEmpty();
        MessageRequest message = table.rows().get(0).message();
        assertThat(message)
                .extracting(MessageRequest::kind, MessageRequest::number, MessageRequest::index, MessageRequest::time)
                .containsExactly("ANNOUNCE", "2001", "1234-056-5678", "2026-03-02T21:40:00Z");
        assertThat(message.details().given())
                .isEqualTo(GivenDetails.of(new Particulars(
                        "",
                        4200,
                        0,
                        0,
                        798,
                        List.of(Consist.Mark.HEAVY, Consist.Mark.EXPLOSIVES),
                        List.of(
                                new Locomotive("ВЛ80С", "1234", Locomotive.Position.HEAD),
                                new Locomotive("ТЭМ2", "", Locomotive.Position.BANKING)),
                        new Crew("Петров", Optional.of(Instant.parse("2026-03-02T07:15:00Z"))))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            length      | 57  | 798
            length (m)  | 798 | 798
            Длина, м    | 798 | 798
            metres      | 798 | 798
            metres      | 1,050 | 1050
            length      | 57,5 | 805
            """)
    void aLengthIsInConventionalWagonsUnlessItsHeadingSaysMetres(String heading, String cell, int metres) {
        MessageRequest message =
                read("train;" + heading + "\n2001;" + cell).rows().get(0).message();

        assertThat(message.details().given().values().metres()).isEqualTo(metres);
    }

    @Test
    void aReportedTimeLiesBehindUnlessItHasADate() {
        MessageTable table = read("""
                поезд;операция;станция;дата;время
                2001;прибытие;b;;08:00
                2001;отпр.;b;01.03;23:50
                """);

        assertThat(table.rows())
                .extracting(row -> row.kind() + " " + row.message().time())
                .containsExactly("ARRIVAL 2026-03-02T05:00:00Z", "DEPARTURE 2026-03-01T20:50:00Z");
    }

    @Test
    void everyFaultNamesItsLineAndCause() {
        MessageTable table = read("""
                number,index,from,to,time,weight,marks,colour
                2001,12,a,c,10:00,,,red
                2003,,a,c,25:61,,
                2005,,,c,10:00,,
                2007,,,,,heavy,
                2009,,,,,,Ж
                2011,,b,,10:00,,
                ,,a,c,10:00,,
                Total
                """);

        assertThat(table.rows()).isEmpty();
        assertThat(table.problems())
                .extracting(Problem::toString)
                .containsExactly(
                        "t.csv:1: warning: the column 'colour' is not read",
                        "t.csv:2: error: index '12' is not of the form 1234-056-5678",
                        "t.csv:3: error: time '25:61' is not a time; write it as 7:05, or a dash for none",
                        "t.csv:4: error: 'station' is empty",
                        "t.csv:5: error: tonnes 'heavy' is not a number",
                        "t.csv:6: error: marks 'Ж' is not a list of marks such as Т, Д, ВМ, Н",
                        "t.csv:7: error: the row has a time, so it needs either a destination under 'to' or an event under 'kind'",
                        "t.csv:8: error: the row has neither a number nor an index",
                        "t.csv:9: error: the row says nothing of its train");
    }

    @Test
    void aTableWithNoHeadingsNoRowsOrTooManyIsRefusedWhole() {
        for (String text : List.of("", "2001,a,c,10:00", "number,weight", "number,weight\n" + "1,1\n".repeat(201))) {
            assertThat(read(text).rows()).isEmpty();
            assertThat(read(text).problems()).singleElement().matches(Problem::isError);
        }
    }

    @Test
    void damagedBytesGiveRowsOrProblemsAndNeverAFailure() {
        byte[] sound = """
                поезд;индекс;операция;откуда;куда;дата;время;вес;вагонов;длина;отметки;локомотив;машинист;явка
                2001;1234-056-5678;заявка;a;c;02.03.2026;23:40;4200;56;57,5;Т, Н-0220;"ВЛ80С-1; ВЛ80С-2";Петров;18:15
                2002;;прибытие;b;;2 марта;0.875;1e3;;;;;;2026-03-02 10:00+03:00
                """.getBytes(Charset.forName("windows-1251"));
        assertThat(read(sound).problems()).isEmpty();
        Random random = new Random(1520);
        byte[] telling = "0123456789;\"\n.:,-+eE ".getBytes(StandardCharsets.US_ASCII);

        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 200); round++) {
            byte[] damaged = sound.clone();
            for (int faults = 1 + random.nextInt(6); faults > 0; faults--) {
                damaged[random.nextInt(damaged.length)] =
                        random.nextInt(4) == 0 ? (byte) random.nextInt(256) : telling[random.nextInt(telling.length)];
            }
            MessageTable table = read(damaged);
            assertThat(table.rows().size() + table.problems().size()).isPositive();
        }
    }

    private static MessageTable read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private static MessageTable read(byte[] content) {
        return new MessageTable("t.csv", content, new UUID(0, 0), ZoneId.of("Europe/Moscow"), NOW);
    }
}

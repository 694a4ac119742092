package dc1520.railway.address;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.Railway;
import dc1520.railway.address.AddressTable.Space;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Section;
import dc1520.railway.line.Station;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Problem;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AddressCsvTest {
    private static final StationId LOOP = new StationId("b");
    private static final StationId GROUPED = new StationId("c");
    private static final Railway RAILWAY = LineFolder.read(Map.of("line.yaml", """
            format: 1
            name: Test
            timeZone: Europe/Moscow
            stations:
              - {id: a, km: 0, template: terminus}
              - {id: b, km: 8, template: passing-loop, tracks: 3, siding: true, zone: true, crossing: true}
              - {id: c, km: 16, template: terminus, autonomous: true, groupIndications: true}
            sections:
              - {from: a, to: b, tracks: 1}
              - {from: b, to: c, tracks: 1, block: semi-automatic}
            """));

    private final List<Problem> problems = new ArrayList<>();

    private AddressTable read(StationId station, String text, Charset charset) {
        return AddressCsv.read(
                "b.csv",
                text.getBytes(charset),
                RAILWAY.line(),
                station,
                RAILWAY.routes().at(station),
                problems::add);
    }

    @Test
    void aDefaultTableHasNoGapsAndReadsBackWithoutAFinding() {
        for (Station station : RAILWAY.line().stations()) {
            AddressTable table = RAILWAY.addresses(station.id());
            assertThat(read(station.id(), AddressCsv.write(table), StandardCharsets.UTF_8))
                    .isEqualTo(table);
            assertThat(Stream.of(Space.values()).mapToInt(table::size).sum())
                    .isEqualTo(table.rows().size());
        }
        assertThat(problems).isEmpty();
    }

    @Test
    void groupIndicationsLeaveOutTheInsideOfTheThroats() {
        Coding coding = new Coding(RAILWAY.addresses(GROUPED));
        Station station = RAILWAY.line().station(GROUPED);
        assertThat(station.points()).isNotEmpty().noneMatch(point -> coding.reports(point.id()));
        assertThat(station.sections())
                .allMatch(section -> coding.reports(section.id()) != (section.kind() == Section.Kind.THROAT));
    }

    @Test
    void aTableSavedByASpreadsheetReadsLikeACleanOne() {
        AddressTable table = read(LOOP, """
                Таблица ТС и ТУ станции;;;;;;
                Адрес;Объект;Функция;Область;Бит;Инверсия;Масштаб
                12;HП;Occupied;Discrete input;;да;
                3;h;OPEN;holding-register;15;;
                7;HП;relay voltage;input_register;;;0,5
                9,0;H-IП;command: set route;coil;;нет;
                """.replace("\n", "\r\n"), Charset.forName("windows-1251"));
        assertThat(problems).noneMatch(Problem::isError);
        assertThat(AddressCsv.write(table).lines().skip(1))
                .containsExactly(
                        "section,НП,occupied,discrete_input,12,,yes,",
                        "signal,Н,open,holding_register,3,15,,",
                        "section,НП,relay_voltage,input_register,7,,,0.5",
                        "route,Н-IП,command:set_route,coil,9,,,");
    }

    @Test
    void everyFaultIsToldInOneRunWithItsLine() {
        read(LOOP, """
                object,function,space,address,bit
                НП,occupied,discrete_input,0
                ЧП,occupied,discrete_input,0
                НП,occupied,discrete_input,1
                9П,occupied,discrete_input,2
                05.июл,plus,discrete_input,3
                Н,purple,discrete_input,4
                Н,command:signal_stop,discrete_input,5
                IП,clear,coil,65536
                IП,clear,input_register,6
                IП,occupied,input_register,7,3
                IП,relay_voltage,input_register,7
                Н,fleeting,coil,8
                НП,command:artificial_release,coil,9
                """, StandardCharsets.UTF_8);
        assertThat(problems.stream()
                        .filter(Problem::isError)
                        .map(problem -> problem.place().line()))
                .containsExactly(3, 4, 5, 6, 7, 8, 9, 10, 12);
        assertThat(new BadInput(problems).getMessage())
                .contains(
                        "b.csv:3: error: discrete_input 0 is used twice: line 2 gives it to occupied of section НП",
                        "b.csv:5: error: station b has no section '9П'",
                        "turned the name into a date",
                        "b.csv:13: warning: signal Н is not mapped to a contact",
                        "b.csv:14: warning: without prepare:artificial_release",
                        "b.csv: warning: route Н-IП is not mapped");
    }

    @Test
    void aTableWithNothingToPollIsAnError() {
        read(LOOP, "object,function,space,address\n", StandardCharsets.UTF_8);
        assertThat(problems).singleElement().matches(Problem::isError);
    }
}

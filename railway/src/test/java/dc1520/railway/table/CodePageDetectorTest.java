package dc1520.railway.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dc1520.railway.problem.BadInput;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The names of countries, which Java has in every language, stand in for those of stations. */
class CodePageDetectorTest {
    private static final int TABLES = 200;

    @ParameterizedTest
    @CsvSource({
        "zh, GBK",
        "zh, GB18030",
        "zh-TW, Big5",
        "ja, Shift_JIS",
        "ja, EUC-JP",
        "ja, ISO-2022-JP",
        "ko, EUC-KR",
        "ru, GBK"
    })
    void fiveNamesInAnotherScriptAreRefused(String language, String encoding) {
        for (String table : tables(language, encoding, 5)) {
            assertThatThrownBy(() -> reread(table, encoding), "%s", table)
                    .isInstanceOf(BadInput.class)
                    .hasMessageContaining("save");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ru, windows-1251",
        "uk, windows-1251",
        "be, windows-1251",
        "ru, IBM866",
        "uk, KOI8-U",
        "ru, x-MacCyrillic",
        "ru, ISO-8859-5",
        "fr, windows-1252",
        "de, windows-1252",
        "pt, windows-1252"
    })
    void notEvenOneNameInAUsualCodePageIsRefused(String language, String encoding) {
        for (int names : new int[] {1, 2, 5}) {
            for (String table : tables(language, encoding, names)) {
                assertThat(reread(table, encoding)).hasSameSizeAs(table);
            }
        }
    }

    @Test
    void theRefusalNamesTheLineAndTheCure() {
        assertThatThrownBy(() -> reread("name,km\nA,0\n北京,1\n上海,2\n", "GBK"))
                .hasMessage("t:3: error: the text is in neither Unicode nor a Cyrillic or Western code page;"
                        + " save the file as UTF-8");
    }

    @Test
    void signallingNamesAndStraySignsAreStillRead() {
        for (String text : List.of("1СП,НП,ЧП,IП,2-4СП", "Н,Ч,М1,ЧАП", "# © 2026, ±5 µs\nЗаречье", "СтПетербург")) {
            assertThat(reread(text, "windows-1251")).isEqualTo(text);
        }
    }

    @Test
    void westernNamesAreNeitherCyrillicNorChinese() {
        for (String text : List.of("ORLÉANS", "Südkreuz", "Général Leclerc,Estação")) {
            assertThat(reread(text, "windows-1252")).isEqualTo(text);
        }
    }

    @ParameterizedTest
    @CsvSource({"windows-1257", "ISO-8859-13", "IBM775", "ISO-8859-4"})
    void balticStationsAreRead(String encoding) {
        for (String text : List.of(
                "Rīga,Jāņavārti,Šķirotava,Ikšķile,Ķegums,Pļaviņas",
                "Rīga,Sigulda,Cēsis",
                "Šiauliai,Radviliškis,Kėdainiai,Kazlų Rūda,Panevėžys",
                "Klaipėda,Plungė,Telšiai",
                "Tallinn,Ülemiste,Jõgeva,Jõhvi,Pärnu,Türi")) {
            assertThat(reread(text, encoding)).isEqualTo(text);
        }
    }

    @ParameterizedTest
    @CsvSource({"fr", "de", "pt", "es", "it", "sv", "da", "fi", "nl", "ca", "is", "sq"})
    void westernNamesAreNotTakenForBaltic(String language) {
        for (String table : tables(language, "windows-1252", 20)) {
            assertThat(TextFile.guessedCodePage(table.getBytes(Charset.forName("windows-1252")))
                            .map(Charset::name)
                            .orElse("UTF-8"))
                    .as(table)
                    .satisfiesAnyOf(
                            page -> assertThat(page).isNotIn("windows-1257", "ISO-8859-13", "IBM775", "ISO-8859-4"),
                            page -> assertThat(reread(table, "windows-1252")).isEqualTo(table));
        }
    }

    @Test
    void oneLetterOutOfPlaceTellsTheUsualBalticCodePage() {
        for (String text : List.of("Rīga,Jelgava", "Vilnius,Kaišiadorys", "Kaunas,Marijampolė", "Vilnius,Šiauliai")) {
            assertThat(reread(text, "windows-1257")).isEqualTo(text);
        }
    }

    private static String reread(String text, String encoding) {
        return TextFile.decode("t", text.getBytes(Charset.forName(encoding)));
    }

    private static List<String> tables(String language, String encoding, int names) {
        List<String> all = Stream.of(Locale.getISOCountries())
                .map(country -> new Locale("", country).getDisplayCountry(Locale.forLanguageTag(language)))
                .filter(Charset.forName(encoding).newEncoder()::canEncode)
                .toList();
        Random random = new Random(1);
        return Stream.generate(() -> random.ints(names, 0, all.size())
                        .mapToObj(index -> all.get(index) + "," + index + "\n")
                        .collect(Collectors.joining("", "name,km\n", "")))
                .limit(TABLES)
                .toList();
    }
}

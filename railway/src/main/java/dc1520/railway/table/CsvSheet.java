package dc1520.railway.table;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Text split at one separator. */
record CsvSheet(String name, String text, char separator) implements Sheet {
    private static final Pattern DECLARED = Pattern.compile("\"?sep=([^\"\\n])\"?[^\\n]*\\n", Pattern.CASE_INSENSITIVE);
    private static final String SEPARATORS = ",;\t|";

    /** The text split at the separator that it declares, or else at each usual one. */
    static List<Sheet> readings(String name, String text) {
        Matcher declared = DECLARED.matcher(text);
        boolean declares = declared.lookingAt();
        String body = declares ? text.substring(declared.end() - 1) : text;
        return (declares ? declared.group(1) : SEPARATORS)
                .chars()
                .<Sheet>mapToObj(separator -> new CsvSheet(name, body, (char) separator))
                .toList();
    }

    @Override
    public Iterator<RawRow> iterator() {
        CSVParser parser = parser();
        Iterator<CSVRecord> records = parser.iterator();
        return new Iterator<>() {
            private int line = 1;

            @Override
            public boolean hasNext() {
                try {
                    return records.hasNext();
                } catch (UncheckedIOException unclosed) {
                    throw new BadInput(new Place(name, line), "a quotation mark is opened and never closed");
                }
            }

            @Override
            public RawRow next() {
                RawRow cells = new RawRow(line, values(records.next()));
                line = (int) parser.getCurrentLineNumber() + 1;
                return cells;
            }
        };
    }

    /** A comment has no cells. */
    private List<String> values(CSVRecord record) {
        int start = (int) record.getCharacterPosition();
        return text.startsWith("# ", start) || text.startsWith("#\n", start)
                ? List.of()
                : record.stream().map(RawRow::trim).map(CsvWriter::unguard).toList();
    }

    private CSVParser parser() {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        try {
            return CSVParser.parse(text, format);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}

package dc1520.railway.table;

import dc1520.railway.id.LookAlikes;
import java.util.List;
import java.util.stream.Stream;

/**
 * A column that a reader looks for. Headings match in any case, whatever their spaces and punctuation, with Latin
 * look-alikes of Cyrillic letters, and with or without a remark in brackets.
 *
 * @param supplementary whether the table is complete without it, so that two such columns are passed over, not refused
 */
public record Column(String name, List<String> synonyms, boolean required, boolean supplementary) {
    public Column(String name, List<String> synonyms, boolean required) {
        this(name, synonyms, required, false);
    }

    public static Column required(String name, String... synonyms) {
        return new Column(name, List.of(synonyms), true);
    }

    public static Column optional(String name, String... synonyms) {
        return new Column(name, List.of(synonyms), false);
    }

    public static Column supplementary(String name, String... synonyms) {
        return new Column(name, List.of(synonyms), false, true);
    }

    /** Whether a cell is one of its headings. */
    public boolean isHeaded(String cell) {
        return headings().contains(fold(cell));
    }

    /** Its folded headings, the most telling first. */
    List<String> headings() {
        return Stream.concat(Stream.of(name), synonyms.stream())
                .map(Column::fold)
                .toList();
    }

    static String fold(String heading) {
        return LookAlikes.fold(heading.replaceAll("\\([^()]*\\)", ""))
                .replace('Ё', 'Е')
                .replaceAll("[^\\p{L}\\p{N}№#]", "");
    }
}

package dc1520.railway.table;

import java.util.List;

/** A row as it stands in a file, before anything is known of its columns. */
record RawRow(int line, List<String> values) {
    boolean empty() {
        return values.stream().allMatch(String::isEmpty);
    }

    /** A cell without the spaces around it, non-breaking and zero-width ones included. */
    static String trim(String cell) {
        return cell.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace("\u200B", "")
                .strip();
    }
}

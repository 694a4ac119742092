package dc1520.railway.timetable;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell that heads a train's column, such as "№ 6001 (кроме сб)".
 *
 * @param remark what follows the number: days, a category, "приб." or the mark of a footnote
 * @param titled whether a word such as "Поезд" says that this is a train
 */
record BookHeading(String number, String remark, boolean titled) {
    private static final String NUMBER = "\\d{1,6}(?:\\p{L}\\d\\d|\\p{L}{1,2}| \\p{Lu}(?=$|[ (*]))?";
    private static final Pattern CELL =
            Pattern.compile("((?:\\p{Lu}{1,4}[ -]?)?" + NUMBER + "(?: ?/ ?" + NUMBER + ")?)(?:,? (.*)|([(*¹²³†].*))?");
    private static final Pattern LABEL_FIRST = Pattern.compile("(\\p{L}{3,}\\.?) ([№\\d].*)");
    private static final Pattern TITLED = Pattern.compile(TrainNumber.TITLE + "\\d.*");

    static Optional<BookHeading> of(String cell) {
        Matcher labelled = LABEL_FIRST.matcher(cell);
        if (labelled.matches()
                && BookLabel.of(labelled.group(1)).filter(BookLabel::isTime).isPresent()) {
            return of(labelled.group(2) + " " + labelled.group(1));
        }
        Matcher heading = CELL.matcher(TrainNumber.of(cell));
        if (!heading.matches() || cell.matches("\\d\\d? \\d\\d(\\D.*)?")) {
            return Optional.empty();
        }
        String remark = heading.group(2) != null ? heading.group(2) : heading.group(3) != null ? heading.group(3) : "";
        return Optional.of(new BookHeading(
                TrainNumber.of(heading.group(1)),
                remark.replaceFirst("^\\((.*)\\)$", "$1"),
                TITLED.matcher(cell).matches()));
    }
}

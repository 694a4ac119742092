package dc1520.railway.timetable;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Takes a train's number out of the ways in which it is typed: 6 001, № 6001 and "Поезд 6001" are all 6001. */
final class TrainNumber {
    /** The words and signs that may stand before a number. N is one only apart from it, since N1 may be a number. */
    static final String TITLE =
            "(?iu:(?:поезд|по[їі]зд|потяг|train|п\\.)\\.? ?(?:[№#]|no?\\.?|nr\\.?)? ?|[№#]\\.? ?|n[or°º]\\.? ?|n[. ] ?)";

    private static final Pattern TITLED = Pattern.compile("^" + TITLE + "(?=\\d)");
    private static final Pattern THOUSANDS = Pattern.compile("(?<![\\d\\p{L}])([1-9]\\d?)[ ,.'](\\d{3})(?!\\d)");
    private static final Pattern LETTER_APART = Pattern.compile("^(\\d+) (\\p{Lu})$");
    private static final Pattern EXPONENT = Pattern.compile("\\d[.,]\\d{1,9}E\\+0\\d");
    private static final Pattern DECIMALS = Pattern.compile("^(\\d+)[.,]0+$");

    private TrainNumber() {}

    static String of(String typed) {
        String number = withoutDecimals(TITLED.matcher(TypedText.spaced(typed)).replaceFirst(""));
        if (EXPONENT.matcher(number).matches()) {
            return new BigDecimal(number.replace(',', '.')).stripTrailingZeros().toPlainString();
        }
        return LETTER_APART
                .matcher(THOUSANDS.matcher(number).replaceAll("$1$2"))
                .replaceFirst("$1$2");
    }

    /** A spreadsheet may save 12 as 12.0. */
    static String withoutDecimals(String number) {
        return DECIMALS.matcher(number).replaceFirst("$1");
    }
}

package dc1520.railway.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Counts the spellings that tell Baltic text from Western text. Their code pages both have letters at the same bytes,
 * so that Rīga and Cēsis come out as Rîga and Cçsis, and only the place of a letter in its word shows which reading is
 * right.
 */
final class BalticSpellingCheck {
    private static final String VOWEL = "[aeiouyàáâãäåæèéêëìíîïòóôõöøùúûüý]";
    private static final String CONSONANT = "[bcdfghjklmnpqrstvwxzðþ]";

    private static final Pattern NOT_WESTERN = Pattern.compile(String.join(
            "|",
            "(?<=.)ç(?![aouãõâôúáóàûëòie])(?=.)|(?<=[bdghjkmptvz])ç",
            "î(?![tnlmc])|û(?![tnlmcr])|â(?=$|[aeiouyjdkzv])",
            "(?<=^|" + CONSONANT + ")ï",
            "è(?=[aiouyûø])|ì(?=.)|ò(?=" + VOWEL + ")|(?<=i)ø$",
            "^ð|(?<=[bcdhjkmnpstvz])ð|ð(?=[tpk]|i[aou])|(?<=.)þ|þ(?=[dml])"));

    /** Lithuanian ė reads as ë, which Albanian has in the same places. So it counts only beside Lithuanian syllables. */
    private static final Pattern CONSONANT_AND_E = Pattern.compile(CONSONANT + "ë", Pattern.CASE_INSENSITIVE);

    private static final Pattern LITHUANIAN = Pattern.compile("iai|iau|nius|unas|ai[pð]");

    /** The accented letters of Latvian, Lithuanian and Estonian. */
    private static final List<String> ALPHABETS = List.of("āčēģīķļņšūž", "ąčęėįšųūž", "äõöüšž");

    private static final String BALTIC_CONSONANT = "[bcdfghjklmnprstvzčģķļņšž]";
    private static final Pattern NOT_BALTIC = Pattern.compile(String.join(
            "|",
            "[^a-z]{5}",
            "(?<=" + BALTIC_CONSONANT + ")[ģķļņč](?=[bcdfghjklmnprtvzž])",
            "(?<=^" + BALTIC_CONSONANT + ")ž(?=" + BALTIC_CONSONANT + ")",
            "[qwx]"));

    private static final Pattern WORD = Pattern.compile("[A-Za-z\\P{ASCII}&&[^" + CodePageDetector.PUNCTUATION + "]]+");
    private static final Pattern CAPITAL_INSIDE = Pattern.compile("\\p{Ll}\\p{Lu}");

    /** Or a dash for its first letter, which is how Mac Cyrillic reads the Š of Šiauliai. */
    private static final Pattern SIGN_INSIDE = Pattern.compile("[A-Za-z][«»№°“”„©±µ§][a-z]|(?<![\\p{L}\\d])–[a-z]");

    private BalticSpellingCheck() {}

    /** Signs where a letter belongs, which a wrong code page of any kind may give. */
    static int signsInWords(String text) {
        return count(SIGN_INSIDE, text);
    }

    static int notWestern(String text) {
        boolean lithuanian =
                CONSONANT_AND_E.matcher(text).find() && LITHUANIAN.matcher(text).find();
        return (lithuanian ? 1 : 0)
                + words(text)
                        .mapToInt(word -> count(NOT_WESTERN, word.toLowerCase(Locale.ROOT)))
                        .sum();
    }

    /** On the scale of the oddities that {@link CodePageDetector} counts. */
    static int notBaltic(String text) {
        return signsInWords(text)
                + words(text)
                        .mapToInt(word -> {
                            String lower = word.toLowerCase(Locale.ROOT);
                            return 2 * foreignLetters(lower)
                                    + count(NOT_BALTIC, lower)
                                    + count(CAPITAL_INSIDE, word)
                                    + (lower.chars().anyMatch(letter -> letter <= 0x7F) ? 0 : lower.length());
                        })
                        .sum();
    }

    /** Those that the best-fitting one of the three languages lacks. */
    private static int foreignLetters(String word) {
        return ALPHABETS.stream()
                .mapToInt(alphabet -> (int) word.chars()
                        .filter(letter -> letter > 0x7F && alphabet.indexOf(letter) < 0)
                        .count())
                .min()
                .orElseThrow();
    }

    /** Only words with a byte above ASCII read differently. */
    private static Stream<String> words(String text) {
        return WORD.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(word -> word.chars().anyMatch(letter -> letter > 0x7F))
                .limit(CodePageDetector.ENOUGH_EVIDENCE / 4);
    }

    private static int count(Pattern pattern, String word) {
        return (int) pattern.matcher(word).results().count();
    }
}

package dc1520.railway.table;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Guesses the one-byte code page of a text: that in which it has the fewest unlikely letters and pairs of letters. */
final class CodePageDetector {
    static final Charset USUAL = Charset.forName("windows-1251");
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** Where nothing tells two apart, the earlier is taken. */
    private static final List<Charset> KNOWN =
            available(USUAL.name(), "IBM866", "KOI8-U", WESTERN.name(), "x-MacCyrillic", "ISO-8859-5");

    /** The first two have the same letters, and differ in their quotation marks. */
    private static final List<Charset> BALTIC = available("windows-1257", "ISO-8859-13", "IBM775", "ISO-8859-4");

    /** These are recognised only to be refused, since they cannot be told from each other with certainty. */
    private static final List<Charset> EAST_ASIAN = available("GBK", "Big5", "windows-31j", "EUC-JP", "EUC-KR");

    /** It stands apart from other letters, or the bytes of "énér" in "général" would be one. */
    private static final Pattern EAST_ASIAN_WORD =
            Pattern.compile("(?<![\\p{L}\\p{Co}])[\\p{IsHan}\\p{IsHangul}\\u3041-\\u30FF]{2}(?![a-z])");

    /** Kana can pass for Cyrillic capitals, but no word has the same letter in every other place. */
    private static final Pattern KANA_WORD = Pattern.compile("[\\u3041-\\u30FF]{4}");

    static final String PUNCTUATION = "\u00A0–—«»№°‘’“”„…©±µ§";
    private static final String CYRILLIC = "абвгдежзийклмнопрстуфхцчшщъыьэюяёіїєґў";
    static final int ENOUGH_EVIDENCE = 20_000;

    /** A few signs such as € or ×, however often they stand, do not make a text gibberish. */
    private static final int VARIED = 12;

    private CodePageDetector() {}

    /** Empty if the content is plainly in none of the usual code pages. */
    static Optional<Charset> likeliest(byte[] content) {
        Charset best = KNOWN.stream()
                .min(Comparator.comparingInt(page -> oddities(new String(content, page))))
                .orElseThrow();
        int oddities = oddities(new String(content, best));
        int toBeat = KNOWN.stream()
                .mapToInt(page -> {
                    String text = new String(content, page);
                    // Two accented letters together tell Western text from Cyrillic, but not from Baltic.
                    return BalticSpellingCheck.signsInWords(text)
                            + (page.equals(WESTERN)
                                    ? oddities(text, false) + BalticSpellingCheck.notWestern(text)
                                    : oddities(text));
                })
                .min()
                .orElseThrow();
        for (Charset page : toBeat == 0 ? List.<Charset>of() : BALTIC) {
            int own = BalticSpellingCheck.notBaltic(new String(content, page));
            if (own < toBeat) {
                best = page;
                oddities = own;
                toBeat = own;
            }
        }
        String text = new String(content, best);
        int[] evidence = text.chars()
                .filter(letter -> letter > 0x7F)
                .limit(ENOUGH_EVIDENCE)
                .toArray();
        boolean gibberish = oddities * 2 >= evidence.length
                && IntStream.of(evidence).distinct().count() >= VARIED;
        Pattern telltale = oddities == 0 ? KANA_WORD : EAST_ASIAN_WORD;
        return gibberish || EAST_ASIAN.stream().anyMatch(page -> reads(content, page, telltale))
                ? Optional.empty()
                : Optional.of(best);
    }

    /** Two bytes make one character there, so one Cyrillic word of odd length is enough to break the reading. */
    private static boolean reads(byte[] content, Charset page, Pattern word) {
        try {
            return word.matcher(page.newDecoder().decode(ByteBuffer.wrap(content)))
                    .find();
        } catch (CharacterCodingException broken) {
            return false;
        }
    }

    private static int oddities(String text) {
        return oddities(text, true);
    }

    private static int oddities(String text, boolean accentedPairs) {
        int oddities = 0;
        int seen = 0;
        char before = ' ';
        for (int i = 0; i < text.length() && seen < ENOUGH_EVIDENCE; i++) {
            char letter = text.charAt(i);
            if (letter > 0x7F || before > 0x7F) {
                seen++;
                oddities += (unusual(letter) ? 2 : 0)
                        + (unusualPair(before, letter) || (accentedPairs && accented(before) && accented(letter))
                                ? 1
                                : 0);
            }
            before = letter;
        }
        return oddities;
    }

    private static boolean unusual(char letter) {
        return letter > 0x7F && !cyrillic(letter) && !accented(letter) && PUNCTUATION.indexOf(letter) < 0;
    }

    private static boolean unusualPair(char before, char letter) {
        return (Character.isLowerCase(before) && Character.isUpperCase(letter))
                || (cyrillic(before) && plainlyLatin(letter))
                || (plainlyLatin(before) && (cyrillic(letter) || letter == '№'))
                || (!Character.isLetter(before) && "ьъыЬЪЫ".indexOf(letter) >= 0);
    }

    private static boolean cyrillic(char letter) {
        return CYRILLIC.indexOf(Character.toLowerCase(letter)) >= 0;
    }

    /** The other capitals stand in signalling names as Roman numerals and as look-alikes: IIП, HП. */
    private static boolean plainlyLatin(char letter) {
        return (letter >= 'a' && letter <= 'z') || "DFGJLNQRSUWZ".indexOf(letter) >= 0;
    }

    private static boolean accented(char letter) {
        return letter >= 'À' && letter <= 'ž' && Character.isLetter(letter);
    }

    private static List<Charset> available(String... names) {
        return Stream.of(names)
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .toList();
    }
}

package dc1520.railway.table;

import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Tells one-byte code pages apart: read in the wrong one, text is full of things that nobody writes. */
final class CodePages {
    /** Where nothing tells two apart, the earlier is taken. */
    private static final List<Charset> USUAL = Stream.of(
                    "windows-1251", "IBM866", "KOI8-U", "windows-1252", "x-MacCyrillic", "ISO-8859-5")
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .toList();

    private static final String PUNCTUATION = "\u00A0–—«»№°‘’“”„…";
    private static final String CYRILLIC = "абвгдежзийклмнопрстуфхцчшщъыьэюяёіїєґў";
    private static final int ENOUGH_EVIDENCE = 20_000;

    private CodePages() {}

    static Charset likeliest(byte[] content) {
        return USUAL.stream()
                .min(Comparator.comparingInt(page -> oddities(new String(content, page))))
                .orElseThrow();
    }

    private static int oddities(String text) {
        int oddities = 0;
        int seen = 0;
        char before = ' ';
        for (int i = 0; i < text.length() && seen < ENOUGH_EVIDENCE; i++) {
            char letter = text.charAt(i);
            if (letter > 0x7F || before > 0x7F) {
                seen++;
                oddities += (unusual(letter) ? 2 : 0) + (unusualPair(before, letter) ? 1 : 0);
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
                || (accented(before) && accented(letter))
                || (cyrillic(before) && letter >= 'a' && letter <= 'z')
                || (cyrillic(letter) && before >= 'a' && before <= 'z')
                || (!Character.isLetter(before) && "ьъыЬЪЫ".indexOf(letter) >= 0);
    }

    private static boolean cyrillic(char letter) {
        return CYRILLIC.indexOf(Character.toLowerCase(letter)) >= 0;
    }

    private static boolean accented(char letter) {
        return letter >= 'À' && letter <= 'ž' && Character.isLetter(letter);
    }
}

package dc1520.railway.table;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads a user's text in Unicode or a usual code page. Every fault is a {@link BadInput}. */
public final class TextFile {
    /** The largest table or text file that is read, in bytes. */
    public static final int MAX_BYTES = 32 << 20;

    private static final int SNIFFED_BYTES = 4096;

    /** It starts East Asian text in the seven-bit encodings, which would pass for UTF-8. */
    private static final String ISO_2022_SHIFT = "\u001B$";

    private TextFile() {}

    public static String read(Path file) {
        return decode(file.toString(), bytes(file, MAX_BYTES));
    }

    /** The content of a file that may be no larger than the limit. */
    public static byte[] bytes(Path file, int limit) {
        Place place = new Place(file.toString(), 0);
        if (Files.isDirectory(file)) {
            throw new BadInput(place, "this is a folder, where a file was expected");
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) > limit) {
                throw tooLarge(place.file(), limit);
            }
            return bytes(place.file(), in, limit);
        } catch (NoSuchFileException missing) {
            throw new BadInput(place, "there is no such file");
        } catch (AccessDeniedException denied) {
            throw new BadInput(place, "there is no permission to read the file");
        } catch (IOException failure) {
            throw new BadInput(place, "the file cannot be read: " + failure.getMessage());
        }
    }

    static byte[] bytes(String name, InputStream in, int limit) throws IOException {
        byte[] content = in.readNBytes(limit);
        if (in.read() >= 0) {
            throw tooLarge(name, limit);
        }
        return content;
    }

    static BadInput tooLarge(String name, int limit) {
        return new BadInput(new Place(name, 0), "the file is larger than the limit of " + (limit >> 20) + " MB");
    }

    /** The text with composed letters, without a byte-order mark, and with a line feed for every line ending. */
    public static String decode(String name, byte[] content) {
        String text = decodeAsSaved(name, content).replace("\uFEFF", "").replaceAll("\r*\n|\r", "\n");
        if (text.endsWith("\u001A")) {
            text = text.substring(0, text.length() - 1);
        }
        if (text.indexOf('\0') >= 0) {
            throw new BadInput(new Place(name, 0), "this is not a text file");
        }
        if (text.contains(ISO_2022_SHIFT)) {
            throw unknownEncoding(lineOf(name, text, text.indexOf(ISO_2022_SHIFT)));
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private static String decodeAsSaved(String name, byte[] content) {
        Optional<Charset> marked = marked(content).or(() -> unmarkedUtf16(content));
        Charset charset = marked.orElse(StandardCharsets.UTF_8);
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(content)).toString();
        } catch (CharacterCodingException malformed) {
            String damaged = new String(content, charset);
            long bad = damaged.chars().filter(c -> c == '\uFFFD').count();
            long good = damaged.chars().filter(c -> c > 0x7F).count() - bad;
            Place first = lineOf(name, damaged, damaged.indexOf('\uFFFD'));
            if (marked.isEmpty() && good <= bad) {
                return new String(
                        content, CodePageDetector.likeliest(content).orElseThrow(() -> unknownEncoding(first)));
            }
            throw new BadInput(
                    first, "the file is in " + charset + " but this line is not; save it all in one encoding");
        }
    }

    /** The code page in which {@link #decode} reads content that it does not refuse; empty for Unicode. */
    static Optional<Charset> guessedCodePage(byte[] content) {
        if (marked(content).or(() -> unmarkedUtf16(content)).isPresent()) {
            return Optional.empty();
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(content));
            return Optional.empty();
        } catch (CharacterCodingException malformed) {
            return CodePageDetector.likeliest(content);
        }
    }

    private static BadInput unknownEncoding(Place place) {
        return new BadInput(
                place, "the text is in neither Unicode nor a Cyrillic or Western code page; save the file as UTF-8");
    }

    private static Place lineOf(String name, String text, int index) {
        return new Place(
                name,
                1
                        + (int) text.chars()
                                .limit(Math.max(index, 0))
                                .filter(c -> c == '\n')
                                .count());
    }

    private static Optional<Charset> marked(byte[] content) {
        if (startsWith(content, 0xFF, 0xFE, 0, 0) || startsWith(content, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (startsWith(content, 0xFF, 0xFE) || startsWith(content, 0xFE, 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        return startsWith(content, 0xEF, 0xBB, 0xBF) ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
    }

    /** In UTF-16 every other byte of Latin text is 0, and of Cyrillic text 4. */
    private static Optional<Charset> unmarkedUtf16(byte[] content) {
        int length = Math.min(content.length, SNIFFED_BYTES);
        int[] highBytes = new int[2];
        for (int i = 0; i < length; i++) {
            if (content[i] == 0 || content[i] == 4) {
                highBytes[i % 2]++;
            }
        }
        if (Math.abs(highBytes[0] - highBytes[1]) * 3 <= length) {
            return Optional.empty();
        }
        return Optional.of(highBytes[0] > highBytes[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    static boolean startsWith(byte[] content, int... mark) {
        return content.length >= mark.length
                && IntStream.range(0, mark.length).allMatch(i -> content[i] == (byte) mark[i]);
    }
}

package app.backhaul.io.table;

import app.backhaul.text.BadInputException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** From a text file's bytes to its text. */
final class TextDecoder {
    record Decoded(String text, @Nullable Charset guess) {}

    private static final int SNIFFED = 2000;

    private TextDecoder() {}

    static Decoded decode(byte[] bytes, @Nullable Charset chosen) {
        Charset marked = marked(bytes);
        // UTF-8 is tried first in any case, and then forgives a stray byte.
        Charset known =
                marked != null ? marked : StandardCharsets.UTF_8.equals(chosen) && isMostlyUtf8(bytes) ? null : chosen;
        String text = strictly(bytes, known != null ? known : StandardCharsets.UTF_8);
        if (text == null && known != null) {
            throw new BadInputException("its text is not valid " + known.displayName() + ".");
        }
        Charset guess = null;
        if (text == null) {
            guess = isMostlyUtf8(bytes) ? StandardCharsets.UTF_8 : codePage(bytes);
            text = new String(bytes, guess);
        }
        if (text.startsWith("%PDF")
                || text.chars().limit(SNIFFED).filter(c -> c < '\t').count() > 2) {
            throw new BadInputException("this is not a table. Save it from Excel as .xlsx or .csv.");
        }
        return new Decoded(text.startsWith("\uFEFF") ? text.substring(1) : text, guess);
    }

    /** A stray byte in a file that has UTF-8 letters elsewhere, which other code pages hardly ever make by chance. */
    private static boolean isMostlyUtf8(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        long broken = text.chars().filter(c -> c == '\uFFFD').count();
        return text.chars().filter(c -> c > '~').count() - broken > 2 * broken;
    }

    /** Excel saves text in the computer's own code page. */
    private static Charset codePage(byte[] bytes) {
        String own = System.getProperty("native.encoding", "");
        return own.matches("(?i)(cp|ms|windows-)\\d+|gbk")
                        && Charset.isSupported(own)
                        && strictly(bytes, Charset.forName(own)) != null
                ? Charset.forName(own)
                : Charset.forName("windows-1252");
    }

    private static @Nullable Charset marked(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return StandardCharsets.UTF_16;
        }
        if (start.startsWith("efbbbf")) {
            return StandardCharsets.UTF_8;
        }
        // UTF-16 with no mark: digits and separators leave every other byte zero.
        int[] zeros = new int[2];
        int length = Math.min(SNIFFED, bytes.length);
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > length / 8) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return null;
    }

    private static @Nullable String strictly(byte[] bytes, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }
}

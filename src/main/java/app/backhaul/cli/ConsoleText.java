package app.backhaul.cli;

import java.io.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Map;
import java.util.Properties;

/** Writes in a console's own code page, with a stand-in for each character that it lacks. Pipes and files get UTF-8. */
final class ConsoleText extends Writer {
    private static final int ALWAYS_NAMES_AN_ENCODING = 19;
    private static final Map<String, String> STAND_INS = Map.of(
            "‘’‚“”„", "'", "–—−‑", "-", "×", "x", "€", "EUR", "₹", "INR", "≤", "<=", "≥", ">=", "→", "->", "Ł", "L",
            "ł", "l");

    private final Writer out;
    private final CharsetEncoder codePage;
    private final boolean json;

    private ConsoleText(OutputStream out, Charset charset, boolean json) {
        this.out = new OutputStreamWriter(out, charset);
        this.codePage = charset.newEncoder();
        this.json = json;
    }

    /** In JSON the stand-in is an escape, which loses nothing. */
    static PrintWriter writer(OutputStream out, Charset charset, boolean json) {
        return charset.equals(StandardCharsets.UTF_8)
                ? new PrintWriter(out, true, charset)
                : new PrintWriter(new ConsoleText(out, charset, json), true);
    }

    /** @param stream "stdout" or "stderr" */
    static Charset charsetOf(String stream) {
        return charsetOf(
                stream,
                System.getProperties(),
                Runtime.version().feature() >= ALWAYS_NAMES_AN_ENCODING && hasTerminal());
    }

    /** Java 17 names an encoding only for a stream that is a console; later ones name one for a pipe too, under another key. */
    static Charset charsetOf(String stream, Properties system, boolean isTerminal) {
        String name = system.getProperty(
                "sun." + stream + ".encoding", isTerminal ? system.getProperty(stream + ".encoding") : null);
        try {
            Charset charset = name == null ? StandardCharsets.UTF_8 : Charset.forName(name);
            // ASCII is what a Unix terminal claims when no locale is set, and nearly all of them show UTF-8.
            return charset.equals(StandardCharsets.US_ASCII) || !charset.canEncode() ? StandardCharsets.UTF_8 : charset;
        } catch (IllegalArgumentException unknown) {
            return StandardCharsets.UTF_8;
        }
    }

    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasTerminal() {
        Console console = System.console();
        try {
            // Java 22 to 24 have a console even when piped, and this method to tell.
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException before22) {
            return true;
        }
    }

    @Override
    public void write(char[] text, int from, int length) throws IOException {
        for (int i = from; i < from + length; i++) {
            if (codePage.canEncode(text[i])) {
                out.write(text[i]);
            } else {
                out.write(json ? "\\u" + HexFormat.of().toHexDigits(text[i]) : standIn(text[i]));
            }
        }
    }

    private String standIn(char lacking) {
        String bare = Normalizer.normalize(String.valueOf(lacking), Normalizer.Form.NFKD)
                .replaceAll("[\\p{M}\\p{Cf}]", "");
        return STAND_INS.entrySet().stream()
                .filter(entry -> entry.getKey().indexOf(lacking) >= 0)
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(codePage.canEncode(bare) ? bare : "?");
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}

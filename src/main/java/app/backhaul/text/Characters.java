package app.backhaul.text;

/** The many characters that keyboards and scripts have for one digit or sign. */
public final class Characters {
    static final char ARABIC_DECIMAL = '\u066B';

    private static final int FULL_WIDTH_OFFSET = '！' - '!';

    private Characters() {}

    /** With one kind of digit, space, minus, point, comma and apostrophe, and nothing invisible. */
    public static String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            if (c < 0x80 || Character.getType(c) != Character.FORMAT) {
                plain.appendCodePoint(c < 0x80 ? c : plain(c));
            }
        }
        return plain.toString().strip();
    }

    private static int plain(int c) {
        if (Character.isDigit(c)) {
            return '0' + Character.digit(c, 10);
        }
        if (c >= '！' && c <= '～') {
            return c - FULL_WIDTH_OFFSET;
        }
        return switch (c) {
            case '−', '–', '—', '‐', '‑', '‒' -> '-';
            case '’', '‘', '\u066C', '\u2E41' -> '\'';
            case '。', ARABIC_DECIMAL -> '.';
            case '、', '\u060C' -> ',';
            case '\u066A' -> '%';
            case '￥' -> '¥';
            case '￡' -> '£';
            case '￦' -> '₩';
            default -> Character.isSpaceChar(c) ? ' ' : c;
        };
    }
}

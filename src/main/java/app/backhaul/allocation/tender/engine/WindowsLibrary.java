package app.backhaul.allocation.tender.engine;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads the version of a DLL. */
final class WindowsLibrary {
    /** Opens its VS_FIXEDFILEINFO, in which the major and minor version stand 8 bytes on. */
    private static final int SIGNATURE = 0xFEEF04BD;

    private WindowsLibrary() {}

    /** False where it has no version. */
    static boolean isAtLeast(byte[] library, int major, int minor) {
        ByteBuffer bytes = ByteBuffer.wrap(library).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at + 12 <= library.length; at += Integer.BYTES) {
            if (bytes.getInt(at) == SIGNATURE) {
                return bytes.getInt(at + 8) >= ((major << 16) | minor);
            }
        }
        return false;
    }
}

package app.backhaul.allocation.tender.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsLibraryTest {
    @ParameterizedTest
    @CsvSource({"14,29,false", "14,36,false", "14,40,true", "14,44,true", "15,0,true"})
    void readsTheFileVersion(short major, short minor, boolean isNewEnough) {
        ByteBuffer library =
                ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN).position(20);
        library.putInt(0xFEEF04BD).putInt(0x10000).putShort(minor).putShort(major);
        assertThat(WindowsLibrary.isAtLeast(library.array(), 14, 40)).isEqualTo(isNewEnough);
    }

    @Test
    void aLibraryWithNoVersionIsNotTrusted() {
        assertThat(WindowsLibrary.isAtLeast(new byte[64], 14, 40)).isFalse();
    }
}

package app.backhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleTextTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "cp850|false|Müller – 1\u202f213 € “Łódź”… 北|Müller - 1 213 EUR 'Lódz'... ?",
                "cp866|false|Иван é|Иван e",
                "cp437|true|\"ü€😀\"|\"ü\\u20ac\\ud83d\\ude00\"",
                "UTF-8|false|Łódź 北 😀|Łódź 北 😀"
            })
    void aConsoleGetsItsOwnCodePage(String codePage, boolean json, String text, String shown) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ConsoleText.writer(bytes, Charset.forName(codePage), json).append(text).flush();
        assertThat(bytes.toByteArray()).isEqualTo(shown.getBytes(Charset.forName(codePage)));
    }

    @ParameterizedTest
    @CsvSource({
        "sun.stdout.encoding,cp850,false,IBM850",
        "sun.stderr.encoding,cp850,false,UTF-8",
        "native.encoding,Cp1252,false,UTF-8",
        "stdout.encoding,Cp1252,false,UTF-8",
        "stdout.encoding,ms932,true,windows-31j",
        "sun.stdout.encoding,cp0,false,UTF-8",
        "sun.stdout.encoding,ANSI_X3.4-1968,false,UTF-8"
    })
    void aPipeGetsUtf8(String property, String value, boolean isTerminal, String expected) {
        Properties system = new Properties();
        system.setProperty(property, value);
        assertThat(ConsoleText.charsetOf("stdout", system, isTerminal).name()).isEqualTo(expected);
    }
}

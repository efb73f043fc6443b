package app.backhaul.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.backhaul.text.BadInputException;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PathArgumentTest {
    private static final List<String> FILES = List.of(
            "C:\\Users\\Иван\\Отчёт.backhaul",
            "C:\\Users\\Иван\\Q3.backhaul",
            "C:\\Users\\Олег\\Q4.backhaul",
            "C:\\Work\\Łódź.backhaul",
            "C:\\Work\\北区.backhaul",
            "C:\\Work\\南区.backhaul",
            "C:\\Work\\abc.backhaul",
            "\\\\server\\share\\😀 é.backhaul");

    private static final PathArgument.Folders WINDOWS = new PathArgument.Folders() {
        @Override
        public boolean exists(String path) {
            return FILES.contains(path);
        }

        @Override
        public List<String> list(String folder) {
            return folder.length() < 3
                    ? List.of()
                    : FILES.stream()
                            .filter(file -> file.startsWith(folder))
                            .map(file -> file.substring(folder.length()).replaceFirst("\\\\.*", ""))
                            .distinct()
                            .toList();
        }
    };

    @ParameterizedTest
    @CsvSource({
        "C:\\Users\\????\\?????.backhaul,C:\\Users\\Иван\\Отчёт.backhaul",
        "C:\\Users\\????\\Q4.backhaul,C:\\Users\\Олег\\Q4.backhaul",
        "C:\\Work\\?ód?.backhaul,C:\\Work\\Łódź.backhaul",
        "C:\\Work\\Lódz.backhaul,C:\\Work\\Łódź.backhaul",
        "\\\\server\\share\\?? é.backhaul,\\\\server\\share\\😀 é.backhaul"
    })
    void theOneFileThatFitsIsFound(String arrived, String real) {
        assertThat(PathArgument.restore(arrived, Charset.forName("windows-1252"), WINDOWS))
                .isEqualTo(real);
    }

    @ParameterizedTest
    @ValueSource(strings = {"C:\\Work\\??.backhaul", "C:\\Work\\???.backhaul", "C:\\Work\\ab.backhaul"})
    void withTwoOrNoneNothingIsGuessed(String arrived) {
        assertThat(PathArgument.restore(arrived, Charset.forName("windows-1252"), WINDOWS))
                .isEqualTo(arrived);
    }

    @Test
    void aNameThatTheLauncherTookForAWildcardIsKnown() {
        assertThat(PathArgument.expanded(
                        new String[] {"export", "a.backhaul", "plans.pdf"}, "b.jar export a.backhaul ?????.pdf"))
                .contains("?????.pdf");
        assertThat(PathArgument.expanded(new String[] {"solve", "my ??.backhaul"}, "b.jar solve my ??.backhaul"))
                .isEmpty();
    }

    /** No system takes a zero character in a path, as Windows takes no question mark. */
    @Test
    void aNameThatIsNoPathIsExplained() {
        assertThatThrownBy(() -> PathArgument.ofExisting("??\0.backhaul"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("language settings");
    }
}

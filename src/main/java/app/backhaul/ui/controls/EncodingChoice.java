package app.backhaul.ui.controls;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;

/** Corrects the code page that was assumed for a text file. */
public final class EncodingChoice {
    private static final List<String> USUAL = List.of(
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1257",
            "x-MacRoman",
            "IBM850",
            "Shift_JIS",
            "GBK",
            "Big5",
            "EUC-KR");

    private EncodingChoice() {}

    public static Node of(Charset guess, Consumer<Charset> chosen) {
        Choice<String> choice = Widgets.named(
                "import-encoding",
                new Choice<>(
                        Stream.concat(Stream.of(guess.name()), USUAL.stream())
                                .distinct()
                                .toList(),
                        name -> name,
                        name -> chosen.accept(Charset.forName(name))));
        choice.display(guess.name());
        choice.setMaxWidth(Double.MAX_VALUE);
        return Widgets.captioned("Encoding", choice);
    }
}

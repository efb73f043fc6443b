package app.backhaul.ui.logs;

import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.NameMatch;
import app.backhaul.io.logs.LogLayout;
import app.backhaul.io.logs.LogWords;
import app.backhaul.io.logs.Naming;
import app.backhaul.io.logs.Part;
import app.backhaul.text.DateOrder;
import app.backhaul.text.DecimalMark;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Something that the user must or may settle, with the answers that one click can give. */
record Question(String text, List<Offer> offers) {
    private static final int MOST_NAMES = 8;
    private static final int SEVERAL = 3;

    record Offer(String label, Runnable take) {}

    /** Those that the latest preview raises. */
    static List<Question> of(LogController controller) {
        Preview preview = controller.preview().get();
        LogLayout layout = preview.log().layout();
        List<Question> questions = new ArrayList<>();
        preview.log()
                .dateQuestion()
                .ifPresent(text -> questions.add(new Question(
                        text,
                        List.of(
                                new Offer(
                                        "The day comes first",
                                        () -> controller.changeLayout(old -> old.withDates(DateOrder.DMY))),
                                new Offer(
                                        "The month comes first",
                                        () -> controller.changeLayout(old -> old.withDates(DateOrder.MDY)))))));
        for (Finding finding : preview.findings()) {
            if (isQuestion(finding)) {
                questions.add(new Question(
                        finding.message(),
                        finding.kind() == Finding.Kind.WHICH_NAME
                                ? layout.rivals().stream()
                                        .map(column -> new Offer(
                                                layout.table().title(column),
                                                () -> controller.changeLayout(old -> old.with(column, Part.PROVIDER))))
                                        .toList()
                                : List.of(
                                        new Offer(
                                                "1,200.5",
                                                () -> controller.changeLayout(
                                                        old -> old.withDecimalMark(DecimalMark.POINT))),
                                        new Offer(
                                                "1.200,5",
                                                () -> controller.changeLayout(
                                                        old -> old.withDecimalMark(DecimalMark.COMMA))))));
            }
        }
        questions.addAll(aboutNames(preview.providers(), controller::nameProviders));
        questions.addAll(aboutNames(preview.lots(), controller::nameLots));
        return questions;
    }

    static boolean isQuestion(Finding finding) {
        return finding.kind() == Finding.Kind.WHICH_NAME || finding.kind() == Finding.Kind.DECIMAL_MARK;
    }

    private static List<Question> aboutNames(Naming naming, Consumer<Map<String, Optional<String>>> answer) {
        List<NameMatch> open = naming.open();
        List<Question> questions = new ArrayList<>();
        for (NameMatch match : open.subList(0, Math.min(MOST_NAMES, open.size()))) {
            questions.add(new Question(
                    LogWords.question(match),
                    Stream.concat(
                                    match.near().stream()
                                            .map(name -> new Offer(
                                                    match.near().size() == 1 ? "Yes" : name,
                                                    () -> answer.accept(Map.of(match.name(), Optional.of(name))))),
                                    Stream.of(new Offer(
                                            "No", () -> answer.accept(Map.of(match.name(), naming.unmatched(match))))))
                            .toList()));
        }
        if (open.size() >= SEVERAL) {
            List<Offer> offers = new ArrayList<>();
            // Only where all are listed, and each has one answer.
            if (open.size() <= MOST_NAMES
                    && open.stream().allMatch(match -> match.near().size() == 1 && match.same() == null)) {
                offers.add(new Offer(
                        "Yes to all",
                        () -> answer.accept(open.stream()
                                .collect(Collectors.toMap(
                                        NameMatch::name,
                                        match -> Optional.of(match.near().get(0)))))));
            }
            offers.add(new Offer(
                    "No to all",
                    () -> answer.accept(open.stream().collect(Collectors.toMap(NameMatch::name, naming::unmatched)))));
            questions.add(new Question("There are " + Numbers.whole(open.size()) + " such names in all.", offers));
        }
        return questions;
    }
}

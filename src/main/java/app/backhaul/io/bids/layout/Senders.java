package app.backhaul.io.bids.layout;

import app.backhaul.io.importing.Headings;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells whose each table is, where it has no column of names: by a cell, by its sheet, or by its file's name. */
final class Senders {
    /** {@code source} is where the name was found, to follow it in a sentence. */
    record Sender(String name, String source, boolean isFromCell) {}

    private static final Pattern FILLER = Pattern.compile(
            "(?iu)bids?|quotes?|quotation|offers?|offerte?|offre|oferta|angebot|devis|proposal|proposta|tender|rfq|rfp|response|prices?|pricing|pricelist|rates?|preise|preisliste|preisblatt"
                    + "|tarifs?|precios|sheet\\d*|tabelle\\d*|feuil\\w*|hoja\\d*|planilha\\d*|foglio\\d*|blad\\d*|data|lots?|form|template|final|copy|filled|revised|round\\d*|runde|[rvq]\\d+|20\\d{2,6}|\\(\\d+\\)|-|–");
    private static final Pattern ROUND =
            Pattern.compile("(?i)\\b(round|runde|rev|version)[ _-]*\\d+|20\\d\\d-\\d\\d(-\\d\\d)?");

    private Senders() {}

    /** One for each table. {@code cells} has the name that a cell gives for each, or an empty one. */
    static List<Sender> of(List<SourceTable> tables, List<String> cells, @Nullable Project project) {
        List<String> sheets =
                tables.stream().map(table -> cleaned(table.sheet().name())).toList();
        List<String> files = withoutCommonWords(tables.stream()
                .map(table -> cleaned(table.book().name().replaceFirst("(?<=.)\\.\\w+$", "")))
                .toList());
        // One name on every sheet is the buyer's.
        boolean isBuyer = tables.size() > 1
                && cells.stream().distinct().count() == 1
                && known(cells.get(0), project).isEmpty();
        List<Sender> senders = new ArrayList<>();
        for (int i = 0; i < tables.size(); i++) {
            String sheet = sheets.get(i);
            String file = files.get(i).isEmpty() ? tables.get(i).book().name() : files.get(i);
            boolean sharesFile = Collections.frequency(
                            tables.stream().map(SourceTable::book).toList(),
                            tables.get(i).book())
                    > 1;
            boolean bySheet = sharesFile
                    || known(sheet, project).isPresent()
                    || (!sheet.isEmpty()
                            && Collections.frequency(sheets, sheet) == 1
                            && known(file, project).isEmpty()
                            && !Words.key(file).contains(Words.key(sheet))
                            && (tables.size() > 1
                                    ? !sheets.contains("") || files.get(i).length() < 3
                                    : files.get(i).isEmpty()));
            String name =
                    !bySheet ? file : sheet.isEmpty() ? tables.get(i).sheet().name() : sheet;
            senders.add(
                    !cells.get(i).isEmpty() && !isBuyer
                            ? new Sender(cells.get(i), "a cell", true)
                            : new Sender(
                                    known(name, project).orElse(name),
                                    bySheet ? "the sheet's name" : "the file's name",
                                    false));
        }
        return senders;
    }

    /** With each name that the user has given in place of its guess. */
    static List<Sender> corrected(List<Sender> guesses, List<String> given) {
        return IntStream.range(0, guesses.size())
                .mapToObj(i -> {
                    String name = i < given.size() ? given.get(i).strip() : "";
                    return name.isEmpty() || name.equals(guesses.get(i).name())
                            ? guesses.get(i)
                            : new Sender(name, "you", false);
                })
                .toList();
    }

    /** The one provider whose name it holds, or whose name starts with it. */
    private static Optional<String> known(String text, @Nullable Project project) {
        String words = " " + Headings.plain(text) + " ";
        if (project == null || words.isBlank()) {
            return Optional.empty();
        }
        List<String> names = project.providers().stream().map(Provider::name).toList();
        List<String> starting = names.stream()
                .filter(name -> (" " + Headings.plain(name) + " ").startsWith(words))
                .toList();
        return names.stream()
                .filter(name -> words.contains(" " + Headings.plain(name) + " "))
                .max(Comparator.comparingInt(String::length))
                .or(() -> starting.size() == 1 ? Optional.of(starting.get(0)) : Optional.empty());
    }

    private static String cleaned(String name) {
        String bare = ROUND.matcher(name.replace('_', ' ')).replaceAll(" ").strip();
        return Stream.of(bare.split(bare.contains(" ") ? " +" : "-"))
                .filter(word -> !FILLER.matcher(word).matches())
                .collect(Collectors.joining(" "))
                .strip();
    }

    /** What all the names start with is the tender's. What they end in may be "Logistics", and stays. */
    private static List<String> withoutCommonWords(List<String> names) {
        String first = names.get(0).split(" ", 2)[0] + " ";
        boolean shared = names.stream().distinct().count() > 1
                && names.stream().allMatch(name -> name.startsWith(first) && name.length() > first.length() + 2);
        return shared
                ? withoutCommonWords(names.stream()
                        .map(name -> name.substring(first.length()))
                        .toList())
                : names;
    }
}

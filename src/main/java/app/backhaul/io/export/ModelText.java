package app.backhaul.io.export;

import app.backhaul.allocation.TextbookModel;
import app.backhaul.analysis.Evaluation;
import app.backhaul.model.Project;
import app.backhaul.report.wording.ObstacleWords;
import app.backhaul.report.wording.Phrases;
import app.backhaul.text.BadInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The textbook model in the two languages that solvers read. */
final class ModelText {
    private static final int LINE = 78;
    private static final int LONGEST_NOTE = 120;
    private static final MathContext DIGITS = new MathContext(15);

    private ModelText() {}

    /** CPLEX LP format. */
    static String lp(Evaluation evaluation) {
        TextbookModel model = model(evaluation);
        StringBuilder text = new StringBuilder();
        notes(evaluation, model)
                .forEach(note -> text.append("\\ ").append(harmless(note)).append('\n'));
        text.append("Maximize\n satisfaction: lambda\nSubject To\n");
        model.rows().forEach(row -> wrap(text, Stream.concat(Stream.of(row.name() + ":"), pieces(row, " ", ""))));
        text.append("Bounds\n 0 <= lambda <= 1\nGenerals\n");
        wrap(text, model.integers().stream());
        if (!model.binaries().isEmpty()) {
            wrap(text.append("Binaries\n"), model.binaries().stream());
        }
        return text.append("End\n").toString();
    }

    static String lingo(Evaluation evaluation) {
        TextbookModel model = model(evaluation);
        StringBuilder text = new StringBuilder("MODEL:\n");
        notes(evaluation, model)
                .forEach(note -> text.append("! ").append(harmless(note)).append(";\n"));
        text.append("MAX = lambda;\n");
        model.rows()
                .forEach(row -> wrap(text, Stream.concat(Stream.of("[" + row.name() + "]"), pieces(row, " * ", ";"))));
        text.append("@BND(0, lambda, 1);\n");
        model.integers()
                .forEach(variable -> text.append("@GIN(").append(variable).append(");\n"));
        model.binaries()
                .forEach(variable -> text.append("@BIN(").append(variable).append(");\n"));
        return text.append("END\n").toString();
    }

    private static TextbookModel model(Evaluation evaluation) {
        if (evaluation.problem().bidders().stream()
                .allMatch(bidder -> bidder.openOffers().isEmpty())) {
            throw new BadInputException("There is no model to export, as no provider can be given work. "
                    + ObstacleWords.reason(evaluation));
        }
        return evaluation.textbookModel();
    }

    /** Names appear only here. */
    private static List<String> notes(Evaluation evaluation, TextbookModel model) {
        Project project = evaluation.project();
        List<String> notes = new ArrayList<>(List.of("Backhaul: " + project.name()));
        if (evaluation.allocation().goalBounds() == null) {
            notes.add("The limits and rules leave no plan, so the goals have no bounds and no rows.");
        }
        if (evaluation.allocation().moved().orElse(0) > 0) {
            notes.add(
                    "This maximises satisfaction under the locks and exclusions. The plan moves the fewest returns instead.");
        }
        if (model.binaries().stream().anyMatch(variable -> variable.startsWith("b"))) {
            notes.add(
                    "With price breaks, each b chooses one price of a quote, and its q is the quantity at that price.");
        }
        if (model.binaries().stream().anyMatch(variable -> variable.startsWith("r"))) {
            notes.add(
                    "With rebates, each r chooses one discount of a provider, and its c is the charge before that discount.");
        }
        model.quantities()
                .forEach((variable, quote) -> notes.add(variable + " is the quantity for "
                        + evaluation.workload(quote.provider()).provider().name()
                        + Phrases.inLot(project.lot(quote.lot()).orElseThrow())));
        return notes;
    }

    private static Stream<String> pieces(TextbookModel.Row row, String times, String end) {
        List<String> pieces = new ArrayList<>();
        row.terms().forEach((variable, coefficient) -> {
            if (coefficient != 0) {
                String sign = coefficient < 0 ? "- " : pieces.isEmpty() ? "" : "+ ";
                pieces.add(sign + (Math.abs(coefficient) == 1 ? "" : number(Math.abs(coefficient)) + times) + variable);
            }
        });
        if (pieces.isEmpty()) {
            pieces.add("0" + times + TextbookModel.LAMBDA);
        }
        pieces.add(row.relation() + " " + number(row.bound()) + end);
        return pieces.stream();
    }

    private static void wrap(StringBuilder text, Stream<String> pieces) {
        int lineStart = text.length();
        for (String piece : pieces.toList()) {
            if (text.length() - lineStart + piece.length() > LINE) {
                lineStart = text.append('\n').length();
                text.append("  ");
            }
            text.append(' ').append(piece);
        }
        text.append('\n');
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
    }

    /** Only characters that can end no comment and start no statement in either language. */
    private static String harmless(String note) {
        String plain = Normalizer.normalize(note, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9 .,:()&/+-]", "_");
        return plain.substring(0, Math.min(LONGEST_NOTE, plain.length()));
    }
}

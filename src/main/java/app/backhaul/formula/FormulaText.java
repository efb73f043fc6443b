package app.backhaul.formula;

import app.backhaul.model.Names;
import app.backhaul.model.Product;
import app.backhaul.model.Project;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Characters;
import app.backhaul.text.Numbers;
import app.backhaul.text.WrittenNumber;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A formula as the user reads and types it: {@code [Collection cost] + 0,5} for {@code collection + 0.5}. Files keep the
 * ids, which never change, so renaming breaks nothing.
 */
public final class FormulaText {
    private static final Pattern STORED_TOKEN = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*|\\d+[eE]|[.,]");
    /** Digits and the marks among them, where they are not the end of a name. */
    private static final String NUMBER = "(?<![\\p{L}\\p{N}_])(?:(?<![\\])]),)?\\p{Nd}+(?:[.,．，\u066B]\\p{Nd}+)*";

    private static final Pattern THOUSANDS = Pattern.compile("(?<![\\d.])[1-9]\\d{0,2},\\d{3}(?!\\d)");
    private static final Pattern CALL_OPENS = Pattern.compile("(?i)\\b(?:min|max) *\\( *$");
    private static final Pattern PERCENTAGE = Pattern.compile("(\\d+(?:\\.\\d+)?) ?%");

    private FormulaText() {}

    /** The names that a formula can use, each in its square brackets, by id. */
    public static Map<String, String> names(Project project) {
        Map<String, String> names = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        BiConsumer<String, String> add = (id, name) -> {
            String unique = Names.freshName(name.strip().replace('[', '(').replace(']', ')'), taken);
            taken.add(unique);
            names.put(id, "[" + unique + "]");
        };
        project.criteria().forEach(criterion -> add.accept(criterion.id(), criterion.name()));
        project.steps().forEach(step -> add.accept(step.id(), step.name()));
        boolean lotsHaveWeights = project.lots().stream().anyMatch(lot -> lot.weight() != null);
        if ((lotsHaveWeights || project.product() != null) && !names.containsKey(Product.WEIGHT)) {
            add.accept(Product.WEIGHT, lotsHaveWeights ? "Lot weight" : "Product weight");
        }
        if (project.product() != null) {
            add.accept(Product.STEP_TOTAL, "All steps");
        }
        return names;
    }

    public static String show(Project project, String formula) {
        Map<String, String> names = new HashMap<>(names(project));
        if (Numbers.usesDecimalComma()) {
            names.putAll(Map.of(".", ",", ",", ";"));
        }
        return names.getOrDefault(
                formula.strip(),
                STORED_TOKEN
                        .matcher(formula)
                        .replaceAll(
                                token -> Matcher.quoteReplacement(names.getOrDefault(token.group(), token.group()))));
    }

    /** Throws for a name in square brackets that nothing has. Names without them, ids and percentages may be typed too. */
    public static String read(Project project, String typed) {
        Map<String, String> names = names(project);
        String bare = names.values().stream()
                .map(name -> name.substring(1, name.length() - 1))
                .filter(name -> name.matches("\\p{L}.*"))
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(name -> Pattern.quote(name) + "|")
                .collect(Collectors.joining());
        Pattern tokens = Pattern.compile(
                "(?iu)\\[([^\\]]*)]|(?<![\\p{L}\\p{N}_])(" + bare + "(?!))(?![\\p{L}\\p{N}_(])|" + NUMBER);
        String formula = typed.strip().replaceFirst("^[=＝]", "");
        String stored = tokens.matcher(formula).replaceAll(token -> {
            String name = token.group(1) != null ? token.group(1) : token.group(2);
            if (name == null) {
                return storedNumber(token.group(), formula.substring(0, token.start()), formula.substring(token.end()));
            }
            String wanted = "[" + name.strip() + "]";
            String id = idOf(names, wanted::equals)
                    .or(() -> idOf(names, wanted::equalsIgnoreCase))
                    .orElseThrow(() -> new BadInputException("No criterion or step is called " + wanted + "."));
            // The spaces keep [a][b] from fusing into one name.
            return Matcher.quoteReplacement(" " + id + " ");
        });
        String tidy = PERCENTAGE
                .matcher(Characters.plain(stored).replace(';', ','))
                .replaceAll(number ->
                        new BigDecimal(number.group(1)).movePointLeft(2).toPlainString())
                .replaceAll(" +", " ")
                .replace("( ", "(")
                .replace(" )", ")")
                .replace(" ,", ",")
                .strip();
        if (!names.containsKey(tidy)) {
            FormulaCompiler.checkOrder(tidy);
        }
        return tidy;
    }

    /** A number is read as in any other field, except that a comma may also stand between the values of min or max. */
    private static String storedNumber(String typed, String before, String after) {
        String digits = Characters.plain(typed);
        boolean decimalComma = Numbers.usesDecimalComma();
        if (digits.contains(",") && !decimalComma) {
            Matcher thousands = THOUSANDS.matcher(digits);
            if (thousands.find()) {
                throw new BadInputException(thousands.group() + " could be one number or two. Type "
                        + thousands.group().replace(",", "") + ", or "
                        + thousands.group().replace(",", ", ") + ".");
            }
            return digits;
        }
        if (digits.contains(",")
                && CALL_OPENS.matcher(before).find()
                && after.stripLeading().startsWith(")")) {
            throw new BadInputException(digits + " is one number here. Put ; between the values of min or max.");
        }
        WrittenNumber number = WrittenNumber.parse(typed);
        if (number == null) {
            throw new BadInputException("\"" + typed + "\" is not a number.");
        }
        // What follows the point of ".125" is not a number of its own.
        return digits.matches("\\d+") ? digits : number.asTyped(false).toPlainString();
    }

    private static Optional<String> idOf(Map<String, String> names, Predicate<String> matches) {
        return names.entrySet().stream()
                .filter(entry -> matches.test(entry.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}

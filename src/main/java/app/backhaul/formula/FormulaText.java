package app.backhaul.formula;

import app.backhaul.model.Names;
import app.backhaul.model.Product;
import app.backhaul.model.Project;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Numbers;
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
        if (project.product() != null) {
            add.accept(Product.WEIGHT, "Product weight");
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
        Pattern tokens =
                Pattern.compile("(?iu)\\[([^\\]]*)]|(?<![\\p{L}\\p{N}_])(" + bare + "(?!))(?![\\p{L}\\p{N}_(])|[,;]");
        String stored = tokens.matcher(typed.strip().replaceFirst("^=", "")).replaceAll(token -> {
            String name = token.group(1) != null ? token.group(1) : token.group(2);
            if (name == null) {
                return token.group().equals(",") && Numbers.usesDecimalComma() ? "." : ",";
            }
            String wanted = "[" + name.strip() + "]";
            String id = idOf(names, wanted::equals)
                    .or(() -> idOf(names, wanted::equalsIgnoreCase))
                    .orElseThrow(() -> new BadInputException("No criterion or step is called " + wanted + "."));
            // The spaces keep [a][b] from fusing into one name.
            return Matcher.quoteReplacement(" " + id + " ");
        });
        return PERCENTAGE
                .matcher(stored)
                .replaceAll(number ->
                        new BigDecimal(number.group(1)).movePointLeft(2).toPlainString())
                .replaceAll(" +", " ")
                .replace("( ", "(")
                .replace(" )", ")")
                .replace(" ,", ",")
                .strip();
    }

    private static Optional<String> idOf(Map<String, String> names, Predicate<String> matches) {
        return names.entrySet().stream()
                .filter(entry -> matches.test(entry.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}

package app.backhaul.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Words that stand for numbers. A criterion keeps them as its unit, "1 Poor, 2 Fair, 3 Good", where the user can edit them. */
public final class WordScale {
    private static final Pattern STEP = Pattern.compile("(-?\\d{1,9}(?:\\.\\d{1,9})?) (\\p{L}[^,()\\[\\]]{0,39})");

    private record Step(double value, String written, String word) {
        String text() {
            return written + " " + word;
        }
    }

    private final List<Step> steps;

    private WordScale(List<Step> steps) {
        this.steps =
                steps.stream().sorted(Comparator.comparingDouble(Step::value)).toList();
    }

    /** Empty for any other unit. */
    public static Optional<WordScale> ofUnit(String unit) {
        if (!unit.contains(",")) {
            return Optional.empty();
        }
        List<Step> steps = new ArrayList<>();
        for (String text : unit.split(",", -1)) {
            Matcher step = STEP.matcher(text.strip());
            if (!step.matches()) {
                return Optional.empty();
            }
            steps.add(new Step(Double.parseDouble(step.group(1)), step.group(1), step.group(2)));
        }
        return Optional.of(new WordScale(steps));
    }

    /** Empty where the words would not read back, or there are fewer than two. */
    public static Optional<WordScale> of(Map<String, Double> numbers) {
        return ofUnit(numbers.entrySet().stream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(word -> BigDecimal.valueOf(word.getValue())
                                        .stripTrailingZeros()
                                        .toPlainString()
                                + " " + word.getKey())
                        .collect(Collectors.joining(", ")))
                .filter(scale -> scale.steps.size() == numbers.size());
    }

    /** For a heading: a scale by its ends, "1 Poor to 3 Good", and any other unit as it is. */
    public static String shortened(String unit) {
        return ofUnit(unit)
                .map(scale -> scale.steps.get(0).text() + " to "
                        + scale.steps.get(scale.steps.size() - 1).text())
                .orElse(unit);
    }

    public String unit() {
        return steps.stream().map(Step::text).collect(Collectors.joining(", "));
    }

    /** In any case and spacing. */
    public Optional<Double> numberOf(String word) {
        return steps.stream()
                .filter(step -> step.word.equalsIgnoreCase(Words.tidy(word)))
                .map(Step::value)
                .findFirst();
    }

    public boolean covers(double value) {
        return value >= steps.get(0).value && value <= steps.get(steps.size() - 1).value;
    }

    /** "Good" for its own number, and "about Good" for one that is nearest to it. */
    public String wordFor(double value) {
        Step nearest = steps.stream()
                .min(Comparator.comparingDouble(step -> Math.abs(step.value - value)))
                .orElseThrow();
        return (nearest.value == value ? "" : "about ") + nearest.word;
    }
}

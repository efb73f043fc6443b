package app.backhaul.ui.logs;

import app.backhaul.charts.MonthlyChart;
import app.backhaul.charts.Palette;
import app.backhaul.io.logs.Measure;
import app.backhaul.io.logs.Scorecard;
import app.backhaul.io.logs.Tally;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;

/** The lines of the chart by month, each provider in the colour that it has or will have in the project. */
final class MonthlyLines {
    private final Map<String, Integer> series = new HashMap<>();

    MonthlyLines(Preview preview) {
        Optional.ofNullable(preview.result())
                .ifPresent(result -> result.project()
                        .providers()
                        .forEach(provider ->
                                series.put(provider.name(), provider.id().number())));
        int next = series.values().stream().mapToInt(number -> number + 1).max().orElse(0);
        for (String name : preview.card().providers().keySet()) {
            next += series.putIfAbsent(name, next) == null ? 1 : 0;
        }
    }

    int series(String provider) {
        return series.getOrDefault(provider, 0);
    }

    /** The chosen provider, else those with the most orders; and where that is not everyone, all of them together. */
    List<MonthlyChart.Line> of(Scorecard card, Measure measure, Optional<String> chosen) {
        List<MonthlyChart.Line> lines = card.providers().values().stream()
                .filter(line -> chosen.map(line.name()::equals).orElse(true))
                .sorted(Comparator.comparingInt(line -> -line.total().orders()))
                .limit(MonthlyChart.linesFor(card.providers().size()))
                .sorted(Comparator.comparing(
                        Scorecard.Line::name, card.providers().comparator()))
                .map(line -> new MonthlyChart.Line(
                        line.name(), Palette.series(series(line.name())), points(line.months(), measure)))
                .collect(Collectors.toCollection(ArrayList::new));
        if (lines.size() < card.providers().size()) {
            lines.add(new MonthlyChart.Line("All providers", Palette.OTHERS, points(card.months(), measure)));
        }
        return lines;
    }

    private static List<MonthlyChart.Point> points(SortedMap<YearMonth, Tally> months, Measure measure) {
        return months.entrySet().stream()
                .filter(month -> month.getValue().restsOn(measure) > 0)
                .map(month -> new MonthlyChart.Point(
                        month.getKey(),
                        measure.shown(month.getValue().figure(measure)),
                        month.getValue().restsOn(measure),
                        month.getValue().restsOnFew(measure)))
                .toList();
    }
}

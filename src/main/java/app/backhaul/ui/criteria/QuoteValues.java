package app.backhaul.ui.criteria;

import app.backhaul.model.criteria.Grade;
import app.backhaul.model.criteria.Preference;
import app.backhaul.ranking.Ranking;
import app.backhaul.report.Cell;
import app.backhaul.report.RankingSections;
import app.backhaul.report.Section;
import app.backhaul.report.Table;
import app.backhaul.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The values of a criterion that is not scored, in all lots: each lot's table, one under another. */
final class QuoteValues {
    private QuoteValues() {}

    static Section of(List<Ranking> lots, int index) {
        Section first = RankingSections.values(lots.get(0), index);
        List<List<Cell>> rows = lots.stream()
                .flatMap(lot -> RankingSections.values(lot, index).table().rows().stream()
                        .map(row -> Stream.concat(Stream.of(Cell.text(lot.lot().name())), row.stream())
                                .toList()))
                .toList();
        long failing = lots.stream()
                .mapToLong(lot -> Arrays.stream(lot.values(index))
                        .filter(value ->
                                !Double.isNaN(value) && lot.criterion(index).grade(value) == Grade.UNACCEPTABLE)
                        .count())
                .sum();
        return new Section(
                first.title(),
                lots.get(0).criterion(index).preference() == Preference.REQUIREMENT
                        ? "A quote that does not meet this gets no rank and no work. It rules out "
                                + Numbers.count(failing, "quote") + "."
                        : first.sentence(),
                null,
                new Table(
                        Stream.concat(Stream.of("Lot"), first.table().headings().stream())
                                .toList(),
                        rows));
    }
}

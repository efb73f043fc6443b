package app.backhaul.analysis.ranks;

import app.backhaul.analysis.Job;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Snapshot;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Rankings;
import app.backhaul.ranking.Standing;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Providers' standing over the dated snapshots and now, all scored by today's limits so that periods can be compared. */
public record History(List<Period> periods) {

    /** The snapshot is null for the present. Standings are by provider name. */
    public record Period(@Nullable Snapshot snapshot, Ranking ranking, Map<String, Standing> standings) {
        public OptionalInt rankOf(String provider) {
            Standing standing = standings.get(provider);
            return standing == null || !standing.isRanked() ? OptionalInt.empty() : OptionalInt.of(standing.rank());
        }
    }

    public static History of(Project today, String lot, Job job) {
        return ofEveryLot(today, job)
                .get(today.lot(lot).map(today.lots()::indexOf).orElse(0));
    }

    /** In the order of the lots. */
    public static List<History> ofEveryLot(Project today, Job job) {
        List<Snapshot> dated = today.snapshots().stream()
                .sorted(Comparator.comparing(Snapshot::date))
                .toList();
        List<Rankings> then = job.map(dated, s -> Rankings.of(today.withProviders(providersThen(s, today.lots()))));
        return Rankings.of(today).lots().stream()
                .map(now -> new History(Stream.concat(
                                IntStream.range(0, dated.size())
                                        .mapToObj(i -> period(
                                                dated.get(i),
                                                then.get(i).of(now.lot().id()))),
                                Stream.of(period(null, now)))
                        .toList()))
                .toList();
    }

    public Period now() {
        return periods.get(periods.size() - 1);
    }

    /** Today's providers by rank, then those that have gone. */
    public List<String> providers() {
        return Stream.concat(
                        now().ranking().ranked().stream(),
                        periods.stream().flatMap(p -> p.ranking().standings().stream()))
                .map(Standing::name)
                .distinct()
                .toList();
    }

    /** Who has gained or lost the most places since the first period; empty if nobody has any. */
    public Optional<Standing> greatestMover() {
        ToIntFunction<Standing> places =
                s -> Math.abs(periods.get(0).rankOf(s.name()).orElse(s.rank()) - s.rank());
        return now().ranking().ranked().stream()
                .filter(s -> places.applyAsInt(s) != 0)
                .max(Comparator.comparingInt(places));
    }

    /** Before there were lots, everyone bid for everything. */
    private static List<Provider> providersThen(Snapshot snapshot, List<Lot> lots) {
        Project then = snapshot.project();
        return then.isTender()
                ? then.providers()
                : then.providers().stream()
                        .map(provider -> {
                            Provider bidding = provider;
                            for (Lot lot : lots) {
                                bidding = bidding.withQuote(lot.id(), provider.soleQuote());
                            }
                            return bidding;
                        })
                        .toList();
    }

    private static Period period(@Nullable Snapshot snapshot, Ranking ranking) {
        return new Period(
                snapshot, ranking, ranking.standings().stream().collect(Collectors.toMap(Standing::name, s -> s)));
    }
}

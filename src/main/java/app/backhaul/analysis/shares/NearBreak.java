package app.backhaul.analysis.shares;

import app.backhaul.analysis.Award;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Workload;
import app.backhaul.model.Lot;
import app.backhaul.model.PriceBreak;
import app.backhaul.model.Provider;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A lower price that a provider with work is just short of.
 *
 * @param lot that of a price break; null for a rebate
 * @param gain the break's unit cost, or the rebate's discount
 */
public record NearBreak(Provider provider, @Nullable Lot lot, long from, long shortBy, double gain) {
    private static final double NEAR = 0.1;

    public static List<NearBreak> of(Evaluation evaluation) {
        return evaluation.whole().winners().stream()
                .flatMap(workload -> of(workload).stream())
                .toList();
    }

    public static List<NearBreak> of(Workload workload) {
        List<NearBreak> near = new ArrayList<>();
        for (Award award : workload.awards()) {
            double price = award.standing().unitCost();
            for (PriceBreak step : award.standing().quote().breaks()) {
                if (step.from() > award.quantity()) {
                    if (isNear(award.quantity(), step.from()) && step.unitCost() < price) {
                        near.add(new NearBreak(
                                workload.provider(),
                                award.standing().lot(),
                                step.from(),
                                step.from() - award.quantity(),
                                step.unitCost()));
                    }
                    break;
                }
                price = step.unitCost();
            }
        }
        workload.provider().rebates().stream()
                .filter(rebate -> rebate.from() > workload.quantity())
                .findFirst()
                .filter(rebate -> isNear(workload.quantity(), rebate.from()) && rebate.discount() > workload.discount())
                .ifPresent(rebate -> near.add(new NearBreak(
                        workload.provider(),
                        null,
                        rebate.from(),
                        rebate.from() - workload.quantity(),
                        rebate.discount())));
        return near;
    }

    private static boolean isNear(long quantity, long from) {
        return quantity > 0 && from - quantity <= NEAR * from;
    }
}

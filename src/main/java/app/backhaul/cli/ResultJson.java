package app.backhaul.cli;

import app.backhaul.allocation.GoalBounds;
import app.backhaul.allocation.Plan;
import app.backhaul.allocation.planning.Allocation;
import app.backhaul.analysis.Averages;
import app.backhaul.analysis.Award;
import app.backhaul.analysis.Baseline;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.shares.Reasons;
import app.backhaul.analysis.shares.Why;
import app.backhaul.analysis.whatif.Sweep;
import app.backhaul.io.Json;
import app.backhaul.model.Lot;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import app.backhaul.report.wording.ObstacleWords;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.report.wording.RestrictionWords;
import app.backhaul.report.wording.ShareWords;
import app.backhaul.report.wording.StandingWords;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Results as JSON, for other programs. Keys are only ever added. */
final class ResultJson {
    private ResultJson() {}

    /** The sentences in the JSON are then the same on every computer. */
    static void useFixedLocale() {
        Locale.setDefault(Locale.Category.FORMAT, Locale.US);
    }

    static String of(Evaluation evaluation) {
        return text(fill(JsonNodeFactory.instance.objectNode(), evaluation));
    }

    static String of(Sweep sweep) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        ArrayNode points = json.putArray("points");
        sweep.points().forEach(point -> fill(points.addObject().put("value", point.value()), point.evaluation()));
        return text(json);
    }

    private static String text(ObjectNode json) {
        return new String(Json.bytes(json), StandardCharsets.UTF_8);
    }

    private static ObjectNode fill(ObjectNode json, Evaluation evaluation) {
        outcome(json, evaluation);
        Reasons reasons = Reasons.of(evaluation);
        ArrayNode providers = json.putArray("providers");
        if (evaluation.project().isTender()) {
            evaluation
                    .workloads()
                    .forEach(workload -> providers
                            .addObject()
                            .put("name", workload.name())
                            .put("quantity", workload.quantity())
                            .put("spend", workload.spend())
                            .put("why", why(reasons.of(workload))));
            ArrayNode lots = json.putArray("lots");
            for (Ranking ranking : evaluation.rankings().lots()) {
                Lot lot = ranking.lot();
                quotes(
                        lots.addObject()
                                .put("id", lot.id())
                                .put("name", lot.name())
                                .put("returns", lot.returns())
                                .putArray("providers"),
                        evaluation,
                        ranking,
                        reasons);
            }
        } else {
            quotes(providers, evaluation, evaluation.ranking(), reasons);
        }
        PlanWords.warnings(evaluation).forEach(json.putArray("warnings")::add);
        return json;
    }

    private static void outcome(ObjectNode json, Evaluation evaluation) {
        Allocation allocation = evaluation.allocation();
        json.put("status", allocation.status().key());
        Plan plan = allocation.plan();
        if (plan == null) {
            ArrayNode remedies =
                    json.put("reason", ObstacleWords.reason(evaluation)).putArray("remedies");
            allocation
                    .remedies()
                    .forEach(remedy -> remedies.add(RestrictionWords.remedy(evaluation.project(), remedy)));
        } else {
            json.put("satisfaction", plan.satisfaction())
                    .put("satisfactionBound", plan.satisfactionBound())
                    .put("totalScore", plan.totalScore())
                    .put("totalCost", plan.totalCost());
        }
        GoalBounds goals = allocation.goalBounds();
        if (goals != null) {
            ObjectNode bounds = json.putObject("goalBounds");
            bounds.putObject("score")
                    .put("best", goals.score().best())
                    .put("worst", goals.score().worst());
            bounds.putObject("cost")
                    .put("best", goals.cost().best())
                    .put("worst", goals.cost().worst());
        }
        ObjectNode averages = json.putObject("averages");
        Averages.of(evaluation).byCriterion().forEach((criterion, mean) -> averages.put(criterion.id(), mean));
        allocation.moved().ifPresent(moved -> json.put("moved", moved));
        Baseline.of(evaluation).filter(Baseline::isKnown).ifPresent(baseline -> {
            ObjectNode today = json.putObject("baseline").put("totalCost", baseline.totalCost());
            if (plan != null) {
                today.put("saving", baseline.saving()).put("moved", baseline.moved());
            }
        });
    }

    private static void quotes(ArrayNode list, Evaluation evaluation, Ranking ranking, Reasons reasons) {
        for (Standing standing : ranking.standings()) {
            ObjectNode json = list.addObject()
                    .put("name", standing.name())
                    .put("status", standing.status().key());
            if (!standing.isRanked()) {
                json.put("reason", StandingWords.reason(standing));
            }
            json.put("unitCost", standing.unitCost());
            if (standing.isRanked()) {
                json.put("score", standing.score())
                        .put("normalizedScore", standing.normalizedScore())
                        .put("rank", standing.rank());
            }
            Award award = evaluation.award(standing);
            json.put("quantity", award.quantity()).put("spend", award.spend()).put("why", why(reasons.of(standing)));
        }
    }

    private static String why(Why why) {
        return why == Why.NO_PLAN ? "There is no plan for these returns" : ShareWords.brief(why);
    }
}

package app.backhaul.cli;

import app.backhaul.allocation.GoalBounds;
import app.backhaul.allocation.Plan;
import app.backhaul.allocation.planning.Allocation;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.whatif.Sweep;
import app.backhaul.io.JsonWriter;
import app.backhaul.report.wording.ObstacleWords;
import app.backhaul.report.wording.PlanWords;
import app.backhaul.report.wording.RestrictionWords;
import app.backhaul.report.wording.StandingWords;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.Consumer;

/** Results as JSON, for other programs. Keys are only ever added. */
final class ResultJson {
    private ResultJson() {}

    /** The sentences in the JSON are then the same on every computer. */
    static void useFixedLocale() {
        Locale.setDefault(Locale.Category.FORMAT, Locale.US);
    }

    static String of(Evaluation evaluation) {
        return document(json -> evaluation(json, evaluation));
    }

    static String of(Sweep sweep) {
        return document(json -> json.list("points", sweep.points(), point -> {
            json.number("value", point.value());
            evaluation(json, point.evaluation());
        }));
    }

    private static String document(Consumer<JsonWriter> members) {
        return new String(JsonWriter.document(members), StandardCharsets.UTF_8);
    }

    private static void evaluation(JsonWriter json, Evaluation evaluation) {
        Allocation allocation = evaluation.allocation();
        json.text("status", allocation.status().key());
        json.text("reason", allocation.plan() == null ? ObstacleWords.reason(evaluation) : null);
        Plan plan = allocation.plan();
        if (plan == null) {
            json.texts(
                    "remedies",
                    allocation.remedies().stream()
                            .map(remedy -> RestrictionWords.remedy(evaluation.project(), remedy))
                            .toList());
        } else {
            json.number("satisfaction", plan.satisfaction());
            json.number("satisfactionBound", plan.satisfactionBound());
            json.number("totalScore", plan.totalScore());
            json.number("totalCost", plan.totalCost());
        }
        GoalBounds goals = allocation.goalBounds();
        if (goals != null) {
            json.object("goalBounds", () -> {
                span(json, "score", goals.score());
                span(json, "cost", goals.cost());
            });
        }
        json.list("providers", evaluation.ranking().standings(), standing -> {
            json.text("name", standing.name());
            json.text("status", standing.status().key());
            json.text("reason", standing.isRanked() ? null : StandingWords.reason(standing));
            json.number("unitCost", standing.unitCost());
            if (standing.isRanked()) {
                json.number("score", standing.score());
                json.number("normalizedScore", standing.normalizedScore());
                json.number("rank", standing.rank());
            }
            json.number("quantity", evaluation.quantity(standing));
        });
        json.texts("warnings", PlanWords.warnings(evaluation));
    }

    private static void span(JsonWriter json, String key, GoalBounds.Span span) {
        json.object(key, () -> {
            json.number("best", span.best());
            json.number("worst", span.worst());
        });
    }
}

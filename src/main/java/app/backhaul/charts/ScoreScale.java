package app.backhaul.charts;

import app.backhaul.ranking.Standing;
import java.util.Arrays;
import java.util.List;

/**
 * How long a score's bar is. Bars are to scale up to a few times the leaders' usual score, and grow only slowly past that,
 * so that one provider who is far worse does not shrink the rest to slivers.
 *
 * @param reach the worst score that is drawn to scale
 */
public record ScoreScale(double reach, double worst) {
    /** The part of the width that is to scale, once any bar is shortened. */
    public static final double TO_SCALE = 0.75;

    private static final int LEADERS = 12;
    private static final double TIMES_USUAL = 4;

    /** From scores in rising order. */
    public static ScoreScale of(List<Standing> ranked) {
        double[] scores = ranked.stream()
                .mapToDouble(Standing::score)
                .filter(score -> score > 0)
                .toArray();
        if (scores.length == 0) {
            return new ScoreScale(1, 1);
        }
        double most = TIMES_USUAL * scores[(Math.min(LEADERS, scores.length) - 1) / 2];
        double worst = scores[scores.length - 1];
        // A bar that is only a little too long is not worth a break in the scale.
        return new ScoreScale(
                worst * TO_SCALE <= most
                        ? worst
                        : Arrays.stream(scores)
                                .filter(score -> score <= most)
                                .max()
                                .orElseThrow(),
                worst);
    }

    public boolean shortens(double score) {
        return score > reach;
    }

    /** From 0 to 1. */
    public double length(double score) {
        if (!shortens(worst)) {
            return score / worst;
        }
        return shortens(score)
                ? TO_SCALE + (1 - TO_SCALE) * Math.log(score / reach) / Math.log(worst / reach)
                : TO_SCALE * score / reach;
    }

    /** The score that a bar of this one's length would have, if all were to scale. */
    double drawnAs(double score) {
        return length(score) * reach / length(reach);
    }
}

package app.backhaul.allocation.tender;

import app.backhaul.allocation.tender.engine.Verdict;
import app.backhaul.allocation.tender.model.Formulation;
import app.backhaul.allocation.tender.model.Grain;
import app.backhaul.allocation.tender.model.Menu;
import app.backhaul.allocation.tender.model.Point;
import app.backhaul.allocation.tender.model.Question;
import org.jspecify.annotations.Nullable;

/**
 * A question's optimum with fractional choices and quantities.
 *
 * @param point null where there is none, or the solver gave none
 */
record Relaxation(Menu menu, Verdict verdict, @Nullable Point point) {
    static Relaxation of(Searches searches, Menu menu, Question question, Grain grain) {

        Formulation relaxed = searches.formulate(menu, question, grain);
        Verdict verdict = searches.engine.linear(relaxed.program, searches.deadline);
        return new Relaxation(menu, verdict, verdict.values() == null ? null : relaxed.point(verdict.values()));
    }
}

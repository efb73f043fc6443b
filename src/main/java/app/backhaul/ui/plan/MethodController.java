package app.backhaul.ui.plan;

import app.backhaul.model.method.Method;
import app.backhaul.ui.controls.Entries;
import app.backhaul.ui.document.Workbench;
import java.util.function.UnaryOperator;

/** The choices of method. */
final class MethodController {
    private final Workbench bench;

    MethodController(Workbench bench) {
        this.bench = bench;
    }

    Method method() {
        return bench.project().method();
    }

    void change(UnaryOperator<Method> change) {
        bench.document().edit("Change method", project -> project.withMethod(change.apply(project.method())));
    }

    /** Throws to refuse. */
    void enterDecimals(String text) {
        change(method -> method.withScoreDecimals(Entries.optionalCount(text)));
    }
}

package app.backhaul.ui.document;

import app.backhaul.model.Project;

/** A workbench for testing controllers: it needs no window, and every result is there when the call returns. */
public final class TestBench {
    private static final Threads CALLING_THREAD = new Threads(Runnable::run, Runnable::run, never -> {}, () -> 0);

    private TestBench() {}

    public static Workbench of(Project project) {
        return of(project, new ScriptedDialogs());
    }

    public static Workbench of(Project project, ScriptedDialogs dialogs) {
        Workbench bench = new Workbench(dialogs, CALLING_THREAD);
        bench.document().open(project, null, false);
        return bench;
    }
}

package app.backhaul.allocation.tender.engine;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.allocation.Deadline;
import java.time.Duration;

/** The integer solvers in OR-Tools that take fractional columns, each to OR-Tools' usual relative gap of 1e-4. */
public enum Contender {
    SCIP_AS_WE_SET_IT("SCIP", ScipSettings.of(0, 1_000_000) + "limits/gap = 1e-4"),
    SCIP("SCIP", ""),
    CBC("CBC", ""),
    HIGHS("HIGHS", "output_flag=false");

    private final String type;
    private final String settings;

    Contender(String type, String settings) {
        this.type = type;
        this.settings = settings;
    }

    public void solve(Program program) {
        assertThat(Natives.areLoaded()).isTrue();
        assertThat(Errand.run(
                                Deadline.after(Duration.ofMinutes(5), () -> false),
                                errand -> OrTools.solve(program, type, settings, null, errand))
                        .values())
                .isNotNull();
    }
}

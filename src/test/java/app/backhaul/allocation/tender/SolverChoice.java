package app.backhaul.allocation.tender;

import app.backhaul.TenderCasesTest;
import app.backhaul.allocation.AllocationProblem;
import app.backhaul.allocation.GoalBounds;
import app.backhaul.allocation.Quantities;
import app.backhaul.allocation.tender.engine.Contender;
import app.backhaul.allocation.tender.engine.Engine;
import app.backhaul.allocation.tender.engine.Program;
import app.backhaul.allocation.tender.model.Grain;
import app.backhaul.allocation.tender.model.Menu;
import app.backhaul.allocation.tender.model.Question;
import app.backhaul.allocation.tender.model.Tender;
import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints the table of solvers in docs/solvers.md: processor time for the choices of the four anchors and the balance. */
public final class SolverChoice {
    private static final OperatingSystemMXBean SYSTEM =
            ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);

    private SolverChoice() {}

    public static void main(String[] args) {
        System.out.println("| Tender | "
                + Arrays.stream(Contender.values()).map(Contender::name).collect(Collectors.joining(" | ")) + " |");
        for (String name : List.of("size-12x6-rules", "size-12x6-everything", "size-30x20-rules")) {
            List<Program> programs = programs(TenderProperties.problem(TenderCasesTest.load(name)));
            System.out.println("| " + name + " | "
                    + Arrays.stream(Contender.values())
                            .map(contender -> millis(contender, programs))
                            .collect(Collectors.joining(" | "))
                    + " |");
        }
    }

    private static List<Program> programs(AllocationProblem problem) {
        Tender tender = new Tender(problem, 0);
        Searches searches = new Searches(tender, Engine.standard(), TenderProperties.unhurried());
        GoalBounds goals =
                new Balancing(searches, early -> {}).run(Quantities.NONE).goalBounds();
        Stream<Question> anchors = Arrays.stream(Goal.values())
                .flatMap(goal -> Stream.of(0, 1).map(level -> Question.at(level).minimising(searches.lowering(goal))));
        return Stream.concat(anchors, Stream.of(Balancing.within(goals, problem.priority(), 1)))
                .map(question -> searches.formulate(Menu.of(tender, question), question, Grain.CHOICES).program)
                .toList();
    }

    private static String millis(Contender contender, List<Program> programs) {
        contender.solve(programs.get(0));
        long start = SYSTEM.getProcessCpuTime();
        programs.forEach(contender::solve);
        return String.format(Locale.US, "%,d", (SYSTEM.getProcessCpuTime() - start) / 1_000_000);
    }
}

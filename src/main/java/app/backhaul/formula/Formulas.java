package app.backhaul.formula;

import app.backhaul.model.Ceilings;
import app.backhaul.model.Lot;
import app.backhaul.model.Product;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Preference;
import app.backhaul.text.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A project's formulas, compiled and put in the order in which they can be worked out. */
public final class Formulas {

    private static final String UNIT_COST = "Unit cost";

    private record Derivation(int slot, String owner, ToDoubleFunction<double[]> function, Set<Integer> inputs) {}

    private final Project project;
    // A row holds the criteria, the steps, then weight, stepTotal and the unit cost.
    private final List<String> enteredIds = new ArrayList<>();
    private final Map<String, Integer> slots = new HashMap<>();
    private final Map<Integer, Derivation> derivations = new LinkedHashMap<>();
    private final List<String> garbled = new ArrayList<>();
    private final int weightSlot;
    private final int unitCostSlot;

    /** Throws for a formula that cannot be read, an unknown name or a cycle. */
    public Formulas(Project project) {
        this.project = project;
        project.criteria().forEach(c -> enteredIds.add(c.id()));
        project.steps().forEach(s -> enteredIds.add(s.id()));
        enteredIds.forEach(id -> slots.put(id, slots.size()));
        weightSlot = enteredIds.size();
        unitCostSlot = weightSlot + 2;
        Map<Integer, Derivation> found = new LinkedHashMap<>();
        if (project.product() != null || project.lots().stream().anyMatch(lot -> lot.weight() != null)) {
            slots.putIfAbsent(Product.WEIGHT, weightSlot);
        }
        if (project.product() != null) {
            slots.put(Product.STEP_TOTAL, weightSlot + 1);
            found.put(weightSlot + 1, stepTotal());
        }
        for (int i = 0; i < project.criteria().size(); i++) {
            Criterion criterion = project.criteria().get(i);
            if (criterion.formula() != null) {
                found.put(i, compile(i, criterion.name(), criterion.formula()));
            }
        }
        if (!project.unitCost().isBlank()) {
            found.put(unitCostSlot, compile(unitCostSlot, UNIT_COST, project.unitCost()));
        }
        found.values().forEach(derivation -> order(derivation, found, new ArrayList<>()));
    }

    /** In the first lot: by its quote there, or by its own values where it has none. */
    public Figures evaluate(Provider provider) {
        return evaluate(provider, project.lots().get(0));
    }

    public Figures evaluate(Provider provider, Lot lot) {
        return evaluate(provider, lot, -1, Double.NaN);
    }

    /** As if the criterion at this index, entered or derived, had the supposed value. */
    public Figures evaluate(Provider provider, Lot lot, int criterion, double supposed) {
        Quote quote = Objects.requireNonNullElse(provider.quote(lot.id()), Quote.EMPTY);
        double[] row = new double[unitCostSlot + 1];
        Arrays.fill(row, Double.NaN);
        for (int slot = 0; slot < weightSlot; slot++) {
            Double value = slot == criterion ? Double.valueOf(supposed) : provider.value(quote, enteredIds.get(slot));
            row[slot] = value == null ? Double.NaN : value;
        }
        row[weightSlot] = Objects.requireNonNullElse(
                lot.weight(),
                project.product() == null ? Double.NaN : project.product().weight());
        String fault = null;
        for (Derivation derivation : derivations.values()) {
            if (derivation.slot() == criterion) {
                continue;
            }
            try {
                row[derivation.slot()] = derivation.function().applyAsDouble(row);
                if (Math.abs(row[derivation.slot()]) > Ceilings.MAGNITUDE) {
                    throw new ArithmeticException("gives a number too large to use");
                }
            } catch (ArithmeticException e) {
                row[derivation.slot()] = Double.NaN;
                fault = fault != null ? fault : "The formula of " + derivation.owner() + " " + e.getMessage() + ".";
            }
        }
        return new Figures(row, fault);
    }

    /**
     * What is wrong with formulas such as "a b +". Version 1 files may hold them and must still open, so they are kept for
     * the user to mend, and give no number.
     */
    public List<String> garbled() {
        return List.copyOf(garbled);
    }

    /** The names of the formulas that mention this id; for a step, only those that name it by itself. */
    public List<String> usersOf(String id) {
        Integer slot = slots.get(id);
        return derivations.values().stream()
                .filter(d -> d.slot() != weightSlot + 1 && d.inputs().contains(slot))
                .map(Derivation::owner)
                .toList();
    }

    /** The ids of the entered values without which a provider cannot be ranked, criteria first. */
    public List<String> neededIds() {
        Set<Integer> needed = new TreeSet<>();
        collectInputs(unitCostSlot, needed);
        for (int i = 0; i < project.criteria().size(); i++) {
            if (project.criteria().get(i).preference() != Preference.NONE) {
                collectInputs(i, needed);
            }
        }
        return enteredAmong(needed);
    }

    /** The ids of the entered values that the unit cost rests on. */
    public List<String> unitCostIds() {
        Set<Integer> inputs = new TreeSet<>();
        collectInputs(unitCostSlot, inputs);
        return enteredAmong(inputs);
    }

    public boolean isPartOfUnitCost(String id) {
        Set<Integer> inputs = new HashSet<>();
        collectInputs(unitCostSlot, inputs);
        return inputs.contains(slots.get(id));
    }

    private List<String> enteredAmong(Set<Integer> inputs) {
        return inputs.stream()
                .filter(slot -> slot < weightSlot && !derivations.containsKey(slot))
                .map(enteredIds::get)
                .toList();
    }

    private void collectInputs(int slot, Set<Integer> into) {
        Derivation derivation = derivations.get(slot);
        if (into.add(slot) && derivation != null) {
            derivation.inputs().forEach(input -> collectInputs(input, into));
        }
    }

    private Derivation stepTotal() {
        int first = project.criteria().size();
        Set<Integer> steps = IntStream.range(first, weightSlot).boxed().collect(Collectors.toSet());
        return new Derivation(
                weightSlot + 1,
                "the total of the steps",
                row -> Arrays.stream(row, first, weightSlot).sum(),
                steps);
    }

    private Derivation compile(int slot, String owner, String formula) {
        // An id need not look like a name when it is the whole formula.
        Integer only = slots.get(formula.strip());
        if (only != null) {
            return new Derivation(slot, owner, row -> row[only], new HashSet<>(Set.of(only)));
        }
        Set<Integer> inputs = new HashSet<>();
        FormulaCompiler compiler = new FormulaCompiler(name -> {
            Integer input = slots.get(name);
            if (input == null) {
                throw new BadInputException(
                        "\"" + name + "\" is an unknown name: no criterion or step is called that.");
            }
            inputs.add(input);
            return input;
        });
        try {
            return new Derivation(slot, owner, compiler.compile(formula), inputs);
        } catch (BadInputException e) {
            BadInputException fault = e.at("Formula of " + owner);
            if (!compiler.compilesInAnyOrder(formula)) {
                throw fault;
            }
            garbled.add(fault.getMessage());
            return new Derivation(
                    slot,
                    owner,
                    row -> {
                        throw new ArithmeticException("must be mended: its values and operators are out of order");
                    },
                    inputs);
        }
    }

    private void order(Derivation derivation, Map<Integer, Derivation> found, List<Derivation> path) {
        if (derivations.containsKey(derivation.slot())) {
            return;
        }
        int repeat = path.indexOf(derivation);
        path.add(derivation);
        if (repeat >= 0) {
            String cycle = path.stream().skip(repeat).map(Derivation::owner).collect(Collectors.joining(" needs "));
            throw new BadInputException(
                    "Formula of " + derivation.owner() + ": it is part of a cycle (" + cycle + ").");
        }
        derivation.inputs().stream()
                .filter(found::containsKey)
                .forEach(input -> order(Objects.requireNonNull(found.get(input)), found, path));
        path.remove(path.size() - 1);
        derivations.put(derivation.slot(), derivation);
    }
}

package app.backhaul.model.method;

/** How limits are turned into weights. */
public enum WeightMethod {
    STANDARD(
            "standard",
            "Standard",
            "One very poor value outweighs several slightly poor ones, and the ranking is the same in any units."),
    ILGIN_2022(
            "ilgin-2022",
            "As published (Ilgin 2022)",
            "Reproduces the published example, but its ranking depends on units: a cost entered per hour instead of per minute can change who comes first.");

    private final String key;
    private final String label;
    private final String explanation;

    WeightMethod(String key, String label, String explanation) {
        this.key = key;
        this.label = label;
        this.explanation = explanation;
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public String explanation() {
        return explanation;
    }
}

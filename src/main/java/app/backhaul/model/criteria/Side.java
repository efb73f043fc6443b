package app.backhaul.model.criteria;

/** The direction in which a criterion's values get worse. */
public enum Side {
    LOWER("lower", -1),
    UPPER("upper", 1);

    private final String key;
    private final int sign;

    Side(String key, int sign) {
        this.key = key;
        this.sign = sign;
    }

    public String key() {
        return key;
    }

    /** 1 where larger values are worse, -1 where smaller ones are. */
    public int sign() {
        return sign;
    }
}

package app.backhaul.model;

import java.util.List;

/** The fraction that comes off a provider's charges once its total of returns reaches {@code from}. */
public record Rebate(long from, double discount) {
    /** The discount that a total earns under these, which rise. */
    public static double reached(List<Rebate> rebates, long total) {
        double discount = 0;
        for (Rebate rebate : rebates) {
            discount = total >= rebate.from() ? rebate.discount() : discount;
        }
        return discount;
    }
}

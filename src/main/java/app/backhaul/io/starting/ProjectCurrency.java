package app.backhaul.io.starting;

import app.backhaul.io.importing.CurrencyMarks;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.Headings;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.text.Numbers;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A new project's one currency. Backhaul has no exchange rates, so amounts in several cannot be compared. */
final class ProjectCurrency {
    private ProjectCurrency() {}

    /** The one that the table names, else the user's own. */
    static String of(SourceTable table, List<Role> roles, List<Finding> findings) {
        Set<String> ofMoney = new LinkedHashSet<>();
        Set<String> ofOthers = new LinkedHashSet<>();
        boolean comparesMoney = false;
        for (int column = 0; column < roles.size(); column++) {
            Role role = roles.get(column);
            if (role.isMoney() || role.preference().isScored()) {
                List<String> signs = CurrencyMarks.in(table, column);
                (role.isMoney() || areMixed(signs) ? ofMoney : ofOthers).addAll(signs);
                comparesMoney |= role.isMoney() || (Headings.isCost(table.heading(column)) && role == Role.SMALLER);
            }
        }
        (comparesMoney ? ofMoney : ofOthers).addAll(CurrencyMarks.listed(table));
        List<String> signs = List.copyOf(ofMoney.isEmpty() ? ofOthers : ofMoney);
        if (!ofMoney.isEmpty() && areMixed(signs)) {
            findings.add(new Finding(
                    Finding.Kind.LAYOUT,
                    "The amounts are in different currencies: "
                            + signs.stream().limit(12).collect(Collectors.joining(", "))
                            + ". Convert them to one in the spreadsheet, as they cannot be compared as they stand."));
        } else if (comparesMoney && signs.isEmpty()) {
            findings.add(new Finding(
                    Finding.Kind.NOTE,
                    "The table names no currency, so amounts are taken to be in " + Numbers.localCurrency() + "."));
        }
        return CurrencyMarks.shared(signs).stream().findFirst().orElse(Numbers.localCurrency());
    }

    private static boolean areMixed(List<String> signs) {
        return signs.size() > 1 && CurrencyMarks.shared(signs).isEmpty();
    }
}

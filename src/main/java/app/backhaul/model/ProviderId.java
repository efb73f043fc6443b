package app.backhaul.model;

/**
 * Who a provider is while a project is open, whatever happens to its name or its place in the list. Files hold no such
 * id, so the providers of different files and snapshots are matched by name.
 *
 * @param number also picks its colour
 */
public record ProviderId(int number) {
    /** Of a provider that is in no project yet. */
    public static final ProviderId NONE = new ProviderId(-1);
}

package app.backhaul.ui.document;

/** A sentence shown over the page, and the one thing to do about it: "Report saved." and "Open". */
public record Notice(String text, String verb, Runnable action) {}

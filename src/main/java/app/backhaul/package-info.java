/** Backhaul ranks providers and splits returns among them. Main starts a command or the window; docs/architecture.md has the map. */
package app.backhaul;

/**
 * From cells to a project's providers. {@link app.backhaul.io.importing.TableSearch} finds the table, {@link
 * app.backhaul.io.importing.Match} pairs its columns with fields, and {@link app.backhaul.io.importing.ProviderImport}
 * says what importing would do. It opens no file and changes no project.
 */
package app.backhaul.io.importing;

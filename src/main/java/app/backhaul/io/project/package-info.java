/**
 * Project files. The way in is {@link app.backhaul.io.project.ProjectFile}. {@code Stored} is the file's shape, which
 * Jackson binds; the readers and the writer turn it into the model and back, so that the model knows nothing of JSON.
 */
package app.backhaul.io.project;

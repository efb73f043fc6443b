/**
 * The choices of method that a project stores, gathered in Method. Holds no arithmetic.
 */
package app.backhaul.model.method;

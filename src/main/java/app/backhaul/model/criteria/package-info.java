/**
 * What providers are judged by: a Criterion, its limits, and the ranges that they cut. Knows nothing of providers.
 */
package app.backhaul.model.criteria;

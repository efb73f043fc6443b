/**
 * The Criteria page and the sidebar's list of criteria; CriteriaPage and CriteriaList are the ways in. Only the
 * controllers edit the document: CriteriaController the list and what a criterion is, LimitsController a scored one's
 * limits, RequirementController a must's bounds.
 */
package app.backhaul.ui.criteria;

/**
 * One provider's share of a plan: its facts (Shares, Share), the edits that steer it (ShareEdits), and the card in
 * which it explains itself (ShareCard, ShareController). The list and the matrix of the Plan page both build on it.
 */
package app.backhaul.ui.shares;

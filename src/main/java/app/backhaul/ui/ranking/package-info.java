/**
 * The Ranking page: scores, who leads where, and the answers that defend a rank. RankingPage is the way in, and
 * RankingController knows no control. Nothing here edits the project.
 */
package app.backhaul.ui.ranking;

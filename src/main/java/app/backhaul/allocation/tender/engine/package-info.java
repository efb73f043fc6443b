/**
 * Linear and integer programs, and the libraries that solve them: build a Program and hand it to an Engine. It knows
 * nothing of tenders, and is the only package that touches ojAlgo and OR-Tools.
 */
package app.backhaul.allocation.tender.engine;

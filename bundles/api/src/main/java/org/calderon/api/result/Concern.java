package org.calderon.api.result;

/**
 * A reason to distrust a result.
 *
 * @param verdict the best that a result with this concern can get
 * @param text whole sentences: what was seen, its likely cause, and what to try
 */
public record Concern(Verdict verdict, String text) {}

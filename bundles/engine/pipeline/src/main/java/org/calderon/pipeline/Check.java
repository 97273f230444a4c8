package org.calderon.pipeline;

/**
 * The outcome of one derivative test.
 *
 * @param subject the service, such as "model cem"
 * @param test such as "Taylor test"
 * @param finding the measured figure and what it should be
 */
public record Check(String subject, String test, boolean passed, String finding) {}

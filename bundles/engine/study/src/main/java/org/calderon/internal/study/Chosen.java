package org.calderon.internal.study;

import org.calderon.api.Settings;

/** A service that a study uses, with its name and the values of its table. */
public record Chosen<T>(String name, T service, Settings settings) {}

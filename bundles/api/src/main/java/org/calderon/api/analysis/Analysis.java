package org.calderon.api.analysis;

import org.calderon.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Finds out more about a finished inversion. Every installed analysis is called for every inversion, before the writers,
 * and does not see what the others add. Analyses and writers share the study's table {@code [output]}.
 */
@ConsumerType
public interface Analysis {
    void analyze(AnalysisTask task, Settings settings, Findings findings);
}

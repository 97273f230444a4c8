package org.calderon.mesh;

import org.osgi.annotation.versioning.ConsumerType;

/** The edge length wanted at each place. It must be positive, and should change by less than the distance moved. */
@ConsumerType
@FunctionalInterface
public interface SizeFunction {
    double at(double x, double y);
}

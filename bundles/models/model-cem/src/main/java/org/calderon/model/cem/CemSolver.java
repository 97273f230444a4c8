package org.calderon.model.cem;

import org.calderon.linalg.Vectors;

/** Solves for the patterns of one protocol on one mesh. */
record CemSolver(CemSystem system, PatternPairs patternPairs, BodyHeight height) {

    /** The same patterns and body on another mesh. */
    CemSolver with(CemSystem other) {
        return new CemSolver(other, patternPairs, height);
    }

    CemSolution solve(ContactImpedances contacts, double[] parameters) {
        return new CemSolution(system, patternPairs, contacts, height.depth(), parameters);
    }

    /** The readings of a body of unit conductivity, with these contact impedances. */
    double[] homogeneousReadings(double[] impedances) {
        ContactImpedances fixed = new ContactImpedances(impedances, CemTables.Fit.NONE, height.impedanceUnit());
        return patternPairs
                .readout()
                .times(solve(fixed, Vectors.filled(system.space().size(), 1)).response());
    }
}

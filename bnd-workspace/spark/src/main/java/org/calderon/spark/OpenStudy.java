package org.calderon.spark;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.calderon.api.model.SourceSimulator;
import org.calderon.pipeline.Delegation;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** On an executor: the model of the one inversion that it serves, and its simulators on the latest meshes. */
final class OpenStudy implements AutoCloseable {
    /** A run may come back to the mesh before the last, as it does to correct by a reference. */
    private static final int KEPT = 2;

    private final Delegation pipeline;
    private final BundleContext context;
    private final NavigableMap<Integer, SourceSimulator> simulators = new TreeMap<>();
    private @Nullable Scratch scratch;
    private Delegation.@Nullable Model model;

    OpenStudy(Delegation pipeline, BundleContext context) {
        this.context = context;
        this.pipeline = pipeline;
    }

    /** The study and the domain are decoded only the first time. */
    synchronized SourceSimulator simulator(byte[] study, int number, byte[] domain) {
        if (model == null) {
            close();
            scratch = Scratch.create(context);
            model = pipeline.open(((Wire.Study) Wire.decode(study)).files(), scratch.folder());
        }
        SourceSimulator simulator = simulators.get(number);
        if (simulator == null) {
            if (simulators.size() == KEPT) {
                simulators.pollFirstEntry();
            }
            Wire.Domain decoded = (Wire.Domain) Wire.decode(domain);
            simulator = model.on(decoded.mesh(), decoded.unknown());
            simulators.put(number, simulator);
        }
        return simulator;
    }

    @Override
    public synchronized void close() {
        if (model != null) {
            model.close();
        }
        if (scratch != null) {
            scratch.close();
        }
    }
}

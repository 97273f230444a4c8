package org.calderon.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.calderon.api.ComputationException;
import org.calderon.api.model.SourceTask;
import org.calderon.api.model.Subregion;
import org.calderon.mesh.Mesh;
import org.jspecify.annotations.Nullable;

/** What passes between the driver and an executor. Both have the same jar, so the format need not last. */
final class Wire {
    private static final ObjectInputFilter ALLOWED = ObjectInputFilter.Config.createFilter(
            "org.calderon.spark.*;org.calderon.api.model.*;java.lang.*;java.util.*;!*");

    private Wire() {}

    interface Message extends Serializable {}

    /** A job, with the content of its inputs by absolute path, and the folder to which messages make paths relative. */
    record Parcel(Map<String, String> job, Map<String, byte[]> inputs, String workingFolder) implements Message {}

    /** The answer to a parcel. It has no files if the job left no result. */
    record Ended(Map<String, String> outcome, Map<String, byte[]> files) implements Message {}

    /** The study of a spread inversion. It is shared. */
    record Study(Map<String, byte[]> files) implements Message {}

    /** A mesh and perhaps a subregion of it. It is shared. */
    record Domain(
            int dimension,
            double[] coordinates,
            int[] cells,
            int[] facets,
            int[] facetTags,
            boolean @Nullable [] inside,
            List<double[]> outside)
            implements Message {
        static Domain of(Mesh mesh, Optional<Subregion> unknown) {
            return new Domain(
                    mesh.dimension(),
                    mesh.coordinates(),
                    mesh.cells(),
                    mesh.facets(),
                    mesh.facetTags(),
                    unknown.map(Subregion::cells).orElse(null),
                    List.copyOf(unknown.map(Subregion::outside).orElse(List.of())));
        }

        Mesh mesh() {
            return new Mesh(dimension, coordinates, cells, facets, facetTags);
        }

        Optional<Subregion> unknown() {
            return Optional.ofNullable(inside).map(marks -> new Subregion(marks, outside));
        }
    }

    /** Tasks on the domain of this number. A study and that domain follow. An array that tasks share is sent once. */
    record Group(int domain, List<Task> tasks) implements Message {}

    record Task(SourceTask.Product product, int source, double[] parameters, double[] operand) implements Message {
        static Task of(SourceTask task) {
            return new Task(task.product(), task.source(), task.parameters(), task.operand());
        }

        SourceTask task() {
            return new SourceTask(product, source, parameters, operand);
        }
    }

    /** The answer to a group: one array for each task. */
    record Products(List<double[]> values) implements Message {}

    /** The answer where there is no other. Only bad input has a place and a fix. */
    record Failure(String place, String problem, String fix) implements Message {}

    static byte[] encode(Message message) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(message);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static Message decode(byte[] bytes) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            in.setObjectInputFilter(ALLOWED);
            return (Message) in.readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new ComputationException("a message between driver and executor cannot be read (" + e + ")", e);
        }
    }
}

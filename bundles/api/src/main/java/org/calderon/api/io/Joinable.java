package org.calderon.api.io;

import java.util.List;
import org.calderon.api.InputException;
import org.calderon.api.Messages;
import org.calderon.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** Data of which several files can make one set, as {@code calderon invert A B C} asks. */
@ConsumerType
public interface Joinable extends DataSet {
    /**
     * This set followed by the others.
     *
     * @param settings the study's table {@code [join]}
     * @throws InputException if they do not belong together, or it is not clear how they do
     */
    DataSet joinedWith(List<DataSet> others, Settings settings, Messages messages);
}

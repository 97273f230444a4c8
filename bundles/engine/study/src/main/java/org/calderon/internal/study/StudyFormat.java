package org.calderon.internal.study;

import java.util.List;
import java.util.Map;
import org.calderon.api.Settings;

/**
 * The versions of the study format. They differ only in what is assumed where a study is silent, so a study of format 1
 * is migrated by running it with the assumptions that it had, and storing it with every value filled in.
 */
public final class StudyFormat {
    /** The one that is written, and the newest that is read. */
    public static final int CURRENT = 2;

    private static final String CHECK = "reader.check";

    private StudyFormat() {}

    /** Format 1 refused no arrangement of readings that the study names, and chose among others without asking. */
    public static List<Layer> ofReader(Study study) {
        return study.format() == 1 && study.declares(CHECK)
                ? List.of(Layer.assumed("study format 1", Map.of(CHECK, false)))
                : List.of();
    }

    /**
     * What format 2 assumes for every model, and format 1 does not.
     *
     * @param modelStatesErrors whether the user has stated errors in a setting of the model
     */
    public static List<Layer> assumptions(Study study, boolean modelStatesErrors) {
        Settings regularizer = study.settings("regularizer");
        Tables.Noise noise = study.settings("noise").as(Tables.Noise.class);
        boolean stated = modelStatesErrors
                || noise.relative() + noise.peak() + noise.absolute() + noise.model() > 0
                || regularizer.has("target_chi2");
        return study.format() > 1 && study.hasAutomaticWeight() && !stated
                ? List.of(Layer.assumed("the lack of stated errors", Map.of(Kind.WEIGHT.key(), "evidence")))
                : List.of();
    }
}

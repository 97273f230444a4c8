package org.calderon.format.unified;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.calderon.survey.Survey;
import org.calderon.survey.SurveyBuilder;
import org.calderon.survey.Words;

/** Tells the format's numbering, from 1 with 0 for a remote electrode, from that of scripts which count from 0. */
final class Numbering {
    private Numbering() {}

    /** The numbers of A, B, M and N of each reading as indices. Errors are reported at the line {@code count}. */
    static int[] indices(int[] numbers, int electrodes, Words count, SurveyBuilder survey) {
        int[] uses = new int[electrodes + 1];
        Arrays.stream(numbers).filter(number -> number >= 0).forEach(number -> uses[number]++);
        boolean negative = Arrays.stream(numbers).anyMatch(number -> number < 0);
        boolean lastUsed = uses[electrodes] > 0;
        if (negative && lastUsed && uses[0] > 0) {
            throw count.error(
                    "the readings name the electrodes -1, 0 and " + electrodes
                            + ", so they count neither from 0 nor from 1",
                    "Count from 1, and write 0 for a remote electrode");
        }
        if (!lastUsed && uses[0] > 0) {
            if (negative || zeroIsOrdinary(numbers, uses)) {
                survey.remark("The electrodes are taken as counted from 0: number 0 is used like any other, and "
                        + electrodes + " never.");
                return numbers;
            }
            survey.remark("Electrode 0 is taken as remote, as the format says, though no reading uses electrode "
                    + electrodes + ". If the file counts from 0, add 1 to each number.");
        }
        return Arrays.stream(numbers)
                .map(number -> number <= 0 ? Survey.REMOTE : number - 1)
                .toArray();
    }

    /** A remote electrode is B or N, and takes part in far more readings than one at the end of a line. */
    private static boolean zeroIsOrdinary(int[] numbers, int[] uses) {
        int readings = numbers.length / 4;
        if (IntStream.range(0, readings).anyMatch(i -> numbers[4 * i + 1] == 0 && numbers[4 * i + 3] == 0)) {
            return false;
        }
        boolean leads = IntStream.range(0, 2 * readings).anyMatch(i -> numbers[2 * i] == 0);
        int busiest = Arrays.stream(uses).skip(1).max().orElse(0);
        return uses[0] <= busiest && (leads || uses[0] < readings);
    }
}

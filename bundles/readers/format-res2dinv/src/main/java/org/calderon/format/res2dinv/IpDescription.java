package org.calderon.format.res2dinv;

import org.calderon.survey.Survey.Column;
import org.calderon.survey.WordLines;
import org.calderon.survey.Words;

/** The lines that describe a file's IP values: a name, a unit and a line of times. */
final class IpDescription {
    private IpDescription() {}

    /** Returns the column for those values. Only a chargeability in mV/V has a sign and a unit that are certain. */
    static Column read(WordLines lines) {
        Words line = lines.next("the name of the IP quantity");
        if (line.isNumber(0)) {
            throw line.error(
                    "the IP flag is set, but no name of the IP quantity follows",
                    "Set the flag to 0, or add its three lines");
        }
        StringBuilder description = new StringBuilder();
        while (!line.isNumber(0)) {
            description.append(line.text());
            line = lines.next("the IP timing");
        }
        return description.toString().matches(".*charg.*mv/v.*") ? Column.CHARGEABILITY : Column.IP;
    }
}

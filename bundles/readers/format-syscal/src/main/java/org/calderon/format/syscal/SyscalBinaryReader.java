package org.calderon.format.syscal;

import org.calderon.api.Limit;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.Reader;
import org.calderon.survey.Survey;
import org.calderon.survey.SurveyBuilder;
import org.osgi.service.component.annotations.Component;

/** Reads the binary files of IRIS Syscal instruments, .bin and .binx. */
@Component
@Name("syscal-binary")
public final class SyscalBinaryReader implements Reader {
    @Override
    public boolean yields() {
        return true;
    }

    @Override
    public boolean recognizes(InputFile file) {
        return BinRecords.recognizes(file.bytes()) || BinxRecords.recognizes(file);
    }

    @Override
    public Survey read(InputFile file, Settings settings) {
        Limit.checkMemory(6.0 * file.bytes().length, file.name());
        return BinRecords.recognizes(file.bytes())
                ? Measurement.survey(BinRecords.read(file), new SurveyBuilder("syscal .bin", file))
                : Measurement.survey(BinxRecords.read(file), new SurveyBuilder("syscal .binx", file));
    }
}

package org.calderon.internal.support;

import org.calderon.api.Messages;
import org.calderon.api.Settings;
import org.calderon.api.io.Content;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.Reader;

/** A reader that has things to tell the user. */
public interface NotingReader extends Reader {
    @Override
    default Content read(InputFile file, Settings settings) {
        return read(file, settings, Messages.NONE);
    }

    @Override
    Content read(InputFile file, Settings settings, Messages messages);
}

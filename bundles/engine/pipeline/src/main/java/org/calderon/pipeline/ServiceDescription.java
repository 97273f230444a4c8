package org.calderon.pipeline;

import java.util.List;
import org.calderon.api.result.ServiceId;

/**
 * An installed service.
 *
 * @param kind model, regularizer, weight, optimizer, marker, start, reader, analysis or writer
 * @param summary one line that says what it does
 */
public record ServiceDescription(String kind, ServiceId id, String summary, List<SettingDescription> settings) {}

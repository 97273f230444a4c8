/** Reads and writes geoelectric surveys in the unified format of BERT and pyGIMLi. */
@NullMarked
package org.calderon.format.unified;

import org.jspecify.annotations.NullMarked;

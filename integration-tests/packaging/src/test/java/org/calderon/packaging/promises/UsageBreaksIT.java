package org.calderon.packaging.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Changes to services, settings, commands and flags, made by replacing a pattern in what the distribution really prints. */
class UsageBreaksIT {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "name" : "tv"                    | "name" : "total"           | service regularizer tv is gone
            "kind" : "marker"                | "kind" : "flagger"         | service marker dorfler is gone
            "key" : "levels"                 | "key" : "steps"            | setting study adapt.levels is gone
            "table" : "optimizer"            | "table" : "solver"         | setting optimizer ncg optimizer.max_iterations is gone
            "type" : "number"                | "type" : "integer"         | no longer 'type number' but 'type integer'
            "list" : true                    | "list" : false             | no longer 'type list of number'
            "default" : "gauss-newton"       | "default" : "bfgs"         | optimizer.use: no longer 'default gauss-newton'
            "default" : "gauss-newton",      | ``                         | but 'default (none)'
            "unit" : "m"                     | "unit" : "cm"              | no longer 'unit m'
            "min" : 0.0,                     | "min" : 0.5,               | no longer 'range 0.0 to Infinity'
            "max" : 2.0,                     | "max" : 1.5,               | no longer 'range 0.0 to 2.0'
            "min" : 0.0,(?=\\s+"choices")    | "min" : 0.0, "max" : 9.0,  | but 'range 0.0 to 9.0'
            "difference", "ratio"            | "difference"               | data.correction: no longer 'choices difference, ratio'
            "choices" : \\[ ]                | "choices" : [ "a" ]        | no longer 'choices (any)'
            \\bsimulate\\b                   | forward                    | command calderon simulate is gone
            \\bunpin\\b                      | release                    | command calderon bundle unpin is gone
            --again                          | --redo                     | flag calderon batch --again is gone
            -j, --jobs                       | `    --jobs`               | flag calderon batch -j is gone
            --json                           | --json=FILE                | --json: no longer 'takes nothing'
            --out=DIR                        | --out[=DIR]                | --out: no longer 'takes =VALUE' but 'takes [=VALUE]'
            --out=DIR                        | --out=DIR NAME             | but 'takes =VALUE VALUE'
            (--set=\\S+])\\.{3}              | $1                         | --set: no longer 'repeatable'
            \\[(--out=DIR)]                  | $1                         | command calderon run: now others must give --out
            \\[PROVIDER]                     | PROVIDER                   | bundle pin: no longer 'arguments 1 to 2'
            INPUT\\.{3}                      | INPUT                      | batch: no longer 'arguments 1 to Infinity'
            \\*:cancel                       | *:abort                    | shell-command cancel is gone
            felix:lb                         | ``                         | shell-command felix:lb is gone
            1\\.7\\.36                       | 2.0.20                     | org.slf4j: no longer 'version 1.7.36'
            """)
    void aBreakIsFound(String pattern, String replacement, String complaint) throws Exception {
        assertThat(breaks(pattern, replacement)).anyMatch(line -> line.contains(complaint));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "min" : 0.0,                     | "min" : -1.0,
            "max" : 2.0,                     | ``
            "difference", "ratio"            | "both", "difference", "ratio"
            "difference", "ratio"            | ``
            "help" : "                       | `"help" : "In other words: `
            --out=DIR                        | --out=FOLDER
            `    --again`                    | -a, --again
            \\bDATA\\b                       | DATA...
            """)
    void aCompatibleChangeIsAllowed(String pattern, String replacement) throws Exception {
        assertThat(breaks(pattern, replacement)).isEmpty();
    }

    private static List<String> breaks(String pattern, String replacement) throws Exception {
        UnaryOperator<String> edit = text -> text.replaceAll(pattern, replacement);
        Answers before = ThisBuild.ANSWERS;
        Answers after = new Answers(
                before.helpPages().stream().map(edit).toList(),
                edit.apply(before.services()),
                edit.apply(before.studySettings()),
                edit.apply(before.shellCommands()),
                edit.apply(before.frameworkExports()));
        assertThat(after).as("the answers after the edit").isNotEqualTo(before);
        Promises released = new Promises();
        before.describe(released);
        Promises present = new Promises();
        after.describe(present);
        return Breaks.between(released, present);
    }
}

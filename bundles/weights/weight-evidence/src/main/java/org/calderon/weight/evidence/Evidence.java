package org.calderon.weight.evidence;

import java.util.OptionalDouble;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.weight.WeightChoice;
import org.calderon.api.weight.WeightRule;
import org.calderon.api.weight.WeightTask;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * Chooses the weight and the level of the noise together, by the marginal likelihood of the linearised problem: Akaike,
 * "Likelihood and the Bayes procedure". Each round linearises, moves the weight towards the likeliest, and takes a step.
 */
@Component
@Name("evidence")
@Designate(ocd = Evidence.Config.class)
public final class Evidence implements WeightRule {
    @ObjectClassDefinition(
            description = "The likeliest weight and level of noise, given the data; a given weight is kept")
    public @interface Config {
        @AttributeDefinition(description = "The most times that the weight is chosen on one mesh", min = "1")
        int maxRounds() default 20;

        @AttributeDefinition(
                description = "A reading that is off by more than so many times the noise counts less; 0 trusts all",
                min = "0")
        double outlierLimit() default 4;

        @AttributeDefinition(
                description =
                        "Multiplies the likeliest weight, which is too small where errors are not independent; more gives a calmer image",
                min = "1e-3",
                max = "1e3")
        double caution() default 3;

        @AttributeDefinition(
                description = "The least noise that is believed, as a multiple of the given errors",
                min = "0",
                max = "10")
        double leastNoise() default 0;

        @AttributeDefinition(
                description =
                        "The most that a penalty on derivatives may expect a node to differ from its neighbours, as a share of the field's size; 0 for no limit",
                min = "0")
        double speckle() default 0;
    }

    @Override
    public void check(OptionalDouble givenWeight, Settings settings) {
        if (givenWeight.orElse(1) == 0) {
            throw settings.error(
                    "weight", "cannot be 0 with the rule evidence", "Set regularizer.rule = \"fixed\" too");
        }
    }

    @Override
    public WeightChoice choose(WeightTask task, Settings settings) {
        return new Rounds(task, settings.as(Config.class)).run();
    }
}

package org.calderon.internal.objects;

/**
 * The numbers that decide what is an object and where it ends. A <em>derived</em> one follows from an argument or from
 * another number. A <em>tuned</em> one was chosen because it worked, those of the labels at half maximum on the
 * four KTC2023 training targets. Studies of format 1 rely on those.
 */
final class Thresholds {
    private Thresholds() {}

    // Both inclusions and labels

    /** Tuned: a field that differs from its background by less than this fraction holds no object there. */
    static final double LEAST_CHANGE = 0.05;

    /** Tuned: ringing beside an object stays under this share of that object's contrast. */
    static final double RINGING = 0.3;

    // Inclusions

    /** Derived: a symmetric blur leaves a straight edge at half of the step's height. */
    static final double HALF_MAXIMUM = 0.5;

    /** Derived: {@link Contrasts#bounded} is half of a small relative change. */
    static final double LEAST_BOUNDED_CONTRAST = LEAST_CHANGE / 2;

    /** Tuned: a region with under this share of another's strength is a speck beside it. */
    static final double SPECK = 0.05;

    // Labels

    /** Tuned: an object ends at this share of its height, a little inside the {@link #HALF_MAXIMUM}. */
    static final double LABEL_EDGE = 0.55;

    /**
     * Derived: a patch reaches down to this share of the least height of an object. Any share up to {@link #LABEL_EDGE}
     * lets the patch of the faintest object hold all of it.
     */
    static final double PATCH_FLOOR = HALF_MAXIMUM;

    /** Tuned: beyond a logarithmic contrast of about this, a factor of 20, readings no longer tell how large it is. */
    static final double SATURATION = 3;

    /** Tuned: an object stands this many times above the clutter, which is the median size of the contrast. */
    static final double ABOVE_CLUTTER = 6;

    /** Tuned: even where there is no clutter, a patch under this share of the strongest contrast is ringing. */
    static final double RINGING_WITHOUT_CLUTTER = 0.15;

    /** Tuned: a peak that covers no more than this share of the body is a spike, as at an electrode. */
    static final double SPIKE_AREA = 0.004;

    /** Tuned: the strongest contrast of a whole image is taken below this many spikes. */
    static final int SPIKES_IN_IMAGE = 2;

    // Outlines by strength. All were tuned on 105 simulated tanks, and are in terms of the bounded contrast.

    /** Below this contrast a node belongs to no object. */
    static final double FLAT = 0.01;

    /** Two peaks are one object if the saddle between them is above this share of the lower. */
    static final double SADDLE = 0.75;

    /** What lies below this share of an object's peak does not count towards its strength. */
    static final double FOOT = 0.15;

    /** The least strength of an object, as a share of the body's area. */
    static final double LEAST_STRENGTH = 0.002;

    /** An object with under this share of another's strength is a speck. */
    static final double SPECK_BY_STRENGTH = 0.03;

    /** One that touches an object of the other sign is a ghost if it has under this share of that one's strength. */
    static final double GHOST = 0.35;

    /** The contrast that is assumed of an object too small to show its own: a factor of 9. */
    static final double SOLID_CONTRAST = 0.8;

    /** From this strength, as a share of the body's area, an object begins to show its own contrast. */
    static final double RESOLVED_STRENGTH = 0.03;

    /** Any shape but a disc is stronger than its area, on average by the inverse of this. */
    static final double COMPACTNESS = 0.9;

    /** No outline runs below this share of the peak. */
    static final double LOWEST_EDGE = 0.4;
}

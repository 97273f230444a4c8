package org.calderon.mesh;

/** The outline of a disc about the origin. */
record Circle(double radius) implements Outline {
    Circle {
        if (!(radius > 0) || !Double.isFinite(radius)) {
            throw new IllegalArgumentException("a disc needs a positive, finite radius, not " + radius);
        }
    }

    @Override
    public double length() {
        return 2 * Math.PI * radius;
    }

    @Override
    public double[] pointAt(double arc) {
        return new double[] {radius * StrictMath.cos(arc / radius), radius * StrictMath.sin(arc / radius)};
    }

    @Override
    public double arcNearest(double[] point) {
        return arcAtAngle(Math.atan2(point[1], point[0]));
    }

    @Override
    public double arcAtAngle(double radians) {
        return Arcs.wrap(radians * radius, length());
    }

    @Override
    public double[] corners() {
        return new double[0];
    }

    @Override
    public Boundary boundary() {
        return point -> {
            double distance = Math.hypot(point[0], point[1]);
            if (distance > 0) {
                point[0] *= radius / distance;
                point[1] *= radius / distance;
            }
        };
    }
}

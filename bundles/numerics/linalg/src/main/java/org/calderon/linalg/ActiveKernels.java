package org.calderon.linalg;

import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.calderon.linalg.kernel.Kernels;
import org.calderon.linalg.kernel.PlainKernels;
import org.calderon.linalg.kernel.StencilKernels;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The arithmetic kernels in use, chosen once. The system property {@code calderon.kernels=plain} forces the plain ones.
 *
 * @deprecated The choice of kernels is Calderon's own business. {@link Dense} and the Cholesky factors use the fastest
 *     ones by themselves.
 */
@Deprecated
public final class ActiveKernels {
    private static final Logger LOG = LoggerFactory.getLogger(ActiveKernels.class);

    /** A constant, so that the compiler binds every call to it directly. */
    static final Kernels KERNELS = choose();

    static final StencilKernels STENCILS = KERNELS.stencils();

    static final int WIDTH = KERNELS.width();

    private ActiveKernels() {}

    /** Either "plain" or "vector" with the register size, such as "vector (256-bit)". */
    public static String name() {
        return KERNELS.name();
    }

    public static boolean vectorized() {
        return !(KERNELS instanceof PlainKernels);
    }

    /**
     * Has another thread call the kernels until the JVM compiles them. Vector code is a hundred times slower before that,
     * so a command calls this while it still reads its input. Later calls do nothing.
     */
    public static void warmUp() {
        WarmUp.start();
    }

    /** The least multiple of the kernels' width that holds this many columns. */
    static int padded(int columns) {
        return (columns + WIDTH - 1) / WIDTH * WIDTH;
    }

    private static Kernels choose() {
        if ("plain".equals(System.getProperty("calderon.kernels"))) {
            return plain("calderon.kernels=plain is set");
        }
        try {
            // The launcher loads the module after start-up, so the boot layer need not list it.
            ClassLoader.getPlatformClassLoader().loadClass("jdk.incubator.vector.VectorSpecies");
        } catch (ClassNotFoundException e) {
            return plain("Java was started without --add-modules jdk.incubator.vector");
        }
        try {
            for (Kernels kernels : ServiceLoader.load(Kernels.class, Kernels.class.getClassLoader())) {
                LOG.debug("Using the {} kernels", kernels.name());
                return kernels;
            }
            return plain("the bundle org.calderon.kernels.vector is not installed");
        } catch (ServiceConfigurationError | LinkageError e) {
            return plain(String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage()));
        }
    }

    private static Kernels plain(String reason) {
        LOG.info("Using the slower plain kernels: {}", reason);
        return new PlainKernels();
    }
}

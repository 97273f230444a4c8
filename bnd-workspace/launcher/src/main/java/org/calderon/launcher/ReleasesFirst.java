package org.calderon.launcher;

import java.util.Collection;
import java.util.List;
import org.osgi.framework.Version;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/** Keeps a library's snapshot from hiding its release. To OSGi, 1.0.0.SNAPSHOT is later than 1.0.0. */
final class ReleasesFirst implements ResolverHook {
    @Override
    public void filterMatches(BundleRequirement requirement, Collection<BundleCapability> candidates) {
        List<BundleRevision> providers =
                candidates.stream().map(BundleCapability::getRevision).toList();
        candidates.removeIf(candidate -> !candidate.getRevision().equals(requirement.getRevision())
                && providers.stream().anyMatch(other -> isReleaseOf(other, candidate.getRevision())));
    }

    private static boolean isReleaseOf(BundleRevision release, BundleRevision snapshot) {
        Version version = snapshot.getVersion();
        return !version.getQualifier().isEmpty()
                && release.getVersion().equals(new Version(version.getMajor(), version.getMinor(), version.getMicro()))
                && release.getSymbolicName().equals(snapshot.getSymbolicName());
    }

    @Override
    public void filterResolvable(Collection<BundleRevision> candidates) {}

    @Override
    public void filterSingletonCollisions(BundleCapability singleton, Collection<BundleCapability> candidates) {}

    @Override
    public void end() {}
}

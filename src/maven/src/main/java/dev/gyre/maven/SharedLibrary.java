package dev.gyre.maven;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Properties;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.classrealm.ClassRealmConstituent;
import org.apache.maven.classrealm.ClassRealmManagerDelegate;
import org.apache.maven.classrealm.ClassRealmRequest;
import org.codehaus.plexus.classworlds.realm.ClassRealm;

/**
 * Gives plugins the extension's copy of Gyre in place of their own, so that their tasks join the build's display. A
 * plugin that needs a newer Gyre, or more of JLine, keeps its own, which then finds the screen taken and prints lines.
 */
public final class SharedLibrary implements ClassRealmManagerDelegate {
    private static final List<String> GROUPS = List.of("dev.gyre", "org.jline");

    private static volatile boolean offered;

    static void setOffered(boolean buildIsShown) {
        offered = buildIsShown;
    }

    @Override
    public void setupRealm(ClassRealm realm, ClassRealmRequest request) {
        if (offered && canReplace(request.getConstituents())) {
            for (String packages : GROUPS) {
                realm.importFrom(SharedLibrary.class.getClassLoader(), packages);
            }
        }
    }

    private static boolean canReplace(List<ClassRealmConstituent> jars) {
        boolean usesGyre = false;
        for (ClassRealmConstituent jar : jars) {
            boolean isGyre = jar.getGroupId().equals("dev.gyre")
                    && List.of("gyre", "gyre-core").contains(jar.getArtifactId());
            if ((isGyre || jar.getGroupId().equals("org.jline")) && !isBundled(jar)) {
                return false;
            }
            usesGyre |= isGyre;
        }
        return usesGyre;
    }

    /** Tells whether the extension's jar holds this artifact, in this version or a later one. */
    private static boolean isBundled(ClassRealmConstituent jar) {
        String name = "/META-INF/maven/" + jar.getGroupId() + "/" + jar.getArtifactId() + "/pom.properties";
        try (InputStream in = SharedLibrary.class.getResourceAsStream(name)) {
            if (in == null) {
                return false;
            }
            Properties held = new Properties();
            held.load(in);
            return new ComparableVersion(jar.getVersion())
                            .compareTo(new ComparableVersion(held.getProperty("version", "0")))
                    <= 0;
        } catch (IOException unreadable) {
            return false;
        }
    }
}

package dev.gyre.maven.entry;

import org.apache.maven.classrealm.ClassRealmManagerDelegate;
import org.apache.maven.classrealm.ClassRealmRequest;
import org.codehaus.plexus.classworlds.realm.ClassRealm;
import org.jspecify.annotations.Nullable;

/** Passes each new class realm on, if Gyre can run on this Java. */
public final class RealmEntry implements ClassRealmManagerDelegate {
    private final @Nullable ClassRealmManagerDelegate library =
            Entries.load("SharedLibrary", ClassRealmManagerDelegate.class);

    @Override
    public void setupRealm(ClassRealm realm, ClassRealmRequest request) {
        if (library != null) {
            library.setupRealm(realm, request);
        }
    }
}

package dev.gyre.gradle;

import dev.gyre.display.gradle.GradleObject;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.gradle.api.Action;
import org.gradle.api.provider.ProviderFactory;
import org.gradle.api.provider.ValueSource;
import org.gradle.api.provider.ValueSourceParameters;
import org.gradle.internal.build.BuildStateRegistry;

/**
 * Finds the root build from inside a build service, which is given none of Gradle's internal services. The parameters of a
 * value source are given them all. The source is never asked for its value, so it is no input of the configuration cache.
 */
public abstract class RootBuild implements ValueSource<String, RootBuild.Parameters> {
    /** Gradle implements this. */
    public interface Parameters extends ValueSourceParameters {
        /** Returns the builds of this invocation. */
        @Inject
        @SuppressWarnings("JavaxInjectOnAbstractMethod")
        BuildStateRegistry getBuilds();
    }

    /** Returns the root build's {@code Gradle} object. */
    static GradleObject find(ProviderFactory providers) {
        List<GradleObject> parameters = new ArrayList<>();
        Action<Object> keep = spec -> parameters.add(new GradleObject(spec).call("getParameters"));
        new GradleObject(providers).call("of", RootBuild.class, keep);
        return parameters.get(0).call("getBuilds").call("getRootBuild").call("getMutableModel");
    }
}

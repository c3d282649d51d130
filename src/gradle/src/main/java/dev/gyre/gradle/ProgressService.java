package dev.gyre.gradle;

import dev.gyre.display.gradle.GradleObject;
import javax.inject.Inject;
import org.gradle.api.Action;
import org.gradle.api.provider.ProviderFactory;
import org.gradle.api.services.BuildService;
import org.gradle.api.services.BuildServiceParameters;
import org.gradle.internal.operations.BuildOperationDescriptor;
import org.gradle.internal.operations.BuildOperationListener;
import org.gradle.internal.operations.OperationFinishEvent;
import org.gradle.internal.operations.OperationIdentifier;
import org.gradle.internal.operations.OperationProgressEvent;
import org.gradle.internal.operations.OperationStartEvent;
import org.jspecify.annotations.Nullable;

/**
 * Hears of Gradle's build operations, and hands them to a {@link BuildWatcher}. A build service is the only listener that the
 * configuration cache keeps. Gradle tells it only of the ends of operations, so it adds a second listener for their starts.
 *
 * <p>A build that stores a configuration cache entry may have two services: one while it is configured, and one for its tasks.
 */
public abstract class ProgressService
        implements BuildService<BuildServiceParameters.None>, BuildOperationListener, AutoCloseable {
    private static final String NAME = "gyre-progress";

    private final BuildWatcher watcher = new BuildWatcher();
    private final BuildOperationListener starts = new Starts();
    private @Nullable GradleObject listeners;

    /** Gradle makes the service. An exception here would fail the build. */
    @Inject
    @SuppressWarnings("InjectOnConstructorOfAbstractClass") // Gradle makes a subclass with the same constructor.
    public ProgressService(ProviderFactory providers) {
        try {
            GradleObject gradle = RootBuild.find(providers);
            GradleObject manager = gradle.call("getServices")
                    .call("get", GradleObject.type("internal.operations.BuildOperationListenerManager"));
            manager.call("addListener", starts);
            listeners = manager;
            watcher.start(gradle);
        } catch (RuntimeException | LinkageError changed) {
            watcher.giveUp(changed);
        }
    }

    /** Registers the service with the root build, once, however many ways the plugin is applied. */
    public static void register(Object settingsOrGradle) {
        GradleObject gradle = new GradleObject(settingsOrGradle).call("getGradle");
        GradleObject shared = gradle.call("getSharedServices");
        if (gradle.call("getParent").value() != null
                || shared.call("getRegistrations").call("findByName", NAME).value() != null) {
            return;
        }
        GradleObject events = gradle.call("getServices")
                .call("get", GradleObject.type("internal.build.event.BuildEventListenerRegistryInternal"));
        Action<Object> noParameters = spec -> {};
        GradleObject service = shared.call("registerIfAbsent", NAME, ProgressService.class, noParameters);
        // A service that Gradle cannot make fails here, where that is caught, and not later in the build.
        service.call("get");
        events.call("onOperationCompletion", service.value());
    }

    @Override
    public void started(BuildOperationDescriptor operation, OperationStartEvent event) {}

    @Override
    public void progress(OperationIdentifier operation, OperationProgressEvent event) {}

    @Override
    public void finished(BuildOperationDescriptor operation, OperationFinishEvent event) {
        watcher.finished(operation, event);
    }

    @Override
    public void close() {
        try {
            if (listeners != null) {
                listeners.call("removeListener", starts);
            }
        } catch (RuntimeException changed) {
            watcher.giveUp(changed);
        }
        watcher.close();
    }

    private final class Starts implements BuildOperationListener {
        @Override
        public void started(BuildOperationDescriptor operation, OperationStartEvent event) {
            watcher.started(operation);
        }

        @Override
        public void progress(OperationIdentifier operation, OperationProgressEvent event) {}

        @Override
        public void finished(BuildOperationDescriptor operation, OperationFinishEvent event) {}
    }
}

package org.gradle.internal.operations;

@org.jspecify.annotations.NullMarked
public interface BuildOperationListener {
    void started(BuildOperationDescriptor operation, OperationStartEvent event);

    void progress(OperationIdentifier operation, OperationProgressEvent event);

    void finished(BuildOperationDescriptor operation, OperationFinishEvent event);
}

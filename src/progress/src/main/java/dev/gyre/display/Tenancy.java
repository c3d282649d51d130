package dev.gyre.display;

import org.jspecify.annotations.Nullable;

/** The time for which a live display has the screen: other output then goes through its backlog. Only frames call it. */
final class Tenancy {
    private final Stage stage;
    private final Backlog backlog;
    private @Nullable Capture capture;
    private Claim claim = Claim.NOT_MADE;

    private enum Claim {
        NOT_MADE,
        GRANTED,
        REFUSED
    }

    Tenancy(Stage stage, Backlog backlog) {
        this.stage = stage;
        this.backlog = backlog;
    }

    /** Tells whether another copy of Gyre has the screen. The answer holds until {@link #withdraw}. */
    boolean mustYield(Setup setup) {
        if (claim == Claim.NOT_MADE && setup.output == Output.LIVE && setup.options.target.isStandardError()) {
            claim = ScreenClaim.take() ? Claim.GRANTED : Claim.REFUSED;
        }
        return claim == Claim.REFUSED;
    }

    void withdraw() {
        if (claim == Claim.GRANTED) {
            ScreenClaim.release();
        }
        claim = Claim.NOT_MADE;
    }

    void begin(Setup setup) {
        if (setup.output == Output.LIVE && claim != Claim.REFUSED) {
            backlog.open();
            Boolean captures = setup.options.captures;
            if (capture == null && (captures != null ? captures : setup.options.target.isStandardError())) {
                capture = new Capture(stage, setup.sharesScreenWithStdout());
            }
        }
    }

    /** Text that came in during the frame must go out before its writers are let loose, or it would be overtaken. */
    void end(Presenter presenter, double seconds) {
        while (!backlog.closeIfDrained()) {
            presenter.stepAside(backlog.take(stage.nanoTime(), true), seconds);
        }
        undoCapture();
    }

    /** After a fault of our own, users' text still gets out. */
    void abandon() {
        while (!backlog.closeIfDrained()) {
            for (Backlog.Entry entry : backlog.take(0, true)) {
                if (entry instanceof Backlog.Printed printed) {
                    printed.channel().deliver(printed.bytes().toByteArray());
                }
            }
        }
        undoCapture();
        withdraw();
    }

    private void undoCapture() {
        if (capture != null) {
            capture.undo();
            capture = null;
        }
    }
}

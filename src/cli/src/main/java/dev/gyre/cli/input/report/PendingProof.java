package dev.gyre.cli.input.report;

/** A proof that a later line may bring. The lines that wait for it share one instance. */
public final class PendingProof {
    /** How long those lines may wait, if no other output waits behind them. */
    public final long holdMillis;

    private volatile Proof proof = Proof.NONE;
    private volatile boolean isOpen = true;

    /** Takes the time that the lines may wait. */
    public PendingProof(long holdMillis) {
        this.holdMillis = holdMillis;
    }

    /** Decides the lines, unless that has been done. */
    public void settle(Proof outcome) {
        if (isOpen) {
            proof = outcome;
            isOpen = false;
        }
    }

    /** Tells whether the lines are still undecided. */
    public boolean isOpen() {
        return isOpen;
    }

    /** Returns the proof, which is none until it has come. */
    public Proof proof() {
        return proof;
    }
}

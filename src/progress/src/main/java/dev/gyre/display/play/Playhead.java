package dev.gyre.display.play;

import dev.gyre.motion.Easing;
import dev.gyre.motion.Tween;
import dev.gyre.syntax.Numbers;
import org.jspecify.annotations.Nullable;

/** Where a player is, in turns, as a function of time. The lock of its {@link Playback} guards it. Times are seconds. */
public final class Playhead {
    private double turnSeconds;
    private double loops;

    /** The position in turns at {@link #anchorTime}, from which later positions are worked out. */
    private double anchor;

    private double anchorTime;
    private int direction = 1;
    private boolean running;
    private @Nullable Tween glide;

    Playhead(double turnSeconds, double loops) {
        this.turnSeconds = turnSeconds;
        this.loops = loops;
    }

    /** Returns the turns played so far, with the part of the present one. */
    public double turns(double now) {
        if (glide != null) {
            return glide.valueAt(now);
        }
        double passed = running ? Math.max(0, now - anchorTime) : 0;
        return Numbers.clamp(anchor + (passed > 0 ? direction * passed / turnSeconds : 0), 0, loops);
    }

    /** Returns the present turn. The end of a turn belongs to that turn when the playhead rests there, so that it shows as full. */
    public long iteration(double now) {
        double turns = turns(now);
        boolean between = turns == Math.floor(turns) && turns > 0 && (!running || turns >= loops);
        return (long) Math.max(0, Math.min(loops - 1, Math.floor(turns) - (between ? 1 : 0)));
    }

    /** Returns how far the present turn is, 0..1. */
    public double fraction(double now) {
        return Numbers.clamp(turns(now) - iteration(now), 0, 1);
    }

    boolean isRunning(double now) {
        return running && now >= anchorTime;
    }

    boolean isGliding() {
        return glide != null;
    }

    boolean isMoving() {
        return running || glide != null;
    }

    boolean isAtEnd(double now) {
        return direction > 0 ? turns(now) >= loops : turns(now) <= 0;
    }

    /** Ends a glide that has arrived, and tells whether there was one. */
    boolean finishGlide(double now) {
        boolean arrived = glide != null && glide.isSettled(now);
        if (arrived) {
            hold(now);
        }
        return arrived;
    }

    /** Starts after a delay. At the end it starts over. */
    public void run(double now, double delay) {
        hold(now);
        if (isAtEnd(now)) {
            anchor = direction > 0 ? 0 : Math.min(loops, 1e6);
        }
        anchorTime = now + delay;
        running = true;
    }

    /** Stops where it is. */
    public void hold(double now) {
        moveTo(turns(now), now);
        running = false;
    }

    /** Stops at the start, facing forwards. */
    public void rewind(double now) {
        hold(now);
        anchor = 0;
        direction = 1;
    }

    /** Jumps, and ends any glide. */
    public void moveTo(double turns, double now) {
        anchor = Numbers.clamp(turns, 0, loops);
        anchorTime = running ? Math.max(anchorTime, now) : now;
        glide = null;
    }

    void glideTo(double fraction, double now, double seconds, Easing easing) {
        double target = iteration(now) + fraction;
        hold(now);
        glide = Tween.resting(anchor, seconds, easing).toward(target, now);
    }

    /** Reverses the direction of play. */
    public void reverse(double now) {
        moveTo(turns(now), now);
        direction = -direction;
    }

    /** Returns the time of one turn. */
    public double turnSeconds() {
        return turnSeconds;
    }

    /** Changes the speed without moving. */
    public void setTurnSeconds(double seconds, double now) {
        moveTo(turns(now), now);
        turnSeconds = seconds;
    }

    /** Sets how many turns there are. */
    public void setLoops(double count) {
        loops = count;
    }
}

package dev.gyre.view.live;

import dev.gyre.figure.Series;
import dev.gyre.task.Snapshot;

/** How long a task's items took, worked out from its counter's change between frames. */
final class ItemTimes {
    private Series.Recorder recorder = new Series.Recorder();
    private double lastValue = Double.NaN;
    private double lastTime;

    Series observe(Snapshot task) {
        if (task.value() < lastValue) {
            recorder = new Series.Recorder();
        } else if (task.value() > lastValue) {
            recorder.add(task.value() - lastValue, task.elapsed() - lastTime);
        }
        if (task.value() != lastValue) {
            lastValue = task.value();
            lastTime = task.elapsed();
        }
        return recorder.series();
    }
}

package dev.gyre.view.live;

import dev.gyre.task.Task;
import java.util.ArrayList;
import java.util.List;

/** Decides which tasks get which rows. Running tasks come first, and the rest are counted. */
final class Layout {
    /**
     * A task and its room.
     *
     * @param depth 0 for a top-level task
     */
    record Slot(Task task, int depth, int rows) {}

    final List<Slot> slots = new ArrayList<>();

    /** The tasks that got no row. */
    final int hidden;

    /** Whether a last row is there to count them. */
    final boolean countsHidden;

    final int rows;

    /** Takes the top-level tasks, each with the rows that it would like. */
    Layout(List<Slot> roots, int room) {
        List<Slot> all = new ArrayList<>();
        int wanted = 0;
        for (Slot root : roots) {
            all.add(root);
            addSubtasks(root.task(), 1, all);
            wanted += root.rows();
        }
        // Figures shrink only as far as leaves a row for one subtask and one for the count.
        int figureRoom = room - Math.min(2, all.size() - roots.size());
        int tallest = wanted <= figureRoom ? Integer.MAX_VALUE : Math.max(1, figureRoom / roots.size());
        int extra = 0;
        for (Slot root : roots) {
            extra += Math.min(root.rows(), tallest) - 1;
        }
        countsHidden = all.size() + extra > room && room > 1;
        boolean[] shown = choose(all, room - extra - (countsHidden ? 1 : 0));
        for (int i = 0; i < all.size(); i++) {
            Slot slot = all.get(i);
            if (shown[i]) {
                slots.add(slot.rows() <= tallest ? slot : new Slot(slot.task(), slot.depth(), tallest));
            }
        }
        hidden = all.size() - slots.size();
        rows = slots.size() + extra + (countsHidden ? 1 : 0);
    }

    private static void addSubtasks(Task parent, int depth, List<Slot> all) {
        for (Task subtask : parent.subtasks()) {
            all.add(new Slot(subtask, depth, 1));
            addSubtasks(subtask, depth + 1, all);
        }
    }

    /** Top-level tasks go before subtasks, and among each, active ones before those that wait. */
    private static boolean[] choose(List<Slot> all, int count) {
        boolean[] chosen = new boolean[all.size()];
        int left = count;
        for (int pass = 0; pass < 4; pass++) {
            for (int i = 0; i < chosen.length && left > 0; i++) {
                Slot slot = all.get(i);
                if (!chosen[i]
                        && (slot.depth() == 0) == (pass < 2)
                        && (pass % 2 == 1 || slot.task().isActive())) {
                    chosen[i] = true;
                    left--;
                }
            }
        }
        return chosen;
    }
}

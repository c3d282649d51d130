package dev.gyre.display;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/** A display's live players, and what waits for its next frame. */
final class Players {
    private final Set<Player> live = ConcurrentHashMap.newKeySet();
    private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();

    void add(Player player) {
        live.add(player);
    }

    void remove(Player player) {
        live.remove(player);
    }

    boolean isEmpty() {
        return live.isEmpty();
    }

    void tick() {
        if (!live.isEmpty()) {
            for (Player player : live) {
                player.tick();
            }
        }
    }

    void stopAll() {
        for (Player player : live) {
            player.stop();
        }
    }

    void afterNextFrame(Runnable action) {
        waiting.add(action);
    }

    List<Runnable> takeWaiting() {
        if (waiting.isEmpty()) {
            return List.of();
        }
        List<Runnable> taken = new ArrayList<>();
        for (Runnable action = waiting.poll(); action != null; action = waiting.poll()) {
            taken.add(action);
        }
        return taken;
    }
}

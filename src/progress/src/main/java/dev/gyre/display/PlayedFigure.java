package dev.gyre.display;

import dev.gyre.canvas.Canvas;
import dev.gyre.figure.Moment;
import dev.gyre.view.live.Played;

/** What a {@link Player} shows: its figure at its position, whatever the task that carries it says. */
final class PlayedFigure implements Played {
    private final Player player;

    PlayedFigure(Player player) {
        this.player = player;
    }

    @Override
    public void draw(Canvas canvas, Moment moment) {
        player.figure().draw(canvas, player.moment());
    }

    @Override
    public int rows() {
        return player.figure().rows();
    }

    @Override
    public int columns(int rows, double dotAspect) {
        return player.figure().columns(rows, dotAspect);
    }

    @Override
    public boolean isMoving(Moment moment) {
        return player.isMoving() && !moment.status().hasEnded();
    }

    @Override
    public String describe(Moment moment) {
        return player.figure().describe(player.moment());
    }
}

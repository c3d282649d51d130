package dev.gyre.cli.command;

import dev.gyre.canvas.Canvas;
import dev.gyre.cli.io.ExitStatus;
import dev.gyre.cli.io.Streams;
import dev.gyre.cli.option.Arguments;
import dev.gyre.cli.option.DisplayFlags;
import dev.gyre.cli.option.UsageException;
import dev.gyre.display.Display;
import dev.gyre.display.DisplayBuilder;
import dev.gyre.display.Output;
import dev.gyre.display.StandardStream;
import dev.gyre.figure.Dots;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Figures;
import dev.gyre.figure.LabeledFigure;
import dev.gyre.figure.LoopingFigure;
import dev.gyre.figure.Moment;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Point;
import dev.gyre.paint.Color;
import dev.gyre.svg.Drawing;
import dev.gyre.syntax.Spelling;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** {@code gyre gallery}: every figure beside its notation, a few at a time. With no live display it prints stills. */
public final class GalleryCommand {
    private static final String HEART = "d='M6 11 C-5 3 3-3 6 2 C9-3 17 3 6 11'";
    private static final String LOGO = "logo.svg";
    private static final String LOGO_SVG = """
            <svg viewBox="0 0 48 24" fill="none" stroke-width="2" stroke-linecap="round">
              <path stroke="deepskyblue" d="M12 12 a2.5 2.5 0 0 1 5 0 a5.5 5.5 0 0 1-11 0 a8.5 8.5 0 0 1 17 0"/>
              <path stroke="gold" d="M28 17 l5-10 5 10 5-10"/>
            </svg>""";

    private static final List<String> NOTATIONS = List.of(
            "ring",
            "pie color=traffic",
            "bar columns=18 cap=round",
            "semicircle color=along(tomato, gold, limegreen)",
            "arch color=hotpink",
            "square color=linear(deepskyblue, violet)",
            "path " + HEART,
            "dots count=8 text=none",
            "graph columns=18 samples=2,3,2,5,8,4,3,6,9,7",
            "arc",
            "arc arcs=3 colors=deepskyblue,violet,gold",
            "infinity",
            "trail preset=rainbow",
            "trail preset=square",
            "segment d='M0 3 Q2-3 4 3 T8 3 T12 3' from=10%",
            LOGO);

    private static final int ON_A_PAGE = 4;
    private static final int ROWS = 3;
    private static final int FIGURE_COLUMNS = 20;
    private static final int COLUMNS = 79;
    private static final Duration PAGE_TIME = Duration.ofSeconds(3);

    /** Gauges stop short of full, where they would all look alike. */
    private static final double LAST_VALUE = 0.72;

    private GalleryCommand() {}

    /** Runs the command, and returns its exit status. */
    public static int run(Arguments arguments, Streams streams) throws IOException {
        if (!arguments.operands().isEmpty()) {
            throw new UsageException(
                    "gallery takes no " + Spelling.quote(arguments.operands().get(0)));
        }
        DisplayBuilder builder = DisplayFlags.apply(arguments, streams.display());
        for (int first = 0; first < NOTATIONS.size(); first += ON_A_PAGE) {
            Page page = new Page(NOTATIONS.subList(first, Math.min(first + ON_A_PAGE, NOTATIONS.size())));
            try (Display display = builder.figure(page).build()) {
                if (display.output() == Output.LIVE && streams.isTerminal(StandardStream.OUT)) {
                    display.player(page).duration(PAGE_TIME).play().finished().join();
                } else {
                    display.stills().print(Moment.of(1), streams.out());
                }
            }
        }
        return ExitStatus.OK;
    }

    private static final class Page implements Figure {
        private final List<String> notations;
        private final List<Figure> figures;

        Page(List<String> notations) {
            this.notations = notations;
            figures = notations.stream()
                    .map(notation ->
                            notation.equals(LOGO) ? Figures.drawing(Drawing.parse(LOGO_SVG)) : Figures.parse(notation))
                    .toList();
        }

        @Override
        public void draw(Canvas canvas, Moment moment) {
            Box whole = canvas.box();
            for (int i = 0; i < figures.size(); i++) {
                Figure figure = figures.get(i);
                double top = (i * (ROWS + 1) + 1) * canvas.rowHeight();
                Box box = new Box(
                        2,
                        top,
                        2.0 * Math.min(FIGURE_COLUMNS, figure.columns(ROWS, canvas.dotAspect())),
                        ROWS * canvas.rowHeight());
                canvas.setBox(box);
                figure.draw(canvas, momentOf(figure, moment.fraction()));
                canvas.setBox(whole);
                double left = 2.0 * (FIGURE_COLUMNS + 2);
                canvas.text(
                        notations.get(i),
                        new Point(
                                left + canvas.textWidth(notations.get(i)) / 2,
                                box.center().y()),
                        Color.DEFAULT);
            }
        }

        @Override
        public int rows() {
            return figures.size() * (ROWS + 1);
        }

        @Override
        public int columns(int rows, double dotAspect) {
            return COLUMNS;
        }

        @Override
        public String describe(Moment moment) {
            return String.join(System.lineSeparator(), notations);
        }

        private static Moment momentOf(Figure figure, double share) {
            if (figure instanceof LoopingFigure) {
                return figure.played(0, 2.6 * share);
            }
            return Moment.of(share
                    * (figure instanceof Dots ? 1 - LAST_VALUE : figure instanceof LabeledFigure ? LAST_VALUE : 1));
        }
    }
}

/** Gyre's pictures: geometry, easing, colour, the rasterizer and the figures. */
@SuppressWarnings("module") // The modules that share the inner packages are built after this one.
module dev.gyre.core {
    requires static java.desktop;
    requires static java.xml;
    requires static org.jspecify;

    exports dev.gyre.canvas;
    exports dev.gyre.cell;
    exports dev.gyre.figure;
    exports dev.gyre.geometry;
    exports dev.gyre.motion;
    exports dev.gyre.paint;
    exports dev.gyre.svg;
    exports dev.gyre.canvas.raster to
            dev.gyre;
    exports dev.gyre.cell.grid to
            dev.gyre;
    exports dev.gyre.figure.model to
            dev.gyre;
    exports dev.gyre.svg.export to
            dev.gyre;
    exports dev.gyre.syntax to
            dev.gyre,
            dev.gyre.cli;
}

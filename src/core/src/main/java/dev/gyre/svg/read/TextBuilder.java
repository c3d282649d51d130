package dev.gyre.svg.read;

import dev.gyre.geometry.Outline;
import dev.gyre.geometry.OutlineBuilder;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Transform;
import dev.gyre.svg.font.Glyph;
import dev.gyre.svg.read.TextLayout.Letter;
import dev.gyre.svg.style.AttributeValues;
import dev.gyre.svg.style.StyleContext;
import dev.gyre.svg.xml.Element;
import dev.gyre.svg.xml.ReadLimits;
import dev.gyre.syntax.Call;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns one {@code text} element into shapes, one for each run of letters in one style. */
final class TextBuilder {
    private static final Set<String> SPANS = Set.of("tspan", "textPath", "a");

    /** Scripts whose letters join or change places, and so must be shaped as a whole: from Hebrew to Myanmar, and Khmer. */
    private static final String SHAPED = "[\\u0590-\\u109f\\u1780-\\u17ff]";

    /** What gets one glyph: a stretch of such a script, or else one character with its marks. */
    private static final Pattern UNIT =
            Pattern.compile(SHAPED + "(?:[\\u0590-\\u109f\\u1780-\\u17ff ]{0,200}" + SHAPED + ")?|\\X");

    private final SvgFile file;
    private final ShapeBuilder shapes;
    private final List<Letter> letters = new ArrayList<>();

    TextBuilder(SvgFile file, ShapeBuilder shapes) {
        this.file = file;
        this.shapes = shapes;
    }

    SceneNode build(Element text, Map<String, String> declared, StyleContext context) {
        if (declared.getOrDefault("writing-mode", "").startsWith("tb")
                || declared.getOrDefault("writing-mode", "").startsWith("vertical")) {
            file.skip("the vertical direction of text");
        }
        addSpan(text, declared, new TextStyle(context, declared, null));
        TextLayout.place(letters);
        List<SceneNode> runs = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= letters.size(); end++) {
            Letter first = letters.get(start);
            if (end == letters.size()
                    || !letters.get(end).style.equals(first.style)
                    || letters.get(end).glyph.pen() != first.glyph.pen()) {
                SceneNode run = run(letters.subList(start, end));
                if (run != null) {
                    runs.add(new SceneNode.Group(List.of(run), first.style.opacity, null));
                }
                start = end;
            }
        }
        return SceneNode.Group.of(runs);
    }

    private void addSpan(Element span, Map<String, String> declared, TextStyle style) {
        int first = letters.size();
        for (Element child : span.children) {
            file.limits.countElement();
            if (child.name.equals(Element.CHARACTERS)) {
                addCharacters(child.text, style);
            } else if (SPANS.contains(child.name)) {
                Map<String, String> own = file.declarationsOf(child, style.context);
                if (!own.getOrDefault("display", "").equalsIgnoreCase("none")) {
                    addSpan(child, own, new TextStyle(style.context.enter(own), own, style));
                }
            }
        }
        if (span.name.equals("text") && endsInSpace() && !style.keepsSpaces()) {
            letters.remove(letters.size() - 1);
        }
        if (letters.size() > first) {
            position(letters.subList(first, letters.size()), span, declared, style.context);
        }
    }

    private boolean endsInSpace() {
        return !letters.isEmpty() && letters.get(letters.size() - 1).isSpace;
    }

    private void addCharacters(String text, TextStyle style) {
        file.limits.countCharacters(text.length());
        String line =
                style.transformed(text).replace('\n', ' ').replace('\t', ' ').replace('\r', ' ');
        List<String> units = new ArrayList<>();
        boolean afterSpace = letters.isEmpty() || endsInSpace();
        for (Matcher unit = UNIT.matcher(line); unit.find(); ) {
            boolean isSpace = unit.group().equals(" ");
            if (!isSpace || !afterSpace || style.keepsSpaces()) {
                if (!file.limits.allowsLetters(unit.group().length())) {
                    file.skip("text after the first " + ReadLimits.MOST_LETTERS + " letters");
                    break;
                }
                units.add(unit.group());
            }
            afterSpace = isSpace;
        }
        for (String unit : units) {
            Glyph glyph = file.fonts.glyph(unit, style.face);
            if (glyph != null) {
                letters.add(new Letter(glyph, style, unit.equals(" ")));
            } else if (Character.getType(unit.codePointAt(0)) != Character.FORMAT) {
                file.skip("letters that no font here has (convert the text to paths)");
            }
        }
    }

    /** Applies the attributes of a span to its letters. Those of the spans inside it came first, and they win. */
    private void position(List<Letter> own, Element span, Map<String, String> declared, StyleContext context) {
        file.limits.countCharacters(own.size());
        double width = context.viewport().width();
        double height = context.viewport().height();
        double length = AttributeValues.length(span.get("textLength"), width, 0);
        if (length > 0) {
            TextLayout.fit(own, length, span.get("lengthAdjust").equals("spacingAndGlyphs"));
        }
        if (span.name.equals("textPath")) {
            putOnPath(own, span, context);
            return;
        }
        each(own, declared.get("x"), width, (letter, x) -> letter.x = Double.isNaN(letter.x) ? x : letter.x);
        each(own, declared.get("y"), height, (letter, y) -> letter.y = Double.isNaN(letter.y) ? y : letter.y);
        each(own, declared.get("dx"), width, (letter, dx) -> letter.dx = letter.dx == 0 ? dx : letter.dx);
        each(own, declared.get("dy"), height, (letter, dy) -> letter.dy = letter.dy == 0 ? dy : letter.dy);
        double[] angles = AttributeValues.numbers(declared.getOrDefault("rotate", ""));
        for (int i = 0; i < own.size() && angles.length > 0; i++) {
            if (Double.isNaN(own.get(i).degrees)) {
                own.get(i).degrees = angles[Math.min(i, angles.length - 1)];
            }
        }
    }

    /** Gives the first length of a list to the first letter, and so on. */
    private void each(List<Letter> own, @Nullable String list, double whole, ObjDoubleConsumer<Letter> setter) {
        if (list != null) {
            file.limits.countItems(list, ",");
            List<String> lengths = Call.items(list);
            for (int i = 0; i < Math.min(own.size(), lengths.size()); i++) {
                setter.accept(own.get(i), AttributeValues.length(lengths.get(i), whole, 0));
            }
        }
    }

    private void putOnPath(List<Letter> own, Element span, StyleContext context) {
        Element target = file.find(span.get("href"));
        if (target == null || !ShapeGeometry.SHAPES.contains(target.name)) {
            file.skip("text on a path that is not in the file");
            own.clear();
            return;
        }
        Map<String, String> declared = file.declarationsOf(target, context);
        Outline outline = shapes.geometry(target, new ShapeGeometry(declared, context.viewport()))
                .transform(file.transform(declared.getOrDefault("transform", "")));
        Polyline path = outline.flatten(own.get(0).style.size / 200 + AttributeValues.SMALLEST);
        file.limits.countValues(path.outline().segmentCount());
        own.forEach(letter -> letter.path = path);
        own.get(0).x = AttributeValues.length(span.get("startOffset"), path.length(), 0);
        own.get(0).y = 0;
    }

    private @Nullable SceneNode run(List<Letter> run) {
        OutlineBuilder outline = Outline.builder();
        for (Letter letter : run) {
            Transform map = letter.map();
            if (map != null && ShapeBuilder.isInScale(map)) {
                outline.append(letter.glyph.outline().transform(map));
            }
        }
        Letter first = run.get(0);
        return shapes.letters(outline.build(), first.glyph.pen() * first.style.size, first.style.context);
    }
}

package dev.gyre.fuzz;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;

/** Tells a parser's deliberate refusal from an accident. */
final class Refusals {
    private Refusals() {}

    /** Returns what a parser makes, or nothing if it refuses clearly. Any other error is a finding. */
    static <T> Optional<T> unlessRefused(Callable<T> parser) throws Exception {
        try {
            return Optional.of(parser.call());
        } catch (IllegalArgumentException | IOException e) {
            if (!isOwn(e) || !isOneSafeLine(e.getMessage() == null ? "" : e.getMessage())) {
                throw e;
            }
            return Optional.empty();
        }
    }

    private static boolean isOwn(Exception error) {
        return error.getStackTrace()[0].getClassName().startsWith("dev.gyre.");
    }

    private static boolean isOneSafeLine(String message) {
        return !message.isBlank() && message.chars().noneMatch(Character::isISOControl);
    }
}

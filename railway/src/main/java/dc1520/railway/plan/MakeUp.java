package dc1520.railway.plan;

import dc1520.railway.problem.Problem;
import dc1520.railway.timetable.Trip;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * A train's category, length and top speed.
 *
 * @param length metres
 */
record MakeUp(Category category, double length, int maxSpeedKmh) {
    private static final Map<Category, Pattern> WORDS = new EnumMap<>(Map.of(
            Category.PASSENGER, Pattern.compile("pass|long|express|intercity|пас|скор|швид"),
            Category.SUBURBAN, Pattern.compile("suburb|commuter|regional|local|приг|прим|электр|електр"),
            Category.FREIGHT, Pattern.compile("freight|goods|груз|вант"),
            Category.PICK_UP, Pattern.compile("pick|сбор|збір"),
            Category.LIGHT_LOCOMOTIVE, Pattern.compile("light|loco|резерв|локом|одиноч"),
            Category.EMPTY_STOCK, Pattern.compile("empty|порож"),
            Category.WORKS, Pattern.compile("work|хоз|госп")));

    /** The category is the one the timetable names, or else the one of the number's range. */
    static MakeUp of(Trip trip, Consumer<Problem> warnings) {
        Optional<Category> named = trip.category().flatMap(MakeUp::named);
        if (named.isEmpty() && trip.category().isPresent()) {
            warnings.accept(Problem.warning(
                    trip.place(),
                    "'" + trip.category().get() + "' is not a known category, so the number of train " + trip.number()
                            + " decides"));
        }
        Category category = named.orElseGet(() -> Category.ofNumber(trip.number()));
        return new MakeUp(category, trip.length().orElse(category.usualLength()), category.usualSpeedKmh());
    }

    private static Optional<Category> named(String word) {
        return WORDS.entrySet().stream()
                .filter(entry ->
                        entry.getValue().matcher(word.toLowerCase(Locale.ROOT)).lookingAt())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    MakeUp withLength(double metres) {
        return new MakeUp(category, metres, maxSpeedKmh);
    }

    /** A number outside every range is most likely another railway's passenger train. */
    boolean takesPassengers() {
        return category == Category.PASSENGER || category == Category.SUBURBAN || category == Category.UNKNOWN;
    }
}

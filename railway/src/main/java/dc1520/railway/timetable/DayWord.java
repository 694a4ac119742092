package dc1520.railway.timetable;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words in which timetables name days, in Russian, Ukrainian and English. The weekdays come first, in order. */
enum DayWord {
    MONDAY("1|m|mo|mon|mondays?|пн|пнд|пон|понед|понедельник\\p{L}*|(що)?понеділ\\p{L}+"),
    TUESDAY("2|tu|tues?|tuesdays?|вт|втр|втор|вторник\\p{L}*|вів|вівт|(що)?вівтор\\p{L}+"),
    WEDNESDAY("3|w|we|weds?|wednesdays?|ср|срд|сред([аыуе]|ам)?|сер|(що)?серед([аиуі]|ах|ам)?"),
    THURSDAY("4|th|thu|thurs?|thursdays?|чт|чтв|четв|(що)?четвер(г\\p{L}*)?"),
    FRIDAY("5|f|fr|fri|fridays?|пт|птн|п'?ятн?|(що)?п'?ятниц\\p{L}*"),
    SATURDAY("6|sa|sat|saturdays?|сб|сбт|субб?|(що)?субб?от\\p{L}*"),
    SUNDAY("7|su|sun|sundays?|вс|вск|вскр|воск|воскр|воскресен\\p{L}+|нд|нед|(що)?неділ\\p{L}+"),
    EVERY("daily|everyday|еж|ежед|ежедн|ежедневн\\p{L}+|щод|щоден|щодня|щоденн\\p{L}+"),
    EVEN("even|чет|четн|четн(ы|о)\\p{L}+|парн|парн[іиоа]\\p{L}*"),
    ODD("odd|неч|нечет|нечетн\\p{L}*|неп|непар|непарн\\p{L}*"),
    WORKING("weekdays?|workdays?|working|work|business|будн\\p{L}*|буд|раб|рабоч\\p{L}*|роб|робоч\\p{L}*"),
    OFF("weekends?|nonworking|вых|выходн\\p{L}*|нерабоч\\p{L}*|вих|вихідн\\p{L}*|неробоч\\p{L}*"),
    HOLIDAY("holidays?|hols?|празд|праздн\\p{L}*|свят(а|ам|ах|о|к)?|святков\\p{L}+"),
    BEFORE_HOLIDAY("предпраздн\\p{L}*|передсвятков\\p{L}+"),
    BEFORE_OFF("предвых\\p{L}*|передвихідн\\p{L}*"),
    DATE(TypedDate.MARKED),
    EXCEPT("except|excepting|excluding|excl?|ex|not|не|кроме|кр|исключая|без|крім|окрім"),
    FROM("from|since|between|с|со|з|із|зі|від"),
    /** Ends a range. */
    TO("-|to|through|thru"),
    /** Ends a range, or a period that has no beginning. */
    UNTIL("until|till|до"),
    /** Ends a range where one has begun, and elsewhere means "on". */
    ON_OR_UNTIL("по"),
    AND("and|or|и|или|і|й|та|або|&|\\+"),
    /** After an exception it may add to the days as well as to the exceptions. */
    ALSO("also|plus|также|також|дополнительно|додатково"),
    COMMA("[,;/]"),
    FILLER("on|in|the|of|at|only|runs?|every|each|days?|dates?|numbered|month|public|bank|national|inclusive|but"
            + "|в|во|у|на|а|только|лише|тільки|дн(и|і|я|ям|ях|ей|ів)?|день|чис(ла|лам|лах|ел)|дат(ы|и|ам|ах)?"
            + "|недели|тижня|месяца|місяця|кажд\\p{L}+|кожн\\p{L}+|ходит|следует|курсирует|курсує|прямує"
            + "|вкл|включительно|включно|государственн\\p{L}+|державн\\p{L}+|[.:()]");

    /** A word with its text, which for a date is its mark. */
    record Typed(DayWord word, String text) {}

    private static final String LATIN = "abcehikmoptxy";
    private static final String CYRILLIC = "авсенікмортху";
    private static final Pattern TOKEN = Pattern.compile(TypedDate.MARKED + "|\\p{L}[\\p{L}']*|\\S");

    /** Phrases, and the single word that each stands for. */
    private static final List<Phrase> PHRASES = List.of(
            new Phrase("every ?day|all days|каждый день|все дни|кож(ен|ний) день|кожного дня|[ув]сі дні", "daily"),
            new Phrase("non-? ?working|days? off", "nonworking"),
            new Phrase("не(рабоч|робоч)\\p{L}+ (праздн|святков)\\p{L}+", "holidays"),
            new Phrase("(even|odd)-numbered", "$2"),
            new Phrase("week-ends?", "weekends"),
            new Phrase("week days?", "weekdays"),
            new Phrase("за исключением|за искл|за винятком|за виключенням|other than|apart from|except for", "except"),
            new Phrase("не (ходит|следует|курсирует|курсує|прямує|ходить)|does not run|doesn't run", "except"),
            new Phrase("(days? before|eves? of) (public )?holidays?", "предпраздничные"),
            new Phrase("(.{1,40}?) excepted", "except $2"));

    private record Phrase(Pattern pattern, String word) {
        Phrase(String pattern, String word) {
            this(Pattern.compile("(?<!\\p{L})(" + pattern + ")(?!\\p{L})"), word);
        }
    }

    private final Pattern pattern;

    DayWord(String pattern) {
        this.pattern = Pattern.compile(pattern);
    }

    /** The words of marked text, without those that only fill. An unknown word is a {@link DateTimeException}. */
    static List<Typed> split(String marked) {
        List<Typed> words = new ArrayList<>();
        for (String token : tokens(marked)) {
            DayWord word = of(token).orElseThrow(() -> new DateTimeException(token));
            if (word != FILLER) {
                words.add(new Typed(word, token));
            }
        }
        return words;
    }

    /** Whether a title or a remark has a word that names only some days. Short words could be anything. */
    static boolean mentioned(String text) {
        List<String> tokens = tokens(TypedText.plain(text));
        boolean ofDates = tokens.stream().anyMatch(token -> token.matches("чис(ла|лам|лах|ел)|dates|days"));
        return tokens.stream()
                .filter(token -> token.length() > 3 || token.matches("пн|вт|ср|чт|пт|сб|вс|нд|odd"))
                .filter(token -> !token.matches("work|working|business"))
                .flatMap(token -> of(token).stream())
                .anyMatch(word -> word == EVEN || word == ODD ? ofDates : word != EVERY && word.namesDays());
    }

    private static List<String> tokens(String marked) {
        String text = marked;
        for (Phrase phrase : PHRASES) {
            text = phrase.pattern().matcher(text).replaceAll(phrase.word());
        }
        return TOKEN.matcher(text)
                .results()
                .map(MatchResult::group)
                .map(DayWord::inOneScript)
                .toList();
    }

    /** A Cyrillic word may have been typed with Latin letters that look the same. */
    private static String inOneScript(String token) {
        String word = token;
        if (token.chars().anyMatch(letter -> Character.UnicodeScript.of(letter) == Character.UnicodeScript.CYRILLIC)) {
            for (int i = 0; i < LATIN.length(); i++) {
                word = word.replace(LATIN.charAt(i), CYRILLIC.charAt(i));
            }
        }
        return word;
    }

    private static Optional<DayWord> of(String token) {
        return Stream.of(values())
                .filter(word -> word.pattern.matcher(token).matches())
                .findFirst();
    }

    boolean isWeekday() {
        return compareTo(SUNDAY) <= 0;
    }

    boolean namesDays() {
        return compareTo(DATE) < 0;
    }

    DayOfWeek weekday() {
        return DayOfWeek.valueOf(name());
    }

    DayRule rule() {
        return isWeekday() ? new DayRule.Weekday(weekday()) : DayRule.Kind.valueOf(name());
    }
}

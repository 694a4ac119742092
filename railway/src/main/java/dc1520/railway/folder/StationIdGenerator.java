package dc1520.railway.folder;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes distinct ASCII ids from station names: Новая Деревня becomes novaya-derevnya. */
final class StationIdGenerator {
    private static final int LONGEST = 35;
    private static final String CYRILLIC = "абвгґдеёєжзиіїйклмнопрстуўфхцчшщъыьэюя";
    private static final List<String> LATIN = List.of(
            "a,b,v,g,g,d,e,yo,ye,zh,z,i,i,yi,y,k,l,m,n,o,p,r,s,t,u,u,f,kh,ts,ch,sh,shch,,y,,e,yu,ya".split(",", -1));

    private final Set<String> taken = new HashSet<>();

    String next(String name) {
        String latin = name.toLowerCase(Locale.ROOT)
                .chars()
                .mapToObj(c -> CYRILLIC.indexOf(c) < 0 ? String.valueOf((char) c) : LATIN.get(CYRILLIC.indexOf(c)))
                .collect(Collectors.joining());
        String words = Normalizer.normalize(latin, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^a-z0-9]+", "-");
        String stem = words.substring(0, Math.min(words.length(), LONGEST)).replaceAll("^-|-$", "");
        if (!stem.matches(".*[a-z].*")) {
            stem = stem.isEmpty() ? "station" : "station-" + stem;
        }
        String id = stem;
        for (int copy = 2; !taken.add(id); copy++) {
            id = stem + "-" + copy;
        }
        return id;
    }
}

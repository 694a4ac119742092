package dc1520.railway.yaml;

import dc1520.railway.id.LookAlikes;

/** Tells whether a word is a likely mistyping of another. */
final class TypoCheck {
    private TypoCheck() {}

    /** Whether two words differ, apart from case and separators, by one letter or by two neighbours swapped. */
    static boolean near(String typed, String meant) {
        String one = LookAlikes.fold(typed).replaceAll("[-_]", "");
        String other = LookAlikes.fold(meant);
        while (!one.isEmpty() && !other.isEmpty() && one.charAt(0) == other.charAt(0)) {
            one = one.substring(1);
            other = other.substring(1);
        }
        while (!one.isEmpty() && !other.isEmpty() && one.charAt(one.length() - 1) == other.charAt(other.length() - 1)) {
            one = one.substring(0, one.length() - 1);
            other = other.substring(0, other.length() - 1);
        }
        boolean swapped = one.length() == 2 && other.contentEquals(new StringBuilder(one).reverse());
        return swapped || (one.length() <= 1 && other.length() <= 1);
    }
}
